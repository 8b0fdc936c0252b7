using System.Text.RegularExpressions;

namespace Lekha.Recognition;

/// <summary>Puts a note's typed text among the lines that were read.</summary>
internal static partial class TypedLines
{
    public static List<RecognizedLine> Merge(IEnumerable<RecognizedLine> written, IEnumerable<TypedText> typed)
    {
        var (result, waiting) = (new List<RecognizedLine>(), new Queue<RecognizedLine>(typed.SelectMany(Lines).OrderBy(line => line.Box.CenterY)));
        foreach (var line in written)
        {
            while (waiting.TryPeek(out var next) && ComesBefore(next.Box, line.Box))
            {
                result.Add(waiting.Dequeue());
            }

            result.Add(line);
        }

        return [.. result, .. waiting];
    }

    private static bool ComesBefore(Box typed, Box written) => typed.CenterY < written.Top || (typed.CenterY < written.Bottom && typed.Left < written.Left);

    /// <summary>Each character is taken to be as wide as the next.</summary>
    private static IEnumerable<RecognizedLine> Lines(TypedText typed)
    {
        var (lines, box) = (Formats.SvgCanvas.Printable(typed.Text.ReplaceLineEndings("\n")).Normalize().Split('\n'), typed.Box);
        var (width, height) = (box.Width / Math.Max(lines.Max(line => line.Length), 1), box.Height / lines.Length);
        return lines.Select((line, row) => Word().Matches(line).Select(word => new RecognizedWord(
                [new Candidate(word.Value, 1)],
                new Box(box.Left + word.Index * width, box.Top + row * height, box.Left + (word.Index + word.Length) * width, box.Top + (row + 1) * height),
                [])).ToList())
            .Where(words => words.Count > 0).Select(words => new RecognizedLine(words));
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
