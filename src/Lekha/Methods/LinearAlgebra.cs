using System.Numerics.Tensors;

namespace Lekha.Methods;

/// <summary>The little that the classic methods need of symmetric matrices, which are arrays of rows.</summary>
internal static class LinearAlgebra
{
    public static double[] Mean(IReadOnlyList<double[]> rows)
    {
        var mean = new double[rows[0].Length];
        foreach (var row in rows)
        {
            TensorPrimitives.MultiplyAdd(row, 1.0 / rows.Count, mean, mean);
        }

        return mean;
    }

    public static double[][] Covariance(IReadOnlyList<double[]> rows)
    {
        var mean = Mean(rows);
        var (result, offset) = (Array.ConvertAll(mean, _ => new double[mean.Length]), new double[mean.Length]);
        foreach (var row in rows)
        {
            TensorPrimitives.Subtract(row, mean, offset);
            for (var i = 0; i < offset.Length; i++)
            {
                TensorPrimitives.MultiplyAdd(offset, offset[i] / rows.Count, result[i], result[i]);
            }
        }

        return result;
    }

    /// <summary>The lower triangle L with L · Lᵀ = the matrix, which is positive definite. Row i has i + 1 values.</summary>
    public static double[][] Cholesky(double[][] matrix)
    {
        var lower = new double[matrix.Length][];
        for (var i = 0; i < lower.Length; i++)
        {
            var row = lower[i] = new double[i + 1];
            for (var j = 0; j <= i; j++)
            {
                var rest = matrix[i][j] - TensorPrimitives.Dot<double>(row.AsSpan(0, j), lower[j].AsSpan(0, j));
                row[j] = j < i ? rest / lower[j][j] : Math.Sqrt(Math.Max(rest, 1e-12));
            }
        }

        return lower;
    }

    /// <summary>Replaces b with the x of L · x = b.</summary>
    public static void SolveLower(double[][] lower, Span<double> values)
    {
        for (var i = 0; i < lower.Length; i++)
        {
            values[i] = (values[i] - TensorPrimitives.Dot<double>(lower[i].AsSpan(0, i), values[..i])) / lower[i][i];
        }
    }

    /// <summary>Replaces b with the x of L · Lᵀ · x = b.</summary>
    public static void Solve(double[][] lower, Span<double> values)
    {
        SolveLower(lower, values);
        for (var i = lower.Length - 1; i >= 0; i--)
        {
            values[i] /= lower[i][i];
            TensorPrimitives.MultiplyAdd(lower[i].AsSpan(0, i), -values[i], values[..i], values[..i]);
        }
    }

    /// <summary>Eigenvalues with their unit vectors, largest first, by Jacobi rotations.</summary>
    public static (double Value, double[] Vector)[] Eigen(double[][] matrix)
    {
        const int Sweeps = 12;
        var rows = Array.ConvertAll(matrix, row => row.ToArray());
        double[][] vectors = [.. rows.Select((row, i) => row.Select((_, j) => i == j ? 1.0 : 0).ToArray())];
        var pairs = Enumerable.Range(0, rows.Length).SelectMany(q => Enumerable.Range(0, q).Select(p => (p, q)));
        foreach (var (p, q) in Enumerable.Repeat(pairs, Sweeps).SelectMany(sweep => sweep).Where(pair => rows[pair.p][pair.q] != 0))
        {
            var (sin, cos) = Math.SinCos(Math.Atan(2 * rows[p][q] / (rows[p][p] - rows[q][q])) / 2);
            void Rotate(ref double a, ref double b) => (a, b) = (cos * a + sin * b, cos * b - sin * a);
            for (var k = 0; k < rows.Length; k++)
            {
                Rotate(ref rows[p][k], ref rows[q][k]);
                Rotate(ref vectors[p][k], ref vectors[q][k]);
            }

            Array.ForEach(rows, row => Rotate(ref row[p], ref row[q]));
        }

        return [.. vectors.Select((vector, i) => (Value: rows[i][i], vector)).OrderByDescending(pair => pair.Value)];
    }
}
