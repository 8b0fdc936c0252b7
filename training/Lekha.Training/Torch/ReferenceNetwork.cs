using Lekha.Neural;
using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>A small random network with every kind of layer, and what libtorch makes of one input. The engine is tested against it.</summary>
internal static class ReferenceNetwork
{
    private const int Width = 37,
        Height = 10,
        Channels = 3;

    public static void Save(string folder)
    {
        manual_seed(1);
        var (same, half) = (Window.Same(3), new Window(4, 2, 1));
        using var network = new TrainableNetwork(
            ScalarType.Float32,
            new TrainableConvolution(Channels, 13, half, half, Activation.Relu),
            new TrainableConvolution(13, 13, same, same, Activation.ResidualRelu),
            new TrainableConvolution(13, 21, same, new Window(5), Activation.Relu),
            new TrainableLstm(21, 32, 0, ScalarType.Float32),
            new TrainableLstm(64, 32, 0, ScalarType.Float32),
            new TrainableConvolution(64, 7, Window.Single, Window.Single, Activation.None)
        );
        using var noGradients = no_grad();

        // Weights that already lie on the 8-bit grid lose nothing in the export, so the comparison can be tight.
        foreach (var weights in network.parameters())
        {
            var rows = weights.view(weights.shape[0], -1).normal_(0, 0.25);
            var step = rows.abs().amax([1], keepdim: true) / sbyte.MaxValue;
            rows.copy_((rows / step).round() * step);
        }

        // One pass in training mode gives the batch normalisations statistics to fold in.
        var input = randn(1, Width, Height, Channels);
        network.call(3 * input);
        network.eval();
        network.Export([], Path.Combine(folder, "network-v1.lkn"));
        using var writer = new BinaryWriter(File.Create(Path.Combine(folder, "network-v1.io")));
        writer.WriteArray([.. input.data<float>()]);
        writer.WriteArray([.. network.call(input).contiguous().data<float>()]);
    }
}
