using System.Globalization;
using System.Text;
using SkiaSharp;

namespace Lekha.Documents;

/// <summary>Sets pages of paragraphs of lines on A4. A line that is too long wraps.</summary>
internal static class TypedPdf
{
    private const float Width = 595,
        Height = 842,
        Margin = 60;

    public static void Write(Stream stream, IEnumerable<string[][]> pages, string? font, float size)
    {
        using var chosen = font is null ? null : Typesetter.Find(font);
        using var setter = new Typesetter(chosen, size);
        using var paint = new SKPaint();

        // Skia calls back from native code, which no exception may cross, so it writes to memory. Text is small.
        using var memory = new SKDynamicMemoryWStream();
        using var document = SKDocument.CreatePdf(memory);
        foreach (var page in pages.DefaultIfEmpty([]))
        {
            var (canvas, y) = (document.BeginPage(Width, Height), Margin);
            foreach (var paragraph in page)
            {
                foreach (var line in paragraph.SelectMany(line => Wrap(line, setter)))
                {
                    if ((y += 1.45f * size) > Height - Margin)
                    {
                        document.EndPage();
                        (canvas, y) = (document.BeginPage(Width, Height), Margin + 1.45f * size);
                    }

                    setter.Shape(line).ForEach(run => Draw(canvas, run, y, paint));
                }

                y += 0.8f * size;
            }

            document.EndPage();
        }

        document.Close();
        using var data = memory.DetachAsData();
        stream.Write(data.AsSpan());
    }

    /// <summary>The run carries its text as one cluster, so that reordered signs copy out in logical order.</summary>
    private static void Draw(SKCanvas canvas, GlyphRun run, float baseline, SKPaint paint)
    {
        var text = Encoding.UTF8.GetBytes(run.Text);
        using var builder = new SKTextBlobBuilder();
        var buffer = builder.AllocateRawPositionedTextRun(run.Font, run.Glyphs.Length, text.Length);
        run.Glyphs.CopyTo(buffer.Glyphs);
        run.Places.CopyTo(buffer.Positions);
        text.CopyTo(buffer.Text);
        for (var i = 0; i < run.Glyphs.Length; i++)
        {
            buffer.Clusters[i] = text.Length == run.Glyphs.Length && Ascii.IsValid(text) ? (uint)i : 0;
        }

        using var blob = builder.Build();
        canvas.DrawText(blob, Margin, baseline, paint);
    }

    /// <summary>Breaks between words, and inside a word only where it is wider than the page.</summary>
    private static IEnumerable<string> Wrap(string line, Typesetter setter)
    {
        bool Fits(string text) => text.Length < 2_000 && setter.Shape(text.TrimEnd()).Sum(run => run.Width) <= Width - 2 * Margin;
        static IEnumerable<string> Characters(string word) =>
            StringInfo.ParseCombiningCharacters(word).Select(start => StringInfo.GetNextTextElement(word, start));

        var row = "";
        foreach (var piece in Fits(line) ? [line] : line.Split(' ').SelectMany(word => Fits(word) ? [word + " "] : Characters(word + " ")))
        {
            if (row.Length > 0 && !Fits(row + piece))
            {
                yield return row.TrimEnd();
                row = "";
            }

            row += piece;
        }

        yield return row.TrimEnd();
    }
}
