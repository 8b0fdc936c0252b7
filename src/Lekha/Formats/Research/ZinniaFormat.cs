using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>Zinnia's S-expressions: <c>(character (value X) ... (strokes ((x y)(x y)...)...))</c>, any number in a file.</summary>
internal sealed partial class ZinniaFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) => file.HeadText is ['(' or ';', ..] && Character().IsMatch(file.HeadText);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) =>
        Character()
            .Split(file.ReadText())[1..]
            .Select((text, index) => new PendingSample($"{file.Name}, sample {index + 1}", () => Parse(text)));

    private static Sample Parse(string text)
    {
        var start = Strokes().Match(text) is { Success: true } match
            ? match.Index + match.Length
            : throw new InvalidInputException("the character has no strokes");
        var (strokes, points, depth) = (new List<Stroke>(), new List<InkPoint>(), 0);
        for (var at = start; depth >= 0; start = ++at)
        {
            at = text.IndexOfAny(['(', ')'], at);
            depth +=
                at < 0 ? throw new InvalidInputException("the character is cut short")
                : text[at] == '(' ? 1
                : -1;
            var values = Numbers.Parse(text[start..at]);
            if (text[at] == ')' && depth == 1 && values.Length >= 2)
            {
                points.Add(new InkPoint(values[0], values[1]));
            }
            else if (values.Length > 0 || depth > 2)
            {
                throw new InvalidInputException("the strokes must have the shape ((x y)(x y)...)");
            }
            else if (depth == 0 && points.Count > 0)
            {
                strokes.Add(new Stroke(points));
                points.Clear();
            }
        }

        return new Sample(new Ink(strokes), Value().Match(text) is { Success: true } value ? value.Groups[1].Value.Normalize() : null);
    }

    [GeneratedRegex(@"\(\s*character\b")]
    private static partial Regex Character();

    [GeneratedRegex(@"\(\s*strokes\b")]
    private static partial Regex Strokes();

    [GeneratedRegex(@"\(\s*value\s+([^\s()]+)")]
    private static partial Regex Value();
}
