using System.Text.RegularExpressions;
using Lekha.Formats;

namespace Lekha.Documents;

/// <summary>Saves text as a typed document. Each page is a string in which a blank line parts paragraphs. Streams stay open.</summary>
public sealed partial record TypedDocument
{
    internal const double SmallestFont = 4,
        LargestFont = 200;

    private const string DefaultFont = "Noto Sans";

    /// <summary>A font family, or null for Noto Sans. A PDF also takes a font file, and falls back to Noto Sans for what is not installed.</summary>
    public string? Font { get; init; }

    /// <summary>In points, from 4 to 200.</summary>
    public double FontSize
    {
        get;
        init =>
            field = value is >= SmallestFont and <= LargestFont
                ? value
                : throw new ArgumentOutOfRangeException(nameof(FontSize), value, "It must be from 4 to 200.");
    } = 12;

    /// <summary>The code of the text's language, for screen readers.</summary>
    public string Language { get; init; } = "en";

    private string Family => SvgCanvas.Printable(Font ?? DefaultFont);

    /// <summary>A reading's lines, with a blank one wherever the writer left a gap between paragraphs.</summary>
    public static string TextOf(RecognizedPage page)
    {
        ArgumentNullException.ThrowIfNull(page);
        var steps = page.Lines.Zip(page.Lines.Skip(1), (above, below) => below.Box.CenterY - above.Box.CenterY).ToList();
        var usual = steps.Where(step => step > 0).Order().ElementAtOrDefault(steps.Count(step => step > 0) / 3);
        return string.Concat(
            page.Lines.Select(
                (line, i) =>
                    (
                        i == 0 ? ""
                        : steps[i - 1] > 1.55 * usual || steps[i - 1] < -usual ? "\n\n"
                        : "\n"
                    ) + line.Text
            )
        );
    }

    /// <summary>Writes a Word document.</summary>
    public void SaveDocx(Stream stream, IEnumerable<string> pages) => TypedDocx.Write(stream, pages.Select(Paragraphs), Family, FontSize);

    /// <summary>Writes one self-contained web page.</summary>
    public void SaveHtml(Stream stream, IEnumerable<string> pages) =>
        TypedHtml.Write(stream, pages.Select(Paragraphs), Family, FontSize, Language);

    /// <summary>Writes a PDF on A4, with its fonts embedded.</summary>
    public void SavePdf(Stream stream, IEnumerable<string> pages) =>
        TypedPdf.Write(stream, pages.Select(Paragraphs), Font, (float)FontSize);

    private static string[][] Paragraphs(string page) =>
        [
            .. BlankLines()
                .Split(SvgCanvas.Printable(page.ReplaceLineEndings("\n")).Replace('\t', ' ').Trim('\n'))
                .Where(text => text.Length > 0)
                .Select(text => text.Split('\n')),
        ];

    [GeneratedRegex(@"\n{2,}")]
    private static partial Regex BlankLines();
}
