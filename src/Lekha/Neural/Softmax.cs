using System.Numerics.Tensors;

namespace Lekha.Neural;

/// <summary>Turns scores on a log scale into probabilities, without overflow.</summary>
internal static class Softmax
{
    public static void Apply(Span<float> scores)
    {
        TensorPrimitives.Subtract(scores, TensorPrimitives.Max<float>(scores), scores);
        TensorPrimitives.Exp(scores, scores);
        TensorPrimitives.Divide(scores, TensorPrimitives.Sum<float>(scores), scores);
    }

    /// <summary>log(exp(a) + exp(b))</summary>
    public static float LogSum(float a, float b)
    {
        var (larger, smaller) = a > b ? (a, b) : (b, a);
        return smaller > larger - 12 ? larger + MathF.Log(1 + MathF.Exp(smaller - larger)) : larger;
    }
}
