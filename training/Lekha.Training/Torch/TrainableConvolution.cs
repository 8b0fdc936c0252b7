using Lekha.Neural;
using TorchSharp.Modules;
using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>A convolution. With an activation it is batch-normalised, and the export folds that into the weights.</summary>
internal sealed class TrainableConvolution : TrainableLayer
{
    private readonly Parameter weight;
    private readonly Parameter? bias;
    private readonly BatchNorm2d? norm;
    private readonly Window across,
        down;
    private readonly Activation activation;
    private readonly double dropout;

    public TrainableConvolution(int inputs, int outputs, Window across, Window down, Activation activation, double dropout = 0)
        : base(nameof(TrainableConvolution))
    {
        (this.across, this.down, this.activation, this.dropout) = (across, down, activation, dropout);
        weight = nn.Parameter(randn(outputs, inputs, down.Size, across.Size) * (0.6 / Math.Sqrt(inputs * across.Size * down.Size)));
        if (activation == Activation.None)
        {
            bias = nn.Parameter(zeros(outputs));
        }
        else
        {
            norm = nn.BatchNorm2d(outputs, momentum: 0.02);
        }

        RegisterComponents();
    }

    public override Tensor forward(Tensor input)
    {
        var sums = nn.functional.conv2d(
            ChannelDropout.Apply(input, training ? dropout : 0),
            weight.to(input.dtype),
            bias?.to(input.dtype),
            [down.Stride, across.Stride],
            [down.Padding, across.Padding]
        );
        if (norm is null)
        {
            return sums;
        }

        var normalized = norm.call(sums);
        return (activation == Activation.ResidualRelu ? normalized + input : normalized).relu_();
    }

    public override ILayer Export()
    {
        var gain = norm is null ? ones(weight.shape[0]) : norm.weight! / (norm.running_var! + 1e-5).sqrt();
        var biases = norm is null ? bias! : norm.bias! - norm.running_mean! * gain;
        var matrix = weight.permute(0, 3, 2, 1) * gain.view(-1, 1, 1, 1);
        return new Neural.Convolution(Weights.Quantize(Values(matrix), Values(biases)), across, down, activation);
    }
}
