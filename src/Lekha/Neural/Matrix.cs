using System.Runtime.Intrinsics;

namespace Lekha.Neural;

/// <summary>The vector width of the matrix kernel. Each one runs on any processor, but only the widest that it has is fast.</summary>
internal enum SimdPath
{
    Fastest,
    Scalar,
    Bits128,
    Bits256,
    Bits512,
}

/// <summary>
/// Where the rows of a product's left side lie in memory. A row is <paramref name="Runs"/> equal runs of values,
/// <paramref name="RunStride"/> apart, so a convolution reads its windows in place and never copies them out.
/// </summary>
/// <param name="Columns">Rows come in this many groups, <paramref name="ColumnStride"/> apart.</param>
/// <param name="ColumnStride">In values.</param>
/// <param name="RowsInColumn">The rows of a group, <paramref name="RowStride"/> apart.</param>
/// <param name="RowStride">In values.</param>
/// <param name="Runs">The pieces of one row.</param>
/// <param name="RunStride">In values.</param>
internal readonly record struct RowLayout(
    int Columns,
    int ColumnStride,
    int RowsInColumn = 1,
    int RowStride = 0,
    int Runs = 1,
    int RunStride = 0
)
{
    public int Rows => Columns * RowsInColumn;

    public int Start(int row) => row / RowsInColumn * ColumnStride + row % RowsInColumn * RowStride;
}

/// <summary>Weights packed for the one kernel that all layers share.</summary>
internal abstract class Matrix(int inputs, int outputs)
{
    public int Inputs { get; } = inputs;

    public int Outputs { get; } = outputs;

    public static Matrix Pack(Weights weights, SimdPath path = SimdPath.Fastest) =>
        Pack(Array.ConvertAll(weights.Levels, level => (float)level), weights.Scales, weights.Biases, path);

    /// <param name="values">[outputs, inputs]</param>
    /// <param name="scales">[outputs], by which each row of values is multiplied.</param>
    /// <param name="biases">[outputs]</param>
    /// <param name="path">The vector width.</param>
    public static Matrix Pack(float[] values, float[] scales, float[] biases, SimdPath path = SimdPath.Fastest) =>
        Resolve(path) switch
        {
            SimdPath.Bits512 => new PackedMatrix<Lanes512, Vector512<float>>(values, scales, biases),
            SimdPath.Bits256 => new PackedMatrix<Lanes256, Vector256<float>>(values, scales, biases),
            SimdPath.Bits128 => new PackedMatrix<Lanes128, Vector128<float>>(values, scales, biases),
            _ => new PackedMatrix<OneLane, float>(values, scales, biases),
        };

    /// <summary>output[row, n] = max(floor, bias[n] + Σ input[row, k] · weight[n, k]). A floor of 0 is a ReLU.</summary>
    public abstract void Multiply(ReadOnlySpan<float> input, RowLayout layout, Span<float> output, float floor = float.NegativeInfinity);

    /// <summary>The product for one contiguous row.</summary>
    public void Multiply(ReadOnlySpan<float> input, Span<float> output) => Multiply(input, new RowLayout(1, 0), output);

    private static SimdPath Resolve(SimdPath path) =>
        path != SimdPath.Fastest ? path
        : Vector512.IsHardwareAccelerated ? SimdPath.Bits512
        : Vector256.IsHardwareAccelerated ? SimdPath.Bits256
        : Vector128.IsHardwareAccelerated ? SimdPath.Bits128
        : SimdPath.Scalar;
}
