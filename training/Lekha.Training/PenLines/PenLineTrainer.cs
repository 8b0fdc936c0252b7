using System.Globalization;
using Lekha.Neural;
using Lekha.Strokes;
using Lekha.Training.Torch;
using static System.FormattableString;
using static TorchSharp.torch;

namespace Lekha.Training.PenLines;

/// <summary>Trains the network that reads a line of pen writing.</summary>
internal sealed class PenLineTrainer(RunSettings settings)
{
    /// <summary>Printable ASCII.</summary>
    public static readonly string Alphabet = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code));

    private const int LinesInRound = 10_000,
        StepsInBatch = 11_000;

    /// <summary>By this round the network reads well enough to tell a wrong label from a hard sample.</summary>
    private const int ScreeningRound = 15;

    /// <summary>Ordinary writing is learned first.</summary>
    private const int FirstRoundWithOddities = 18;

    private readonly TrainableNetwork network = Build(TorchRuntime.FastestType);

    public void Run()
    {
        var corpus = PenCorpus.Load(settings.Data);
        var batches = new CtcBatches(network, Alphabet, 1, PenLineFeatures.Channels, StepsInBatch);
        var screened = new Lazy<PenCorpus>(() => corpus.Without(WronglyLabelled(corpus, batches)));
        List<CtcExample> words = [.. DataSet.Read(settings.Data, "latin-text/words-dev").Select(LabelledInk.From).Select(Example)];
        List<CtcExample> lines =
        [
            .. DataSet
                .Read(settings.Data, "latin-text/text-dev")
                .Where(text => text.Extras["rows"] == "1")
                .Select(LabelledInk.From)
                .Select(Example),
        ];
        new TrainingRun(network, settings, peakRate: 0.004, weightDecay: 0.06).Train(
            (round, random) =>
            {
                var source = round < ScreeningRound ? corpus : screened.Value;
                return batches.Losses(
                    Enumerable.Range(0, LinesInRound).Select(_ => Example(source.Draw(random, round >= FirstRoundWithOddities))),
                    random
                );
            },
            () => Invariant($"greedy CER: words {batches.ErrorRate(words):P2}, lines {batches.ErrorRate(lines):P2}")
        );
        network.Export(batches.Labels, Path.Combine(settings.Folder, "pen-lines.lkn"));
    }

    public static TrainableNetwork Build(ScalarType type) =>
        new(
            type,
            new TrainableConvolution(PenLineFeatures.Channels, 64, Window.Same(5), Window.Single, Activation.Relu),
            new TrainableConvolution(64, 128, new Window(4, 2, 1), Window.Single, Activation.Relu),
            new TrainableConvolution(128, 128, Window.Same(3), Window.Single, Activation.ResidualRelu),
            new TrainableConvolution(128, 192, new Window(4, 2, 1), Window.Single, Activation.Relu),
            new TrainableConvolution(192, 192, Window.Same(3), Window.Single, Activation.ResidualRelu),
            new TrainableLstm(192, 128, dropout: 0.05, type),
            new TrainableLstm(256, 128, dropout: 0.1, type),
            new TrainableLstm(256, 128, dropout: 0.1, type),
            new TrainableConvolution(256, Alphabet.Length + 1, Window.Single, Window.Single, Activation.None, dropout: 0.1)
        );

    private static CtcExample Example(LabelledInk ink) => new(ink.Label, PenLineFeatures.Of(ink.Paths).Values, Script.Latin);

    /// <summary>Samples of which most is misread. The list is kept, because a resumed run no longer has the network that made it.</summary>
    private HashSet<int> WronglyLabelled(PenCorpus corpus, CtcBatches batches)
    {
        var path = Path.Combine(settings.Folder, "wrongly-labelled.tsv");
        if (!File.Exists(path))
        {
            network.eval();
            File.WriteAllLines(
                path,
                corpus
                    .Samples.Index()
                    .Where(sample => sample.Item.Label.Length >= 3)
                    .Chunk(LinesInRound)
                    .SelectMany(chunk =>
                    {
                        var indices = chunk.ToDictionary(sample => Example(sample.Item), sample => sample.Index);
                        return batches
                            .Errors(indices.Keys)
                            .Where(result => result.Value >= 3 && result.Value > 0.6 * result.Key.Label.Length)
                            .Select(result => Invariant($"{indices[result.Key]}\t{result.Key.Label}"));
                    })
                    .ToList()
            );
        }

        return [.. File.ReadLines(path).Select(line => int.Parse(line.Split('\t')[0], CultureInfo.InvariantCulture))];
    }
}
