using System.Numerics.Tensors;
using Lekha.Characters;
using Lekha.Methods;
using Lekha.Neural;

namespace Lekha.Personal;

/// <summary>Recognises any set of symbols from a few examples of each, by the embedding of the scripts network.</summary>
internal sealed class TaughtAlphabet : ICharacterRecognizer
{
    private const float CostOfMean = 14,
        CostOfLook = 6,
        CostOfMovement = 8;

    /// <summary>Different people take different ways through one letter, so a movement counts only up to this distance.</summary>
    private const float LargestMovement = 0.3f;

    /// <summary>The cost of being none of the letters.</summary>
    private const float CostOfNone = 13;

    /// <summary>Only the letters that look most alike have their movement compared.</summary>
    private const int Shortlist = 8;

    /// <summary>Bengali and Devanagari share one network, and so one embedding.</summary>
    private readonly CharacterNetwork network = new(Script.Bengali);
    private readonly (float[] Mean, Example[] Examples)[] letters;
    private readonly SizeModel sizes;

    public TaughtAlphabet(IReadOnlyList<Sample> samples)
    {
        var groups = samples.GroupBy(sample => sample.Label!, sample => sample.Writing).ToList();
        Labels = groups.ConvertAll(group => group.Key);
        letters = [.. groups.Select(group => group.Select(Describe).ToArray()).Select(examples => (MeanLook(examples), examples))];
        sizes = SizeModel.Fit(groups.Count, groups.SelectMany((group, label) => group.Select(writing => (label, writing))));
    }

    public IReadOnlyList<string> Labels { get; }

    public float[] Score(Handwriting character) => ScoreLine([character])[0];

    public IReadOnlyList<float[]> ScoreLine(IReadOnlyList<Handwriting> characters) =>
        sizes.Weigh(characters, [.. characters.Select(ScoreShape)]);

    private static float[] MeanLook(Example[] examples)
    {
        var mean = Clusters.Mean(examples.Select(example => example.Embedding));
        TensorPrimitives.Divide(mean, TensorPrimitives.Norm<float>(mean) + 1e-9f, mean);
        return mean;
    }

    private Example Describe(Handwriting character) => Example.Of(character, network.Run(character).Embedding);

    private float[] ScoreShape(Handwriting character)
    {
        var (input, scores) = (Describe(character), new float[letters.Length + 1]);
        foreach (var (rank, label) in Enumerable.Range(0, letters.Length).OrderBy(label => input.LookDistance(letters[label].Mean)).Index())
        {
            var (mean, examples) = letters[label];
            scores[label] =
                -CostOfMean * input.LookDistance(mean)
                - examples.Min(example =>
                    CostOfLook * input.LookDistance(example.Embedding)
                    + CostOfMovement * (rank < Shortlist ? Math.Min(input.MovementDistance(example), LargestMovement) : LargestMovement)
                );
        }

        scores[^1] = -CostOfNone;
        Softmax.Apply(scores);
        return scores[..^1];
    }
}
