using System.Numerics.Tensors;
using Lekha.Neural;

namespace Lekha.Characters;

/// <summary>A shipped character network, whose output is a score for each of its labels and then an embedding.</summary>
internal sealed class CharacterNetwork : ICharacterRecognizer
{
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

    public float[] Score(Handwriting character) => Run(character).Scores;

    /// <summary>The scores, and a vector of length 1 that is near to those of like characters.</summary>
    public (float[] Scores, float[] Embedding) Run(Handwriting character)
    {
        using var glyph = new FeatureMap(input.Frame.Size, input.Frame.Size, input.Channels);
        input.Write(character, glyph.Values);
        using var result = network.Run(glyph);

        var scores = new float[outputs.Length];
        for (var i = 0; i < scores.Length; i++)
        {
            scores[i] = result.Values[outputs[i]];
        }

        Softmax.Apply(scores);
        var embedding = result.Values[network.Labels.Count..].ToArray();
        TensorPrimitives.Divide(embedding, TensorPrimitives.Norm<float>(embedding) + 1e-9f, embedding);
        return (scores[..^1], embedding);
    }
}
