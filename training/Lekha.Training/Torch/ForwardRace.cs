using System.Diagnostics;
using Lekha.Neural;
using static System.FormattableString;
using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>Times one sample's forward pass in libtorch and in the engine, on one thread and with the same weights.</summary>
internal static class ForwardRace
{
    /// <param name="name">For the table.</param>
    /// <param name="network">In single precision, which is libtorch's faster choice for one sample.</param>
    /// <param name="width">Of the input.</param>
    /// <param name="height">Of the input.</param>
    /// <param name="channels">Of the input.</param>
    public static string Run(string name, TrainableNetwork network, int width, int height, int channels)
    {
        using var noGradients = no_grad();
        network.eval();
        var (input, engine) = (randn(1, width, height, channels), network.ToEngine([]));
        using var map = FeatureMap.Of([.. input.data<float>()], height, channels);
        var theirs = Milliseconds(() =>
        {
            using var scope = NewDisposeScope();
            network.call(input);
        });
        var ours = Milliseconds(() => engine.Run(map).Dispose());
        return Invariant($"| {name} | {ours:0.000} ms | {theirs:0.000} ms | {theirs / ours:0.0} |");
    }

    /// <summary>The median over a second, after half a second to warm up.</summary>
    private static double Milliseconds(Action work)
    {
        var (clock, times) = (Stopwatch.StartNew(), new List<double>());
        while (clock.Elapsed.TotalMilliseconds is < 1_500 and var start)
        {
            work();
            times.AddRange(start > 500 ? [clock.Elapsed.TotalMilliseconds - start] : []);
        }

        return times.Order().ElementAt(times.Count / 2);
    }
}
