using Lekha.Neural;
using TorchSharp.Modules;
using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>Layers in a row, computed in the given type.</summary>
internal sealed class TrainableNetwork : nn.Module<Tensor, Tensor>
{
    private readonly ModuleList<TrainableLayer> layers;
    private readonly ScalarType type;

    public TrainableNetwork(ScalarType type, params TrainableLayer[] layers)
        : base(nameof(TrainableNetwork))
    {
        (this.type, this.layers) = (type, nn.ModuleList(layers));
        RegisterComponents();
    }

    /// <summary>From [batch, width, height, channels] to the same layout, which is the engine's, in single precision.</summary>
    public override Tensor forward(Tensor input)
    {
        // Channels stay last in memory, where libtorch's convolutions are fastest.
        var values = input
            .to(type)
            .transpose(1, 2)
            .reshape(-1)
            .view(input.shape[0], input.shape[2], input.shape[1], -1)
            .permute(0, 3, 1, 2);
        return layers.Aggregate(values, (result, layer) => layer.call(result)).permute(0, 3, 2, 1).to(ScalarType.Float32);
    }

    public void Export(IReadOnlyList<string> labels, string path)
    {
        using var file = File.Create(path);
        ToEngine(labels).Save(file);
    }

    public Network ToEngine(IReadOnlyList<string> labels)
    {
        using var scope = NewDisposeScope();
        return new Network(labels, [.. layers.Select(layer => layer.Export())]);
    }
}
