using System.Numerics.Tensors;

namespace Lekha.Neural;

/// <summary>A convolution in one or two dimensions. With windows as large as its input it is a dense layer.</summary>
/// <param name="weights">Inputs are in the order [across, down, channels].</param>
/// <param name="across">The window along the width.</param>
/// <param name="down">The window along the height.</param>
/// <param name="activation">What follows the sums.</param>
/// <param name="path">The vector width.</param>
internal sealed class Convolution(Weights weights, Window across, Window down, Activation activation, SimdPath path = SimdPath.Fastest)
    : ILayer
{
    public const byte Tag = 1;

    private readonly Matrix matrix = Matrix.Pack(weights, path);

    public static Convolution Read(BinaryReader reader, SimdPath path) =>
        new(Weights.Read(reader), Window.Read(reader), Window.Read(reader), (Activation)reader.ReadByte(), path);

    public FeatureMap Run(FeatureMap input)
    {
        using var padded = across.Padding + down.Padding > 0 ? Pad(input) : null;
        var source = padded ?? input;
        var output = new FeatureMap(across.OutputLength(input.Width), down.OutputLength(input.Height), weights.Outputs);
        var column = source.Height * source.Channels;

        // Windows as high as the input touch end to end, so they are one run.
        var runs = down.Size == source.Height ? 1 : across.Size;
        var layout = new RowLayout(output.Width, across.Stride * column, output.Height, down.Stride * source.Channels, runs, column);
        matrix.Multiply(source.Values, layout, output.Values, activation == Activation.Relu ? 0 : float.NegativeInfinity);
        if (activation == Activation.ResidualRelu)
        {
            TensorPrimitives.Add(output.Values, input.Values, output.Values);
            TensorPrimitives.MaxNumber(output.Values, 0, output.Values);
        }

        return output;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Tag);
        weights.Write(writer);
        across.Write(writer);
        down.Write(writer);
        writer.Write((byte)activation);
    }

    private FeatureMap Pad(FeatureMap input)
    {
        var padded = new FeatureMap(input.Width + 2 * across.Padding, input.Height + 2 * down.Padding, input.Channels);
        padded.Values.Clear();
        for (var x = 0; x < input.Width; x++)
        {
            input.Column(x).CopyTo(padded.Column(x + across.Padding)[(down.Padding * input.Channels)..]);
        }

        return padded;
    }
}
