using Lekha.Language;
using Lekha.Recognition;
using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>One line to learn from.</summary>
/// <param name="Label">What it says.</param>
/// <param name="Values">[steps, height, channels]</param>
/// <param name="Script">Only this script's characters compete for it.</param>
internal sealed record CtcExample(string Label, float[] Values, Script Script);

/// <summary>Batches, loss and greedy reading for a network that reads lines.</summary>
/// <param name="network">With a total stride of <see cref="LineDecoder.StepsInFrame"/>.</param>
/// <param name="alphabet">Output 0 is the CTC blank, and output i + 1 is character i.</param>
/// <param name="height">Of one step.</param>
/// <param name="channels">Of one step.</param>
/// <param name="stepsInBatch">Padding included.</param>
internal sealed class CtcBatches(TrainableNetwork network, string alphabet, int height, int channels, int stepsInBatch)
{
    private const int LongestLine = 1_600;

    private readonly Dictionary<Script, float[]> bans = Script.All.ToDictionary(
        script => script,
        script => alphabet.Select(character => script.Writes(character) ? 0 : -1e4f).Prepend(0).ToArray()
    );

    public string[] Labels => ["", .. alphabet.Select(character => character.ToString())];

    /// <param name="examples">A round's lines.</param>
    /// <param name="random">Shuffles the batches.</param>
    /// <param name="worstLoss">A line that loses more than this for each character is taken to be wrongly labelled, and is left out.</param>
    public Func<Tensor>[] Losses(IEnumerable<CtcExample> examples, Random random, double worstLoss = double.PositiveInfinity)
    {
        Func<Tensor>[] batches =
        [
            .. Batches(examples.Where(example => Steps(example) <= LongestLine))
                .Where(batch => batch.Length >= 8)
                .Select(batch => (Func<Tensor>)(() => Loss(batch[..(batch.Length / 8 * 8)], worstLoss))),
        ];
        random.Shuffle(batches);
        return batches;
    }

    /// <summary>The edit distance from each label to the best path through the network's output.</summary>
    public Dictionary<CtcExample, int> Errors(IEnumerable<CtcExample> examples)
    {
        using var noGradients = no_grad();
        var errors = new Dictionary<CtcExample, int>();
        foreach (var batch in Batches(examples))
        {
            using var scope = NewDisposeScope();
            var best = LogProbabilities(batch).argmax(2).data<long>().ToArray();
            foreach (var (example, path) in batch.Zip(best.Chunk(best.Length / batch.Length)))
            {
                var text = string.Concat(
                    path.Where((label, i) => label != 0 && (i == 0 || path[i - 1] != label)).Select(label => alphabet[(int)label - 1])
                );
                errors[example] = EditDistance.Between<char>(example.Label, text);
            }
        }

        return errors;
    }

    public double ErrorRate(IReadOnlyList<CtcExample> examples) =>
        (double)Errors(examples).Values.Sum() / examples.Sum(example => example.Label.Length);

    private int Steps(CtcExample example) => example.Values.Length / (height * channels);

    private int PaddedSteps(CtcExample example)
    {
        var grain = Steps(example) switch
        {
            <= 128 => 8,
            <= 256 => 16,
            <= 512 => 32,
            <= 1024 => 64,
            _ => 192,
        };
        return (Steps(example) + grain - 1) / grain * grain;
    }

    /// <summary>Lines of like length share a batch. Few distinct shapes let libtorch reuse its compiled kernels.</summary>
    private IEnumerable<CtcExample[]> Batches(IEnumerable<CtcExample> examples) =>
        examples.GroupBy(PaddedSteps).SelectMany(group => group.Chunk(Math.Max(stepsInBatch / group.Key / 8 * 8, 16)));

    /// <summary>[batch, frames, classes]</summary>
    private Tensor LogProbabilities(CtcExample[] batch)
    {
        var steps = PaddedSteps(batch[0]);
        var values = new float[batch.Length * steps * height * channels];
        for (var i = 0; i < batch.Length; i++)
        {
            batch[i].Values.CopyTo(values, i * steps * height * channels);
        }

        var banned = tensor(batch.SelectMany(example => bans[example.Script]).ToArray(), [batch.Length, 1, alphabet.Length + 1]);
        return (network.call(tensor(values, [batch.Length, steps, height, channels])).squeeze(2) + banned).log_softmax(2);
    }

    private Tensor Loss(CtcExample[] batch, double worstLoss)
    {
        long[] targets = [.. batch.SelectMany(example => example.Label, (_, character) => alphabet.IndexOf(character) + 1L)];
        long[] frames = [.. batch.Select(example => (long)Steps(example) / LineDecoder.StepsInFrame)];
        var lengths = tensor(batch.Select(example => (long)example.Label.Length).ToArray());
        var losses = nn.functional.ctc_loss(
            LogProbabilities(batch).transpose(0, 1),
            tensor(targets),
            tensor(frames),
            lengths,
            zero_infinity: true,
            reduction: nn.Reduction.None
        );

        // A fixed divisor, about the characters in a full batch, keeps a small batch from weighing as much as a full one.
        return (losses * (losses.detach() < worstLoss * (lengths + 3))).sum() / (stepsInBatch / 18.0);
    }
}
