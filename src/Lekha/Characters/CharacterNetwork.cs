using System.Numerics.Tensors;
using Lekha.Neural;

namespace Lekha.Characters;

/// <summary>A shipped character network, whose output is a score for each of its labels and then an embedding.</summary>
internal sealed class CharacterNetwork : ICharacterRecognizer
{
    /// <summary>Added to a Western digit's logit. Training sees digits more often than letters, so 0 and 9 would win too often over o and g.</summary>
    private const float DigitPrior = -0.5f;

    /// <summary>Below this, the glyph is looked at again a pixel to each side, which strided convolutions see differently.</summary>
    private const float Sure = 0.8f;

    private static readonly (int X, int Y)[] Nudges = [(1, 1), (-1, -1), (1, -1), (-1, 1)];
    private static readonly Lazy<Network> Latin = new(() => Network.LoadShipped("latin"));
    private static readonly Lazy<Network> Scripts = new(() => Network.LoadShipped("scripts"));

    private readonly Network network;
    private readonly GlyphInput input;

    /// <summary>The outputs of this script's labels, and last the output that stands for a scribble.</summary>
    private readonly int[] outputs;

    public CharacterNetwork(Script script)
    {
        (network, input) = script == Script.Latin ? (Latin.Value, GlyphInput.Latin) : (Scripts.Value, GlyphInput.Scripts);
        outputs = [.. Enumerable.Range(1, network.Labels.Count - 1).Where(output => script.Holds(network.Labels[output][0])), 0];
        Labels = [.. outputs.SkipLast(1).Select(output => network.Labels[output])];
    }

    public IReadOnlyList<string> Labels { get; }

    public float[] Score(Handwriting character)
    {
        using var glyph = Glyph(character);
        var scores = Run(glyph).Scores;

        // Latin letters are too often in doubt between their cases, which no second look settles.
        if (input == GlyphInput.Scripts && TensorPrimitives.Max<float>(scores) < Sure)
        {
            foreach (var (x, y) in Nudges)
            {
                using var nudged = Nudged(glyph, x, y);
                TensorPrimitives.Add(scores, Run(nudged).Scores, scores);
            }

            TensorPrimitives.Divide(scores, Nudges.Length + 1, scores);
        }

        return scores;
    }

    /// <summary>The scores of one look, and a vector of length 1 that is near to those of like characters.</summary>
    public (float[] Scores, float[] Embedding) Run(Handwriting character)
    {
        using var glyph = Glyph(character);
        return Run(glyph);
    }

    /// <summary>The frame's margin is empty, so what wraps round an edge is blank.</summary>
    private static FeatureMap Nudged(FeatureMap glyph, int x, int y)
    {
        var (nudged, offset) = (new FeatureMap(glyph.Width, glyph.Height, glyph.Channels), (y * glyph.Height + x) * glyph.Channels);
        nudged.Values.Clear();
        glyph.Values[Math.Max(-offset, 0)..^Math.Max(offset, 0)].CopyTo(nudged.Values[Math.Max(offset, 0)..]);
        return nudged;
    }

    private FeatureMap Glyph(Handwriting character)
    {
        var glyph = new FeatureMap(input.Frame.Size, input.Frame.Size, input.Channels);
        input.Write(character, glyph.Values);
        return glyph;
    }

    private (float[] Scores, float[] Embedding) Run(FeatureMap glyph)
    {
        using var result = network.Run(glyph);
        var scores = new float[outputs.Length];
        for (var i = 0; i < scores.Length; i++)
        {
            scores[i] = result.Values[outputs[i]] + (network.Labels[outputs[i]] is [>= '0' and <= '9'] ? DigitPrior : 0);
        }

        Softmax.Apply(scores);
        var embedding = result.Values[network.Labels.Count..].ToArray();
        TensorPrimitives.Divide(embedding, TensorPrimitives.Norm<float>(embedding) + 1e-9f, embedding);
        return (scores[..^1], embedding);
    }
}
