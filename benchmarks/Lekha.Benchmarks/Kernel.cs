using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lekha.Neural;

namespace Lekha.Benchmarks;

/// <summary>The matrix kernel on the networks' own shapes, against the most multiply-adds that the core does with no loads at all.</summary>
internal static class Kernel
{
    private const int PeakSteps = 100_000,
        PeakSums = 12;

    private static readonly (string Layer, int Rows, int Inputs, int Outputs)[] Shapes =
    [
        ("pen lines, convolution", 140, 576, 192),
        ("line networks, LSTM input", 140, 256, 1024),
        ("line networks, one LSTM step", 1, 128, 512),
        ("image lines, convolution", 1000, 576, 64),
        ("Latin characters, convolution", 144, 288, 32),
        ("other scripts, convolution", 100, 576, 64),
    ];

    public static void Report()
    {
        var peak =
            Vector512.IsHardwareAccelerated ? Peak<Lanes512, Vector512<float>>()
            : Vector256.IsHardwareAccelerated ? Peak<Lanes256, Vector256<float>>()
            : Peak<Lanes128, Vector128<float>>();
        Console.WriteLine($"| Layer | Rows × inputs × outputs | GFLOP/s | Of the peak of {peak:0} |\n|---|---|---|---|");
        foreach (var (layer, rows, inputs, outputs) in Shapes)
        {
            var (matrix, input, output) = (
                Matrix.Pack(Noise(inputs * outputs), Noise(outputs), Noise(outputs)),
                Noise(rows * inputs),
                new float[rows * outputs]
            );
            var speed = Gigaflops(2.0 * rows * inputs * outputs, () => matrix.Multiply(input, new RowLayout(rows, inputs), output));
            Console.WriteLine($"| {layer} | {rows} × {inputs} × {outputs} | {speed:0} | {100 * speed / peak:0}% |");
        }
    }

    private static float[] Noise(int length) => [.. Enumerable.Range(0, length).Select(i => MathF.Sin(i))];

    private static double Peak<TLanes, TVector>()
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        var sums = new TVector[PeakSums];
        return Gigaflops(2.0 * PeakSteps * PeakSums * Unsafe.SizeOf<TVector>() / sizeof(float), () =>
            MultiplyAdds<TLanes, TVector>(sums, TLanes.Broadcast(1e-3f))
        );
    }

    /// <summary>Twelve independent chains hide the latency of a multiply-add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyAdds<TLanes, TVector>(TVector[] sums, TVector x)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        TVector a = sums[0],
            b = sums[1],
            c = sums[2],
            d = sums[3],
            e = sums[4],
            f = sums[5];
        TVector g = sums[6],
            h = sums[7],
            i = sums[8],
            j = sums[9],
            k = sums[10],
            l = sums[11];
        for (var step = 0; step < PeakSteps; step++)
        {
            (a, b, c) = (TLanes.MultiplyAdd(x, x, a), TLanes.MultiplyAdd(x, x, b), TLanes.MultiplyAdd(x, x, c));
            (d, e, f) = (TLanes.MultiplyAdd(x, x, d), TLanes.MultiplyAdd(x, x, e), TLanes.MultiplyAdd(x, x, f));
            (g, h, i) = (TLanes.MultiplyAdd(x, x, g), TLanes.MultiplyAdd(x, x, h), TLanes.MultiplyAdd(x, x, i));
            (j, k, l) = (TLanes.MultiplyAdd(x, x, j), TLanes.MultiplyAdd(x, x, k), TLanes.MultiplyAdd(x, x, l));
        }

        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]) = (a, b, c, d, e, f);
        (sums[6], sums[7], sums[8], sums[9], sums[10], sums[11]) = (g, h, i, j, k, l);
    }

    /// <summary>By the median call of half a second.</summary>
    private static double Gigaflops(double operations, Action work)
    {
        var (clock, seconds) = (Stopwatch.StartNew(), new List<double>());
        while (clock.Elapsed.TotalSeconds < 0.5)
        {
            var start = Stopwatch.GetTimestamp();
            work();
            seconds.Add((double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency);
        }

        return operations / seconds.Order().ElementAt(seconds.Count / 2) / 1e9;
    }
}
