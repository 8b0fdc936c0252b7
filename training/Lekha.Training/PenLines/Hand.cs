using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Training.PenLines;

/// <summary>One writer's words and characters, ready to be set on a line whose baseline is y = 0 and whose x-height is 1.</summary>
internal sealed class Hand
{
    private readonly float wordUnit,
        characterUnit;

    public Hand(IReadOnlyList<LabelledInk> pieces)
    {
        Words = [.. pieces.Where(piece => piece.Label.Count(char.IsAsciiLetterOrDigit) >= 2)];
        Characters = pieces
            .Where(piece => piece.Label.Length == 1)
            .GroupBy(piece => piece.Label[0])
            .ToDictionary(group => group.Key, group => group.ToList());
        wordUnit = MedianUnit(Words);
        characterUnit = MedianUnit([.. pieces.Where(piece => piece.Label.Any(char.IsAsciiLetterOrDigit))]);
    }

    public List<LabelledInk> Words { get; }

    public Dictionary<char, List<LabelledInk>> Characters { get; }

    public Vector2[][] Place(LabelledInk word)
    {
        // The word's own size is a noisy guess from its label, and the writer's usual size is right for most words.
        var (own, spread) = (Unit(word), InkSpread.Of(word.Paths));
        var unit = own / wordUnit is > 0.65f and < 1.55f ? MathF.Pow(own, 0.3f) * MathF.Pow(wordUnit, 0.7f) : own;
        var baseline = spread.Center.Y + LetterMetrics.Expected(word.Label).Mean * own;
        return word.Paths.Map(point => new Vector2(point.X, point.Y - baseline) / unit);
    }

    public Vector2[][] Place(char character, float tall, Random random)
    {
        var paths = random.Pick(Characters[character]).Paths;
        var (box, (bottom, top)) = (paths.Bounds(), LetterMetrics.Extent(character, tall));
        if (character is 'i' or 'j' && paths.Length == 1)
        {
            top = 1;
        }
        else if (character is 'f' or 'z' && paths.Length == 1 && box.Height > 1.7 * box.Width)
        {
            bottom = 1 - tall; // The looped forms descend.
        }

        var largestMark =
            character == '.' ? 0.3
            : character is ',' or '\'' or '`' or '"' ? 0.8
            : 1.4;
        var scale =
            random.Factor(0.08)
            * (float)(
                LetterMetrics.IsSmallMark(character)
                    ? Math.Min(1 / characterUnit, largestMark / (box.LongerSide + 1e-6))
                    : (top - bottom) / (Math.Max(box.Height, box.Width / 2.2) + 1e-6)
            );
        var center = new Vector2((float)box.CenterX, (float)box.CenterY);
        var target = new Vector2(0, random.Bell(0.07) - (bottom + top) / 2);
        return paths.Map(point => (point - center) * scale + target);
    }

    /// <summary>The x-height that a piece seems to have, in the writer's unit.</summary>
    private static float Unit(LabelledInk piece) =>
        InkSpread.Of(piece.Paths).DeviationY / LetterMetrics.Expected(piece.Label).Deviation + 1e-6f;

    private static float MedianUnit(List<LabelledInk> pieces) =>
        pieces.Count == 0 ? 1 : pieces.Select(Unit).Order().ElementAt(pieces.Count / 2);
}
