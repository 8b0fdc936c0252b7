using System.Numerics.Tensors;

namespace Lekha.Methods.Templates;

/// <summary>Which matchers a model combines.</summary>
[Flags]
internal enum Matchers : byte
{
    Shape = 1,
    Density = 2,
    Movement = 4,
    Directions = 8,
    Size = 16,
    Paper = Shape | Density | Movement | Directions,
}

/// <summary>Each matcher's verdict as minus a log probability, so that adding them multiplies the probabilities.</summary>
internal static class MatcherCosts
{
    /// <summary>What a missing pen path costs, so that templates from images compete fairly with those from a pen.</summary>
    private const float UsualMovement = 0.12f,
        UsualDirections = 0.2f;

    /// <summary>The quick matchers, which pre-classify.</summary>
    public static float Coarse(this Matchers matchers, Template input, Template template) =>
        (matchers.HasFlag(Matchers.Shape) ? 9 * MathF.Sqrt(Math.Max(1 - Likeness(input.Shape, template.Shape), 0)) : 0)
        + (matchers.HasFlag(Matchers.Density) ? 8 * TensorPrimitives.Distance<float>(input.Density, template.Density) : 0)
        + (
            matchers.HasFlag(Matchers.Directions)
                ? 3 * (BothMove(input, template) ? DominantPoints.Distance(input.Directions, template.Directions) : UsualDirections)
                : 0
        );

    /// <summary>The slow matcher, which only the best templates get.</summary>
    public static float Fine(this Matchers matchers, Template input, Template template) =>
        matchers.HasFlag(Matchers.Movement)
            ? 45 * (BothMove(input, template) ? input.Movement!.DistanceTo(template.Movement!) : UsualMovement)
            : 0;

    private static bool BothMove(Template first, Template second) => first.Movement is not null && second.Movement is not null;

    private static float Likeness(float[] first, float[] second) =>
        TensorPrimitives.CosineSimilarity<float>(first, second) is var cosine && float.IsFinite(cosine) ? cosine : 0;
}
