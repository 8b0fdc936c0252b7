using Lekha.Characters;
using Lekha.Neural;

namespace Lekha.Methods.Templates;

internal sealed class TemplatesModel(string[] labels, Matchers matchers, (int Label, Template Template)[] templates, SizeModel sizes)
    : ClassicModel(ClassicMethod.Templates, labels)
{
    /// <summary>How many templates pass pre-classification.</summary>
    private const int Shortlist = 60;

    /// <summary>The cost of being no taught character, above that of a usual good match.</summary>
    private const float CostOfNone = 20;

    /// <summary>The templates that pass pre-classification, each with its whole cost.</summary>
    public IEnumerable<(int Label, Template Template, float Cost)> Match(Template input) =>
        templates
            .Select(entry => (entry.Label, entry.Template, Cost: matchers.Coarse(input, entry.Template)))
            .OrderBy(match => match.Cost)
            .Take(matchers == Matchers.Movement ? templates.Length : Shortlist)
            .Select(match => match with { Cost = match.Cost + matchers.Fine(input, match.Template) });

    private protected override float[] ScoreShape(Handwriting character)
    {
        float[] scores = [.. Labels.Select(_ => -1e4f), -CostOfNone];
        foreach (var (label, _, cost) in Match(Template.Of(character)))
        {
            scores[label] = Softmax.LogSum(scores[label], -cost);
        }

        Softmax.Apply(scores);
        return scores[..^1];
    }

    private protected override IReadOnlyList<float[]> WeighSizes(IReadOnlyList<Handwriting> characters, IReadOnlyList<float[]> scores) =>
        matchers.HasFlag(Matchers.Size) ? sizes.Weigh(characters, scores) : scores;

    private protected override void Write(BinaryWriter writer)
    {
        writer.Write((byte)matchers);
        writer.WriteList(templates, entry =>
        {
            writer.Write(entry.Label);
            entry.Template.Write(writer);
        });
        sizes.Write(writer);
    }
}
