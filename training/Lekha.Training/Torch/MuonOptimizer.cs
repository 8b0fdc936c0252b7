using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>
/// Muon (Jordan et al. 2024) for weight matrices and Adam for the rest. Muon orthogonalises each update, and so needs far
/// fewer steps than Adam alone, which matters on a processor. It keeps single-precision copies of bfloat16 weights.
/// </summary>
internal sealed class MuonOptimizer
{
    private const double Momentum = 0.93,
        SquareMomentum = 0.99,
        LargestGradientNorm = 2;

    private readonly List<(Tensor Parameter, Tensor Exact, Tensor Mean, Tensor Square)> slots;
    private readonly double weightDecay;

    public MuonOptimizer(nn.Module network, double weightDecay)
    {
        this.weightDecay = weightDecay;
        slots =
        [
            .. network
                .parameters()
                .Select(parameter =>
                    ((Tensor)parameter, parameter.detach().to(ScalarType.Float32).clone(), zeros(parameter.shape), zeros(parameter.shape))
                ),
        ];
    }

    /// <summary>All that a checkpoint must hold beside the network.</summary>
    public IEnumerable<Tensor> State => slots.SelectMany(slot => new[] { slot.Exact, slot.Mean, slot.Square });

    /// <param name="rate">About the root mean square of the change to each weight, times five.</param>
    /// <param name="step">From 0.</param>
    public void Step(double rate, int step)
    {
        using var noGradients = no_grad();
        var gradients = slots.ConvertAll(slot => slot.Parameter.grad!.to(ScalarType.Float32));
        var norm = Math.Sqrt(gradients.Sum(gradient => Math.Pow(gradient.norm().item<float>(), 2)));
        if (!double.IsFinite(norm))
        {
            return;
        }

        foreach (var ((parameter, exact, mean, square), gradient) in slots.Zip(gradients))
        {
            gradient.mul_(Math.Min(1, LargestGradientNorm / norm) * (1 - Momentum));
            mean.mul_(Momentum).add_(gradient);
            if (parameter.dim() > 1)
            {
                exact.mul_(1 - rate * weightDecay).sub_(Orthogonalize(gradient.add_(mean, Momentum)).mul_(rate));
            }
            else
            {
                square.mul_(SquareMomentum).add_((gradient / (1 - Momentum)).square(), 1 - SquareMomentum);
                var spread = (square / (1 - Math.Pow(SquareMomentum, step + 1))).sqrt_().add_(1e-8);
                exact.sub_(mean / spread * (rate / 2));
            }

            parameter.copy_(exact);
        }
    }

    /// <summary>Newton-Schulz steps push every singular value towards 1; the result has a root mean square of about 0.2.</summary>
    private static Tensor Orthogonalize(Tensor update)
    {
        var matrix = update.reshape(update.shape[0], -1);
        var tall = matrix.shape[0] > matrix.shape[1];
        var x = ((tall ? matrix.t() : matrix) / (matrix.norm() + 1e-12)).to(TorchRuntime.FastestType);
        for (var i = 0; i < 5; i++)
        {
            var gram = x.mm(x.t());
            x = x.addmm(gram.addmm(gram, gram, beta: -4.775f, alpha: 2.0315f), x, beta: 3.4445f, alpha: 1);
        }

        return (tall ? x.t() : x).to(ScalarType.Float32).reshape(update.shape) * (0.2 * Math.Sqrt(matrix.shape.Max()));
    }
}
