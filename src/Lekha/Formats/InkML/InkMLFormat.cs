using System.Xml.Linq;

namespace Lekha.Formats;

/// <summary>W3C InkML. Coordinates stay in the unit of the first trace's x channel.</summary>
internal sealed class InkMLFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) =>
        SafeXml.RootName(file) is "ink"
        || (SafeXml.RootName(file) is not null && file.HeadText.Contains("/2003/InkML", StringComparison.Ordinal));

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) =>
        [PendingSample.Of(file, Parse(SafeXml.Parse(file.ReadText())))];

    public static Sample Parse(XElement root)
    {
        var contexts = new InkMLContexts(root);
        var (strokes, traces) = (new List<(List<InkPoint> Points, bool IsHighlight)>(), 0);
        double? unit = null;
        foreach (var element in root.Descendants())
        {
            contexts.Notice(element);
            if (!element.Is("trace") || element.Text("type") == "penUp")
            {
                continue;
            }

            var channels = contexts.ChannelsOf(element);
            unit ??= channels.Find(channel => channel.Name == "X")?.Millimetres;
            var points = InvalidInputException.Naming($"trace {++traces}", () =>
                InkMLTrace.Decode(element.Value, channels, unit, element.Number("timeOffset") ?? 0)
            );
            if (element.Text("continuation") is "middle" or "end" && strokes.Count > 0)
            {
                strokes[^1].Points.AddRange(points);
            }
            else if (points.Count > 0)
            {
                strokes.Add((points, contexts.IsHighlighter(element)));
            }
        }

        var ink = new Ink(strokes.Select(stroke => new Stroke(stroke.Points) { IsHighlight = stroke.IsHighlight }));
        return new Sample(ink, Annotation("truth"), Annotation("writer"));

        string? Annotation(string type) =>
            root.Children("annotation").FirstOrDefault(note => note.Text("type") == type)?.Value.Trim().Normalize();
    }
}
