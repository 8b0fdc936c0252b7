using System.Numerics;

namespace Lekha.Training.PenLines;

/// <summary>A character, word or line to learn from. All of one writer's ink is in one unit.</summary>
internal sealed record LabelledInk(string Label, Vector2[][] Paths, string Writer = "")
{
    public static LabelledInk From(Sample sample) => From((Ink)sample.Writing, sample.Label!, sample);

    public static LabelledInk From(Ink ink, string label, Sample origin)
    {
        var side = (float)ink.Box.LongerSide;
        var writer = $"{origin.Writer}/{origin.Extras.GetValueOrDefault("source")}";
        return new LabelledInk(Spacing.Ordinary(label), Strokes.Polyline.Map(ink.ToPaths(), point => point * side), writer);
    }
}
