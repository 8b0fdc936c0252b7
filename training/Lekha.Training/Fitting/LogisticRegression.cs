using System.Numerics.Tensors;
using Lekha.Methods;
using static System.FormattableString;

namespace Lekha.Training.Fitting;

internal static class LogisticRegression
{
    /// <summary>By Newton's method. The first value of the evidence is the constant 1, whose weight is not held back.</summary>
    public static double[] Fit(IReadOnlyList<(double[] Evidence, bool IsTrue, double Weight)> cases, double ridge)
    {
        var weights = new double[cases[0].Evidence.Length];
        for (var step = 0; step < 25; step++)
        {
            double[] gradient = [.. weights.Select((weight, i) => i == 0 ? 0 : ridge * weight)];
            double[][] curvature =
            [
                .. weights.Select(
                    (_, i) =>
                        weights
                            .Select(
                                (_, j) =>
                                    i != j ? 0
                                    : i == 0 ? 1e-6
                                    : ridge
                            )
                            .ToArray()
                ),
            ];
            foreach (var (evidence, isTrue, weight) in cases)
            {
                var probability = Logistic.Probability(weights, evidence);
                TensorPrimitives.MultiplyAdd(evidence, weight * (probability - (isTrue ? 1 : 0)), gradient, gradient);
                foreach (var (row, value) in curvature.Zip(evidence))
                {
                    TensorPrimitives.MultiplyAdd(evidence, weight * probability * (1 - probability) * value, row, row);
                }
            }

            LinearAlgebra.Solve(LinearAlgebra.Cholesky(curvature), gradient);
            TensorPrimitives.Subtract(weights, gradient, weights);
        }

        return weights;
    }

    public static string AsCode(double[] weights) => $"[{string.Join(", ", weights.Select(weight => Invariant($"{weight:0.###}")))}]";
}
