using CsCheck;
using Lekha.Neural;

namespace Lekha.Tests.Neural;

public class NetworkTests
{
    public static TheoryData<string> Paths => [.. Enum.GetNames<SimdPath>()];

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_kind_of_layer_agrees_with_TorchSharp(string path)
    {
        using var file = File.OpenRead(Places.Fixture("network-v1.lkn"));
        using var values = new BinaryReader(File.OpenRead(Places.Fixture("network-v1.io")));
        using var input = FeatureMap.Of(values.ReadArray<float>(), height: 10, channels: 3);
        using var output = Network.Load(file, Enum.Parse<SimdPath>(path)).Run(input);
        Assert.Equal(values.ReadArray<float>(), output.Values.ToArray(), (expected, actual) => Math.Abs(expected - actual) < 2e-3);
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void The_kernel_multiplies_matrices_of_any_shape(string path) =>
        Gen.Select(Gen.Int[1, 20], Gen.Int[1, 70], Gen.Int[1, 150], Gen.Int)
            .Sample(
                (rows, inputs, outputs, seed) =>
                {
                    var random = new Random(seed);
                    float[] Some(int count) => [.. Enumerable.Range(0, count).Select(_ => random.NextSingle() - 0.5f)];
                    var (left, weights, scales, biases, result) = (
                        Some(rows * inputs),
                        Some(outputs * inputs),
                        Some(outputs),
                        Some(outputs),
                        new float[rows * outputs]
                    );
                    Matrix.Pack(weights, scales, biases, Enum.Parse<SimdPath>(path)).Multiply(left, new RowLayout(rows, inputs), result);
                    Assert.Equal(
                        result.Select(
                            (_, i) =>
                                biases[i % outputs]
                                + scales[i % outputs]
                                    * Enumerable
                                        .Range(0, inputs)
                                        .Sum(k => left[i / outputs * inputs + k] * weights[i % outputs * inputs + k])
                        ),
                        result,
                        (expected, actual) => Math.Abs(expected - actual) < 1e-4
                    );
                },
                seed: "0000000000Ab",
                threads: 1
            );
}
