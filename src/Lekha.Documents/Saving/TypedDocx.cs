using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Lekha.Documents;

internal static class TypedDocx
{
    public static void Write(Stream stream, IEnumerable<string[][]> pages, string font, double size)
    {
        // The package needs a stream that it can seek in. Text is small.
        using var memory = new MemoryStream();
        using (var package = WordprocessingDocument.Create(memory, WordprocessingDocumentType.Document))
        {
            var main = package.AddMainDocumentPart();
            main.AddNewPart<StyleDefinitionsPart>().Styles = new Styles(
                new DocDefaults(
                    new RunPropertiesDefault(new RunPropertiesBaseStyle(Typeface(font, size))),
                    new ParagraphPropertiesDefault(new ParagraphPropertiesBaseStyle(new SpacingBetweenLines { After = "200" }))
                )
            );
            using var writer = OpenXmlWriter.Create(main);
            writer.WriteStartElement(new Document());
            writer.WriteStartElement(new Body());
            foreach (var (number, page) in pages.DefaultIfEmpty([]).Index())
            {
                foreach (var (index, lines) in page.DefaultIfEmpty([]).Index())
                {
                    var run = new Run(
                        lines
                            .SelectMany(line =>
                                new OpenXmlElement[]
                                {
                                    new Break(),
                                    new Text(line) { Space = SpaceProcessingModeValues.Preserve },
                                }
                            )
                            .Skip(1)
                    )
                    {
                        RunProperties = new RunProperties(Typeface(font, size)),
                    };
                    writer.WriteElement(
                        new Paragraph(run)
                        {
                            ParagraphProperties = number > 0 && index == 0 ? new ParagraphProperties(new PageBreakBefore()) : null,
                        }
                    );
                }
            }

            writer.WriteEndElement();
            writer.WriteEndElement();
        }

        memory.WriteTo(stream);
    }

    /// <summary>Bengali and Devanagari are complex scripts to Word, with a font and size of their own.</summary>
    private static OpenXmlElement[] Typeface(string font, double size)
    {
        var halfPoints = Math.Round(2 * size).ToString(CultureInfo.InvariantCulture);
        return
        [
            new RunFonts
            {
                Ascii = font,
                HighAnsi = font,
                ComplexScript = font,
            },
            new FontSize { Val = halfPoints },
            new FontSizeComplexScript { Val = halfPoints },
        ];
    }
}
