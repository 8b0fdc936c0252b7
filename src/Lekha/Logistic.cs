using System.Numerics.Tensors;

namespace Lekha;

internal static class Logistic
{
    public static double Probability(double[] weights, double[] evidence) =>
        1 / (1 + Math.Exp(-TensorPrimitives.Dot<double>(weights, evidence)));
}
