using System.Numerics.Tensors;
using Lekha.Characters;

namespace Lekha.Personal;

/// <summary>A character as it is compared with taught ones.</summary>
/// <param name="Embedding">From a character network; of length 1.</param>
/// <param name="Movement">Null for an image.</param>
internal sealed record Example(float[] Embedding, Trajectory? Movement)
{
    /// <summary>What stands in for the distance of movements when either character is an image.</summary>
    private const float UsualMovement = 0.12f;

    public static Example Of(Handwriting character, float[] embedding) =>
        new(embedding, character is Ink ink ? Trajectory.Of(ink.ToPaths()) : null);

    /// <summary>1 minus the cosine of the embeddings: from 0 to 2.</summary>
    public float LookDistance(float[] embedding) => 1 - TensorPrimitives.Dot<float>(Embedding, embedding);

    public float MovementDistance(Example other) =>
        Movement is null || other.Movement is null ? UsualMovement : Movement.DistanceTo(other.Movement);
}
