using System.Text;
using static System.FormattableString;

namespace Lekha.Documents;

/// <summary>Saves handwriting as it was written, with invisible text over each word, so that it can be searched and copied.</summary>
public static class SearchablePdf
{
    /// <summary>In points: the shorter side of A4, which a page is scaled to; the most that a viewer accepts; and the room around ink.</summary>
    private const double PageWidth = 595,
        LongestPage = 14_000,
        Margin = 36;

    /// <summary>The longer side of a photo, in pixels: 340 dots an inch.</summary>
    private const int PhotoSize = 4_000;

    /// <summary>Writes one page for each piece of handwriting, holding only one at a time. The stream stays open.</summary>
    /// <param name="stream">Where the PDF goes.</param>
    /// <param name="pages">Each piece of handwriting, with what was read from it.</param>
    public static void Save(Stream stream, IEnumerable<(Handwriting Writing, RecognizedPage Reading)> pages)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(pages);
        var (pdf, font) = (new PdfFile(stream), new InvisibleFont());
        var (tree, fontNumber) = (pdf.Reserve(), pdf.Reserve());
        var kids = pages
            .DefaultIfEmpty((new Ink([]), new RecognizedPage([])))
            .Select(page =>
            {
                var content = new StringBuilder();
                var (sheet, images) = page.Writing is Ink ink
                    ? (DrawInk(content, ink, page.Reading), "")
                    : DrawPhoto(content, (GrayImage)page.Writing, pdf);
                DrawText(content, sheet, page.Reading, font);
                var stored = pdf.AddStream(Encoding.ASCII.GetBytes(content.ToString()));
                return pdf.Add(
                    Invariant($"/Type/Page/Parent {tree} 0 R/MediaBox[0 0 {sheet.Width:0.##} {sheet.Height:0.##}]/Contents {stored} 0 R")
                        + Invariant($"/Resources<</Font<</Invisible {fontNumber} 0 R>>/XObject<<{images}>>>>")
                );
            })
            .ToList();

        font.Write(pdf, fontNumber);
        pdf.Add(Invariant($"/Type/Pages/Count {kids.Count}/Kids[{string.Join(' ', kids.Select(kid => Invariant($"{kid} 0 R")))}]"), tree);
        pdf.Finish(pdf.Add(Invariant($"/Type/Catalog/Pages {tree} 0 R")));
    }

    private static Sheet DrawInk(StringBuilder content, Ink ink, RecognizedPage reading)
    {
        // A word or two is not blown up to the width of the page.
        var (box, lineHeight) = (
            ink.WholeBox,
            reading.Lines.Select(line => line.Box.Height).Order().ElementAtOrDefault(reading.Lines.Count / 2)
        );
        var scale = new[] { (PageWidth - 2 * Margin) / box.Width, LongestPage / box.Height, 60 / lineHeight, 1e12 }.Min();
        var sheet = new Sheet(box, scale, Margin);
        var pen = Math.Clamp(lineHeight * scale / 22, 0.4, 1.6);
        content.Append("1 J 1 j 0.11 0.17 0.33 rg\n");
        foreach (var stroke in ink.Strokes.OrderByDescending(stroke => stroke.IsHighlight))
        {
            content.Append(
                stroke.IsHighlight ? Invariant($"1 0.93 0.55 RG {8 * pen:0.##} w ") : Invariant($"0.11 0.17 0.33 RG {pen:0.##} w ")
            );
            content.Append(sheet.At(stroke.Points[0].X, stroke.Points[0].Y)).Append(" m ");
            content.AppendJoin(' ', stroke.Points.Select(point => sheet.At(point.X, point.Y) + " l")).Append(" S\n");
        }

        // Typed text is drawn as outlines, so that the invisible text is not there twice.
        foreach (var line in ink.Typed.SelectMany(text => text.Lines))
        {
            content.Append(TextOutlines.Draw(line.Text, line.Box, sheet.At));
        }

        return sheet;
    }

    private static (Sheet Sheet, string Images) DrawPhoto(StringBuilder content, GrayImage image, PdfFile pdf)
    {
        var sheet = new Sheet(image.Box, Math.Min(PageWidth / image.Width, LongestPage / image.Height), 0);
        var (jpeg, width, height) = ImageCodec.Photo(image, PhotoSize);
        var number = pdf.AddEncoded(
            Invariant(
                $"/Type/XObject/Subtype/Image/Width {width}/Height {height}/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode"
            ),
            jpeg
        );
        content.Append(Invariant($"q {sheet.Width:0.##} 0 0 {sheet.Height:0.##} 0 0 cm /Photo Do Q\n"));
        return (sheet, Invariant($"/Photo {number} 0 R"));
    }

    /// <summary>Each word's letters are stretched to fill its box exactly. The space after it lies outside the box.</summary>
    private static void DrawText(StringBuilder content, Sheet sheet, RecognizedPage reading, InvisibleFont font)
    {
        content.Append("BT 3 Tr\n");
        foreach (var word in reading.Lines.SelectMany(line => line.Words))
        {
            var (width, height) = (Math.Max(word.Box.Width * sheet.Scale, 1), Math.Max(word.Box.Height * sheet.Scale, 1));
            var stretch = 100 * width / (InvisibleFont.Advance * height * word.Text.EnumerateRunes().Count());
            var baseline = sheet.At(word.Box.Left, word.Box.Bottom - InvisibleFont.Descent * word.Box.Height);
            content.Append(
                Invariant($"/Invisible {height:0.##} Tf {stretch:0.###} Tz 1 0 0 1 {baseline} Tm {font.Encode(word.Text + " ")} Tj\n")
            );
        }

        content.Append("ET\n");
    }

    /// <summary>From the writing's coordinates to a page's, which are in points with y upward.</summary>
    private sealed record Sheet(Box Shown, double Scale, double Border)
    {
        public double Width => Math.Max(Shown.Width * Scale + 2 * Border, 3);

        public double Height => Math.Max(Shown.Height * Scale + 2 * Border, 3);

        public string At(double x, double y) =>
            Invariant($"{Border + (x - Shown.Left) * Scale:0.##} {Border + (Shown.Bottom - y) * Scale:0.##}");
    }
}
