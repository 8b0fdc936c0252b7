using System.Security;
using System.Text;
using static System.FormattableString;

namespace Lekha.Documents;

internal static class TypedHtml
{
    public static void Write(Stream stream, IEnumerable<string[][]> pages, string font, double size, string language)
    {
        // The font's name may be anyone's, so all but its letters go in as CSS escapes.
        var family = string.Concat(
            font.EnumerateRunes()
                .Select(rune => Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '-' ? rune.ToString() : Invariant($"\\{rune.Value:X6}"))
        );
        using var writer = new StreamWriter(stream, new UTF8Encoding(), leaveOpen: true);
        writer.Write(
            Invariant(
                $$"""
                <!doctype html>
                <html lang="{{SecurityElement.Escape(language)}}">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>Handwriting as text</title>
                <style>
                body { font-family: "{{family}}", sans-serif; font-size: {{size}}pt; line-height: 1.45; max-width: 44em; margin: 2em auto; padding: 0 1em }
                section + section { border-top: 1px solid #ccc; break-before: page }
                </style>

                """
            )
        );
        foreach (var page in pages)
        {
            writer.Write(
                $"<section>\n{string.Concat(page.Select(lines => $"<p>{string.Join("<br>\n", lines.Select(SecurityElement.Escape))}</p>\n"))}</section>\n"
            );
        }

        writer.Write("</html>\n");
    }
}
