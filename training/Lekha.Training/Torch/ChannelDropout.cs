using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>Drops whole channels of a sample. A mask for every value would cost as much as the layer itself.</summary>
internal static class ChannelDropout
{
    public static Tensor Apply(Tensor input, double share) =>
        share == 0 ? input : input * ((rand(input.shape[0], input.shape[1], 1, 1) >= share) / (1 - share)).to(input.dtype);
}
