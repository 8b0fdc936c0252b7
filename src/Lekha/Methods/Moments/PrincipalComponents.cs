using System.Numerics.Tensors;

namespace Lekha.Methods.Moments;

/// <summary>PCA of standardised features. Each component comes out with a variance of 1.</summary>
internal sealed class PrincipalComponents(double[] mean, double[][] axes)
{
    /// <summary>The components that are dropped hold this share of the variance together.</summary>
    private const double DroppedVariance = 0.001;

    /// <summary>With fewer samples for each component, the later ones are only noise.</summary>
    private const int SamplesOfComponent = 4;

    public static PrincipalComponents Fit(IReadOnlyList<double[]> rows)
    {
        var covariance = LinearAlgebra.Covariance(rows);
        double[] deviations = [.. covariance.Select((row, i) => Math.Sqrt(row[i]) + 1e-9)];
        var components = LinearAlgebra.Eigen([
            .. covariance.Select((row, i) => row.Select((value, j) => value / deviations[i] / deviations[j]).ToArray()),
        ]);
        var total = components.Sum(component => component.Value);
        var kept = components.Where(
            (_, i) =>
                i == 0
                || (i < rows.Count / SamplesOfComponent && components[i..].Sum(component => component.Value) > DroppedVariance * total)
        );
        return new PrincipalComponents(
            LinearAlgebra.Mean(rows),
            [
                .. kept.Select(component =>
                    component.Vector.Select((value, j) => value / deviations[j] / Math.Sqrt(component.Value + 1e-9)).ToArray()
                ),
            ]
        );
    }

    public static PrincipalComponents Read(BinaryReader reader) =>
        new(reader.ReadArray<double>(), reader.ReadList(reader.ReadArray<double>));

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(mean);
        writer.WriteList(axes, writer.WriteArray);
    }

    public double[] Project(double[] features)
    {
        var offset = new double[mean.Length];
        TensorPrimitives.Subtract(features, mean, offset);
        return Array.ConvertAll(axes, axis => TensorPrimitives.Dot<double>(axis, offset));
    }
}
