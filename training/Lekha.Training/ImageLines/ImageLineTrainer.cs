using Lekha.Imaging;
using Lekha.Neural;
using Lekha.Training.Torch;
using static System.FormattableString;
using static TorchSharp.torch;

namespace Lekha.Training.ImageLines;

/// <summary>Trains the one network that reads an image of a line in English, Bengali or Hindi.</summary>
internal sealed class ImageLineTrainer(RunSettings settings)
{
    private const int LinesInRound = 12_000,
        ColumnsInBatch = 6_000;

    /// <summary>By this round the network reads well enough to tell a wrong label from a hard sample.</summary>
    private const int FirstScreenedRound = 6;

    public void Run()
    {
        var (lines, network) = (new SyntheticLines(settings), Build(TorchRuntime.FastestType));
        var batches = new CtcBatches(network, SyntheticLines.Alphabet, LineImage.Height, 1, ColumnsInBatch);
        var watched = new[]
        {
            ("latin-images/scanned-lines", Script.Latin),
            ("bengali/scanned-words", Script.Bengali),
            ("devanagari/scanned-words", Script.Devanagari),
        }
            .Select(set =>
                (set.Item2.Language, Examples: DataSet.Read(settings.Data, set.Item1).Select(sample => Scanned(sample, set.Item2)).ToList())
            )
            .ToList();

        // A round's lines are drawn on another thread while the round before it is learned.
        Task<List<CtcExample>> Prepare(int round) => Task.Run(() => Draw(lines, new Random(settings.Seed * 7_919 + round)));
        Task<List<CtcExample>>? next = null;
        new TrainingRun(network, settings, peakRate: 0.004, weightDecay: 0.05).Train(
            (round, random) =>
            {
                var examples = (next ?? Prepare(round)).Result;
                next = Prepare(round + 1);
                return batches.Losses(examples, random, round < FirstScreenedRound ? double.PositiveInfinity : 2.5);
            },
            () =>
                "greedy CER on scans: "
                + string.Join(", ", watched.Select(set => Invariant($"{set.Language} {batches.ErrorRate(set.Examples):P2}")))
        );
        network.Export(batches.Labels, Path.Combine(settings.Folder, "image-lines.lkn"));
    }

    public static TrainableNetwork Build(ScalarType type)
    {
        var (same, half) = (Window.Same(3), new Window(4, 2, 1));
        return new TrainableNetwork(
            type,
            new TrainableConvolution(1, 24, new Window(6, 2, 2), new Window(6, 2, 2), Activation.Relu),
            new TrainableConvolution(24, 64, half, half, Activation.Relu),
            new TrainableConvolution(64, 64, same, same, Activation.ResidualRelu),
            new TrainableConvolution(64, 96, same, new Window(3, 2, 1), Activation.Relu),
            new TrainableConvolution(96, 96, same, same, Activation.ResidualRelu),
            new TrainableConvolution(96, 256, same, new Window(5), Activation.Relu),
            new TrainableLstm(256, 128, dropout: 0.05, type),
            new TrainableLstm(256, 128, dropout: 0.08, type),
            new TrainableConvolution(256, SyntheticLines.Alphabet.Length + 1, Window.Single, Window.Single, Activation.None, dropout: 0.08)
        );
    }

    private static List<CtcExample> Draw(SyntheticLines lines, Random random) =>
        [
            .. Enumerable
                .Range(0, LinesInRound)
                .Select(_ =>
                {
                    var script = random.Next(100) switch
                    {
                        < 44 => Script.Latin,
                        < 80 => Script.Bengali,
                        _ => Script.Devanagari,
                    };
                    var (label, image) = lines.Draw(script, random);
                    return new CtcExample(label, image.Columns.Values, script);
                }),
        ];

    /// <summary>Scans only show how the run is going. Nothing is learned from them.</summary>
    private static CtcExample Scanned(Sample sample, Script script) =>
        new(sample.Label!, LineImage.Of(InkExtractor.Extract((GrayImage)sample.Writing)).Columns.Values, script);
}
