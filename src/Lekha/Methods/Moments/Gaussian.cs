using System.Numerics.Tensors;

namespace Lekha.Methods.Moments;

/// <summary>A normal distribution that stands for one label, or for one way of writing it.</summary>
/// <param name="Label">Its index.</param>
/// <param name="Share">Of the label's samples.</param>
/// <param name="Mean">[components]</param>
/// <param name="Lower">The Cholesky factor of the covariance.</param>
internal sealed record Gaussian(int Label, double Share, double[] Mean, double[][] Lower)
{
    private readonly double logPeak = Math.Log(Share) - Lower.Sum(row => Math.Log(row[^1]));

    /// <param name="label">Its index.</param>
    /// <param name="share">Of the label's samples.</param>
    /// <param name="rows">Principal components.</param>
    /// <param name="usual">Each component's variance within a label, over all labels.</param>
    /// <param name="isFull">False to keep only each component's own deviation, as the paper does.</param>
    public static Gaussian Fit(int label, double share, IReadOnlyList<double[]> rows, double[] usual, bool isFull)
    {
        // Few samples cannot fix a covariance, so it is drawn towards the usual one, the more the fewer they are.
        var imagined = isFull ? 0.25 * rows[0].Length : 2;
        var doubt = imagined / (imagined + rows.Count);
        double[][] covariance =
        [
            .. LinearAlgebra
                .Covariance(rows)
                .Select(
                    (row, i) =>
                        row.Select(
                                (value, j) =>
                                    i == j ? double.Lerp(value, usual[i], doubt)
                                    : isFull ? (1 - doubt) * value
                                    : 0
                            )
                            .ToArray()
                ),
        ];
        return new Gaussian(label, share, LinearAlgebra.Mean(rows), LinearAlgebra.Cholesky(covariance));
    }

    public static Gaussian Read(BinaryReader reader) =>
        new(reader.ReadInt32(), reader.ReadDouble(), reader.ReadArray<double>(), reader.ReadList(reader.ReadArray<double>));

    public void Write(BinaryWriter writer)
    {
        writer.Write(Label);
        writer.Write(Share);
        writer.WriteArray(Mean);
        writer.WriteList(Lower, writer.WriteArray);
    }

    /// <summary>Without the constant that all distributions of this dimension share.</summary>
    public double LogDensity(double[] point)
    {
        Span<double> offset = stackalloc double[point.Length];
        TensorPrimitives.Subtract(point, Mean, offset);
        LinearAlgebra.SolveLower(Lower, offset);
        return logPeak - TensorPrimitives.SumOfSquares<double>(offset) / 2;
    }
}
