using Lekha.Neural;
using TorchSharp;

namespace Lekha.Training.Torch;

/// <summary>The trainable twin of one of the engine's layers. Tensors are [batch, channels, height, width].</summary>
internal abstract class TrainableLayer(string name) : torch.nn.Module<torch.Tensor, torch.Tensor>(name)
{
    /// <summary>The engine's layer, with the weights rounded to 8 bits.</summary>
    public abstract ILayer Export();

    protected static float[] Values(torch.Tensor tensor) => [.. tensor.detach().to(torch.ScalarType.Float32).contiguous().data<float>()];
}
