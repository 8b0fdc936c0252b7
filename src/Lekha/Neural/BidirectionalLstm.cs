using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lekha.Neural;

/// <summary>
/// Two LSTMs along the width, one each way, with their outputs side by side. The input is added to the output when the
/// two are the same size. Gates are in libtorch's order: input, forget, cell, output.
/// </summary>
/// <param name="weights">From the input and from the state, for the forward direction and then for the backward one.</param>
/// <param name="path">The vector width.</param>
internal sealed class BidirectionalLstm(Weights[] weights, SimdPath path = SimdPath.Fastest) : ILayer
{
    public const byte Tag = 2;

    private readonly Matrix[] matrices = Array.ConvertAll(weights, matrix => Matrix.Pack(matrix, path));

    /// <summary>A multiple of 16, so that it is whole vectors at any width.</summary>
    private readonly int hidden = weights[1].Inputs;

    public static BidirectionalLstm Read(BinaryReader reader, SimdPath path) => new(reader.ReadList(() => Weights.Read(reader)), path);

    public FeatureMap Run(FeatureMap input)
    {
        var output = new FeatureMap(input.Width, 1, 2 * hidden);
        RunDirection(input, output, 0);
        RunDirection(input, output, 1);
        if (input.Values.Length == output.Values.Length)
        {
            TensorPrimitives.Add(output.Values, input.Values, output.Values);
        }

        return output;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Tag);
        writer.WriteList(weights, matrix => matrix.Write(writer));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Step(ReadOnlySpan<float> fromInput, ReadOnlySpan<float> fromState, Span<float> cells, Span<float> state)
    {
        var inputSums = MemoryMarshal.Cast<float, Vector<float>>(fromInput);
        var stateSums = MemoryMarshal.Cast<float, Vector<float>>(fromState);
        var memory = MemoryMarshal.Cast<float, Vector<float>>(cells);
        var result = MemoryMarshal.Cast<float, Vector<float>>(state);
        for (int i = 0, n = memory.Length; i < n; i++)
        {
            var admit = Sigmoid(inputSums[i] + stateSums[i]);
            var keep = Sigmoid(inputSums[n + i] + stateSums[n + i]);
            memory[i] = keep * memory[i] + admit * Tanh(inputSums[2 * n + i] + stateSums[2 * n + i]);
            result[i] = Sigmoid(inputSums[3 * n + i] + stateSums[3 * n + i]) * Tanh(memory[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Sigmoid(Vector<float> x) => Tanh(x * 0.5f) * 0.5f + new Vector<float>(0.5f);

    /// <summary>Lambert's continued fraction, cut at seven terms. It reaches 1 at 4.97 and is within 0.0001 everywhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Tanh(Vector<float> x)
    {
        x = Vector.ClampNative(x, new Vector<float>(-4.97f), new Vector<float>(4.97f));
        var square = x * x;
        var numerator = ((square + new Vector<float>(378)) * square + new Vector<float>(17_325)) * square + new Vector<float>(135_135);
        var denominator =
            ((square * 28 + new Vector<float>(3_150)) * square + new Vector<float>(62_370)) * square + new Vector<float>(135_135);
        return x * numerator / denominator;
    }

    private void RunDirection(FeatureMap input, FeatureMap output, int direction)
    {
        using var fromInput = new FeatureMap(input.Width, 1, 4 * hidden);
        matrices[2 * direction].Multiply(input.Values, new RowLayout(input.Width, input.Height * input.Channels), fromInput.Values);

        var (fromState, cells) = (new float[4 * hidden], new float[hidden]);
        Span<float> state = new float[hidden];
        for (var step = 0; step < input.Width; step++)
        {
            var x = direction == 0 ? step : input.Width - 1 - step;
            matrices[2 * direction + 1].Multiply(state, fromState);
            state = output.Column(x).Slice(direction * hidden, hidden);
            Step(fromInput.Column(x), fromState, cells, state);
        }
    }
}
