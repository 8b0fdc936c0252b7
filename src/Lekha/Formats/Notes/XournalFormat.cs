using System.Xml.Linq;

namespace Lekha.Formats;

/// <summary>Xournal and Xournal++: pages of layers, in points.</summary>
internal sealed class XournalFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) => SafeXml.RootName(file) is "xournal" or "MrWriter";

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) => PendingSample.Pages(file, Pages(file.ReadText()));

    public static IEnumerable<Func<Handwriting>> Pages(string xml) =>
        SafeXml
            .Children(xml, "page")
            .Select(page =>
                (Func<Handwriting>)(
                    () =>
                        new Ink(
                            page.Below("stroke")
                                .Where(stroke => stroke.Text("tool") is null or "pen")
                                .Select(PointsOf)
                                .Where(points => points.Length > 0)
                                .Select(points => new Stroke(points))
                        )
                        {
                            Typed =
                            [
                                .. page.Below("text")
                                    .Select(text =>
                                        TypedText.At(text.Value, text.Number("x") ?? 0, text.Number("y") ?? 0, text.Number("size") ?? 12)
                                    ),
                            ],
                        }
                )
            );

    /// <summary>After the nominal width may come one for each segment, which follows the pressure.</summary>
    private static InkPoint[] PointsOf(XElement stroke)
    {
        var (points, widths) = (Numbers.Points(stroke.Value), Numbers.Parse(stroke.Text("width") ?? ""));
        return widths.Length > 1 && widths.Length >= points.Length
            ? [.. points.Select((point, i) => point with { Pressure = widths[Math.Min(i + 1, widths.Length - 1)] })]
            : points;
    }
}
