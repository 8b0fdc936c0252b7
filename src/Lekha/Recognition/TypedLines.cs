using System.Text.RegularExpressions;

namespace Lekha.Recognition;

/// <summary>Puts a note's typed text among the lines that were read.</summary>
internal static partial class TypedLines
{
    public static List<RecognizedLine> Merge(IEnumerable<RecognizedLine> written, IEnumerable<TypedText> typed)
    {
        var (result, waiting) = (
            new List<RecognizedLine>(),
            new Queue<RecognizedLine>(typed.SelectMany(text => text.Lines).Select(AsRead).OrderBy(line => line.Box.CenterY))
        );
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

    private static bool ComesBefore(Box typed, Box written) =>
        typed.CenterY < written.Top || (typed.CenterY < written.Bottom && typed.Left < written.Left);

    private static RecognizedLine AsRead(TypedText line)
    {
        double XOf(int index) => line.Box.Left + line.Box.Width * index / line.Text.Length;
        return new RecognizedLine([
            .. Word()
                .Matches(line.Text)
                .Select(word => new RecognizedWord(
                    [new Candidate(word.Value, 1)],
                    line.Box with
                    {
                        Left = XOf(word.Index),
                        Right = XOf(word.Index + word.Length),
                    },
                    []
                )),
        ]);
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
