using Lekha.Characters;
using Lekha.Neural;

namespace Lekha.Personal;

/// <summary>
/// A shipped character network, corrected by one writer's samples. A taught label gains where the input is as near to its
/// samples as that writer's repeats usually are, and loses where it is not; an untaught label keeps the network's score.
/// </summary>
internal sealed class TaughtHand : ICharacterRecognizer
{
    private const float NetworkWeight = 0.6f,
        CostOfLook = 12,
        CostOfMovement = 40;

    /// <summary>The cost of a match that neither gains nor loses.</summary>
    private const float FairCost = 7;

    /// <summary>A writer may have more ways to make a letter than were taught, so a label loses at most this.</summary>
    private const float LargestLoss = 5;

    /// <summary>The least probability of a taught label, so that an odd way to write it, or a new label, can still win.</summary>
    private const float Floor = 2e-3f;

    /// <summary>Only the samples that look most alike have their movement compared.</summary>
    private const int Shortlist = 24;

    private readonly CharacterNetwork network;
    private readonly (int Label, Example Example)[] examples;
    private readonly bool[] isTaught;
    private readonly SizeModel sizes;

    public TaughtHand(CharacterNetwork network, IReadOnlyList<Sample> samples)
    {
        List<string> labels = [.. network.Labels.Union(samples.Select(sample => sample.Label!))];
        var labelled = samples.Select(sample => (Label: labels.IndexOf(sample.Label!), sample.Writing)).ToList();
        (this.network, Labels, sizes) = (network, labels, SizeModel.Fit(labels.Count, labelled));
        examples = [.. labelled.Select(sample => (sample.Label, Example.Of(sample.Writing, network.Run(sample.Writing).Embedding)))];
        isTaught = [.. labels.Select((_, label) => labelled.Exists(sample => sample.Label == label))];
    }

    public IReadOnlyList<string> Labels { get; }

    public float[] Score(Handwriting character) => ScoreLine([character])[0];

    public IReadOnlyList<float[]> ScoreLine(IReadOnlyList<Handwriting> characters) =>
        sizes.Weigh(characters, [.. characters.Select(ScoreShape)]);

    private float[] ScoreShape(Handwriting character)
    {
        var (shipped, embedding) = network.Run(character);
        var input = Example.Of(character, embedding);
        var gains = Array.ConvertAll(isTaught, taught => taught ? -LargestLoss : 0);
        foreach (var (label, example) in examples.OrderBy(entry => input.LookDistance(entry.Example.Embedding)).Take(Shortlist))
        {
            var cost = CostOfLook * input.LookDistance(example.Embedding) + CostOfMovement * input.MovementDistance(example);
            gains[label] = Softmax.LogSum(gains[label], FairCost - cost);
        }

        // The last score is that of a scribble.
        float[] scores =
        [
            .. gains.Select(
                (gain, label) => gain + NetworkWeight * MathF.Log(shipped.ElementAtOrDefault(label) + (isTaught[label] ? Floor : 1e-9f))
            ),
            NetworkWeight * MathF.Log(Math.Max(1 - shipped.Sum(), 1e-9f)) - 2,
        ];
        Softmax.Apply(scores);
        return scores[..^1];
    }
}
