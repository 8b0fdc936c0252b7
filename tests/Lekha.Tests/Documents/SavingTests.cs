using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Tests.Documents;

public class SavingTests
{
    private const string Hostile = "<script>alert(1)</script> & (x) \\",
        Indic = "কিন্তু কোর্ট क्षत्रिय";

    private static string PdfToText => Places.Variable("LEKHA_TEST_PDFTOTEXT", "the path of Poppler's pdftotext");

    [Theory]
    [InlineData("note.inkml")]
    [InlineData("photo.png")]
    public void Invisible_text_lies_over_each_word_of_the_drawn_page(string sample)
    {
        var program = PdfToText;
        using var sandbox = new Sandbox();
        sandbox.Lekha("read", Places.Sample(sample), "-o", sandbox.PathOf("out.pdf")).Succeeded();
        var layer = SafeXml.Parse(Sandbox.Execute(program, "-bbox", sandbox.PathOf("out.pdf"), "-"));

        // The PDF is drawn and read again, so the boxes that it is held against come from its own picture.
        var drawn = DocumentFile.LoadAll(sandbox.PathOf("out.pdf")).Single().Writing;
        var (scale, words) = (
            layer.Below("page").Single().Number("width")!.Value / drawn.Box.Width,
            Inks.English.Read(drawn).Lines.SelectMany(line => line.Words).ToList()
        );
        Assert.Equal(Inks.Note.Split(' ', '\n').Order(), layer.Below("word").Select(word => word.Value).Order());
        Assert.All(layer.Below("word"), word =>
            Assert.Contains(words, seen =>
                new[] { "xMin", "yMin", "xMax", "yMax" }
                    .Zip(ResultJson.Corners(seen.Box), (edge, at) => Math.Abs(word.Number(edge)!.Value - at * scale))
                    .Max() < 3
            )
        );
    }

    [Fact]
    public void Bengali_and_Hindi_copy_out_of_both_kinds_of_PDF_as_the_same_Unicode()
    {
        var program = PdfToText;
        using var sandbox = new Sandbox();
        var note = new Ink([]) { Typed = [TypedText.At($"{Indic}\n{Hostile}", 0, 0, 12)] };
        using (
            Stream searchable = File.Create(sandbox.PathOf("1.pdf")),
                typed = File.Create(sandbox.PathOf("2.pdf"))
        )
        {
            SearchablePdf.Save(searchable, [(note, Inks.English.Read(note))]);
            new TypedDocument().SavePdf(typed, [$"{Indic}\n{Hostile}"]);
        }

        Assert.All(["1.pdf", "2.pdf"], name =>
            Assert.Equal($"{Indic}\n{Hostile}", Sandbox.Execute(program, sandbox.PathOf(name), "-").Trim())
        );
    }

    [Fact]
    public void A_typed_PDF_wraps_long_lines_and_adds_pages()
    {
        using var stream = new MemoryStream();
        new TypedDocument { FontSize = 40 }.SavePdf(stream, [string.Concat(Enumerable.Repeat("a long line ", 30))]);
        Assert.Equal(2, Inks.Open(stream.ToArray()).Count);
    }

    [Fact]
    public void A_DOCX_is_valid_and_keeps_lines_paragraphs_and_the_font()
    {
        using var stream = new MemoryStream();
        new TypedDocument { Font = "Georgia", FontSize = 14 }.SaveDocx(stream, [$"one\n{Hostile}\u0001\n\n{Indic}", "next page"]);
        using var document = WordprocessingDocument.Open(stream, isEditable: false);
        var body = document.MainDocumentPart!.Document!.Body!;
        Assert.Empty(new OpenXmlValidator().Validate(document, TestContext.Current.CancellationToken).Select(error => error.Description));
        Assert.Equal(
            [
                ["one", $"{Hostile}\uFFFD"],
                [Indic],
                ["next page"],
            ],
            body.Elements<Paragraph>().Select(paragraph => paragraph.Descendants<Text>().Select(text => text.Text))
        );
        Assert.All(body.Descendants<RunProperties>(), style =>
            Assert.Equal(("Georgia", "28"), (style.RunFonts!.Ascii!.Value, style.FontSize!.Val!.Value))
        );
    }

    [Fact]
    public void Text_and_the_fonts_name_stay_text_in_HTML()
    {
        using var stream = new MemoryStream();
        new TypedDocument { Font = "x\"}</style><script>" }.SaveHtml(stream, [Hostile]);
        var html = System.Text.Encoding.UTF8.GetString(stream.ToArray());
        Assert.DoesNotContain("<script", html);
        Assert.Equal(Hostile, XElement.Parse(html[html.IndexOf("<section>", StringComparison.Ordinal)..^8]).Value);
    }

    [Fact]
    public void A_gap_between_lines_starts_a_paragraph() =>
        Assert.Equal(
            "one line\nand more\n\nthen this",
            TypedDocument.TextOf(Inks.English.Read(Inks.Write("one line\nand more\n\nthen this")))
        );
}
