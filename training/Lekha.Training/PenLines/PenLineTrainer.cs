using System.Globalization;
using Lekha.Language;
using Lekha.Neural;
using Lekha.Recognition;
using Lekha.Strokes;
using Lekha.Training.Torch;
using static System.FormattableString;
using static TorchSharp.torch;

namespace Lekha.Training.PenLines;

/// <summary>Trains the network that reads a line of pen writing.</summary>
internal sealed class PenLineTrainer(RunSettings settings)
{
    /// <summary>Printable ASCII. Output 0 is the CTC blank, and output i + 1 is character i.</summary>
    public static readonly string Alphabet = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code));

    private const int LinesInRound = 10_000, StepsInBatch = 11_000, LongestLine = 1_600;

    /// <summary>By this round the network reads well enough to tell a wrong label from a hard sample.</summary>
    private const int ScreeningRound = 15;

    /// <summary>Ordinary writing is learned first.</summary>
    private const int FirstRoundWithOddities = 18;

    private readonly TrainableNetwork network = Build(TorchRuntime.FastestType);

    public void Run()
    {
        var corpus = PenCorpus.Load(settings.Data);
        var screened = new Lazy<PenCorpus>(() => corpus.Without(WronglyLabelled(corpus)));
        var words = DataSet.Read(settings.Data, "latin-text/words-dev").Select(LabelledInk.From).ToList();
        var lines = DataSet.Read(settings.Data, "latin-text/text-dev").Where(text => text.Extras["rows"] == "1").Select(LabelledInk.From).ToList();
        new TrainingRun(network, settings, peakRate: 0.004, weightDecay: 0.06).Train(
            (round, random) => DrawRound(round < ScreeningRound ? corpus : screened.Value, round >= FirstRoundWithOddities, random),
            () => Invariant($"greedy CER: words {ErrorRate(words):P2}, lines {ErrorRate(lines):P2}"));
        network.Export(["", .. Alphabet.Select(character => character.ToString())], Path.Combine(settings.Folder, "pen-lines.lkn"));
    }

    private static TrainableNetwork Build(ScalarType type) => new(
        type,
        new TrainableConvolution(PenLineFeatures.Channels, 64, Window.Same(5), Window.Single, Activation.Relu),
        new TrainableConvolution(64, 128, new Window(4, 2, 1), Window.Single, Activation.Relu),
        new TrainableConvolution(128, 128, Window.Same(3), Window.Single, Activation.ResidualRelu),
        new TrainableConvolution(128, 192, new Window(4, 2, 1), Window.Single, Activation.Relu),
        new TrainableConvolution(192, 192, Window.Same(3), Window.Single, Activation.ResidualRelu),
        new TrainableLstm(192, 128, dropout: 0.05, type),
        new TrainableLstm(256, 128, dropout: 0.1, type),
        new TrainableLstm(256, 128, dropout: 0.1, type),
        new TrainableConvolution(256, Alphabet.Length + 1, Window.Single, Window.Single, Activation.None, dropout: 0.1));

    /// <summary>Lines of like length share a batch. Few distinct shapes let libtorch reuse its compiled kernels.</summary>
    private static IEnumerable<Example[]> Batches(IEnumerable<Example> examples) =>
        examples.GroupBy(example => PaddedSteps(example.Features.Steps)).SelectMany(group => group.Chunk(Math.Max(StepsInBatch / group.Key / 8 * 8, 16)));

    private static int PaddedSteps(int steps)
    {
        var grain = steps <= 128 ? 8 : steps <= 256 ? 16 : steps <= 512 ? 32 : steps <= 1024 ? 64 : 192;
        return (steps + grain - 1) / grain * grain;
    }

    private Func<Tensor>[] DrawRound(PenCorpus corpus, bool withOddities, Random random)
    {
        var examples = Enumerable.Range(0, LinesInRound).Select(index => new Example(index, corpus.Draw(random, withOddities)));
        Func<Tensor>[] batches = [.. Batches(examples.Where(example => example.Features.Steps <= LongestLine))
            .Where(batch => batch.Length >= 8).Select(batch => (Func<Tensor>)(() => Loss(batch[..(batch.Length / 8 * 8)])))];
        random.Shuffle(batches);
        return batches;
    }

    /// <summary>[batch, frames, classes]</summary>
    private Tensor LogProbabilities(Example[] batch)
    {
        var steps = PaddedSteps(batch[0].Features.Steps);
        var values = new float[batch.Length * steps * PenLineFeatures.Channels];
        for (var i = 0; i < batch.Length; i++)
        {
            batch[i].Features.Values.CopyTo(values, i * steps * PenLineFeatures.Channels);
        }

        return network.call(tensor(values, [batch.Length, steps, 1, PenLineFeatures.Channels])).squeeze(2).log_softmax(2);
    }

    private Tensor Loss(Example[] batch)
    {
        long[] targets = [.. batch.SelectMany(example => example.Ink.Label, (_, character) => Alphabet.IndexOf(character) + 1L)];
        long[] frames = [.. batch.Select(example => (long)example.Features.Steps / PenLineReader.StepsInFrame)];
        long[] lengths = [.. batch.Select(example => (long)example.Ink.Label.Length)];
        var losses = nn.functional.ctc_loss(
            LogProbabilities(batch).transpose(0, 1), tensor(targets), tensor(frames), tensor(lengths), zero_infinity: true, reduction: nn.Reduction.Sum);

        // A fixed divisor, about the characters in a full batch, keeps a small batch from weighing as much as a full one.
        return losses / (StepsInBatch / 18.0);
    }

    /// <summary>The edit distance from each label to the best path through the network's output.</summary>
    private List<(Example Example, int Errors)> Read(IEnumerable<Example> examples)
    {
        using var noGradients = no_grad();
        var results = new List<(Example, int)>();
        foreach (var batch in Batches(examples))
        {
            using var scope = NewDisposeScope();
            var best = LogProbabilities(batch).argmax(2).data<long>().ToArray();
            foreach (var (example, path) in batch.Zip(best.Chunk(best.Length / batch.Length)))
            {
                var text = string.Concat(path.Where((label, i) => label != 0 && (i == 0 || path[i - 1] != label)).Select(label => Alphabet[(int)label - 1]));
                results.Add((example, EditDistance.Between<char>(example.Ink.Label, text)));
            }
        }

        return results;
    }

    private double ErrorRate(List<LabelledInk> samples) =>
        (double)Read(samples.Select((sample, index) => new Example(index, sample))).Sum(result => result.Errors) / samples.Sum(sample => sample.Label.Length);

    /// <summary>Samples of which most is misread. The list is kept, because a resumed run no longer has the network that made it.</summary>
    private HashSet<int> WronglyLabelled(PenCorpus corpus)
    {
        var path = Path.Combine(settings.Folder, "wrongly-labelled.tsv");
        if (!File.Exists(path))
        {
            network.eval();
            var wrong = corpus.Samples.Index().Where(sample => sample.Item.Label.Length >= 3).Chunk(LinesInRound)
                .SelectMany(chunk => Read(chunk.Select(sample => new Example(sample.Index, sample.Item))))
                .Where(result => result.Errors >= 3 && result.Errors > 0.6 * result.Example.Ink.Label.Length);
            File.WriteAllLines(path, wrong.Select(result => Invariant($"{result.Example.Index}\t{result.Example.Ink.Label}")).ToList());
        }

        return [.. File.ReadLines(path).Select(line => int.Parse(line.Split('\t')[0], CultureInfo.InvariantCulture))];
    }

    private sealed record Example(int Index, LabelledInk Ink)
    {
        public PenLineFeatures Features { get; } = PenLineFeatures.Of(Ink.Paths);
    }
}
