using Lekha.Neural;
using TorchSharp.Modules;
using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>A bidirectional LSTM along the width, for input of height 1. It is residual when its input and output are the same size.</summary>
internal sealed class TrainableLstm : TrainableLayer
{
    private readonly LSTM lstm;
    private readonly bool residual;
    private readonly double dropout;

    public TrainableLstm(int inputs, int hidden, double dropout, ScalarType type)
        : base(nameof(TrainableLstm))
    {
        (residual, this.dropout) = (inputs == 2 * hidden, dropout);
        lstm = nn.LSTM(inputs, hidden, bidirectional: true, dtype: type);
        RegisterComponents();
    }

    public override Tensor forward(Tensor input)
    {
        var sequence = ChannelDropout.Apply(input, training ? dropout : 0).squeeze(2).permute(2, 0, 1).contiguous();
        var output = lstm.call(sequence).Item1.transpose(0, 1).contiguous().unsqueeze(1).permute(0, 3, 1, 2);
        return residual ? input + output : output;
    }

    public override ILayer Export()
    {
        var named = lstm.named_parameters().ToDictionary(entry => entry.name, entry => Values(entry.parameter));
        string[] parts = ["ih_l0", "hh_l0", "ih_l0_reverse", "hh_l0_reverse"];
        return new BidirectionalLstm([.. parts.Select(part => Weights.Quantize(named[$"weight_{part}"], named[$"bias_{part}"]))]);
    }
}
