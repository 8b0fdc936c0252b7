using System.Text.Encodings.Web;
using System.Text.Json;
using System.Xml.Linq;
using static System.FormattableString;

namespace Lekha.Formats;

/// <summary>Writes samples in the formats that keep every point.</summary>
internal static class InkWriters
{
    /// <summary>Text in any script stays readable. The output is JSON and is not fit to paste into HTML.</summary>
    public static readonly JsonWriterOptions ReadableJson = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, NewLine = "\n" };

    public static readonly JsonSerializerOptions ReadableNodes = new() { Encoder = ReadableJson.Encoder };

    private static readonly XNamespace InkML = "http://www.w3.org/2003/InkML";

    public static void WriteJsonLine(Stream stream, Sample sample, Func<GrayImage, byte[]> encodePng)
    {
        using (var json = new Utf8JsonWriter(stream, ReadableJson))
        {
            json.WriteStartObject();
            foreach (
                var (key, value) in new[] { ("label", sample.Label), ("writer", sample.Writer) }.Where(field => field.Item2 is not null)
            )
            {
                json.WriteString(key, value);
            }

            if (sample.Writing is Ink ink)
            {
                WriteStrokes(json, ink);
            }
            else
            {
                json.WriteBase64String("image", encodePng((GrayImage)sample.Writing));
            }

            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteInkML(TextWriter writer, Ink ink, string? label)
    {
        var (timed, pressed) = (Has(ink, point => point.Time), Has(ink, point => point.Pressure));
        string[] channels = ["X", "Y", .. timed ? ["T"] : Array.Empty<string>(), .. pressed ? ["F"] : Array.Empty<string>()];
        var highlighter = new XElement(
            InkML + "brush",
            new XAttribute(XNamespace.Xml + "id", "highlighter"),
            new XElement(InkML + "brushProperty", new XAttribute("name", "rasterOp"), new XAttribute("value", "maskPen"))
        );
        var root = new XElement(
            InkML + "ink",
            label is null ? null : new XElement(InkML + "annotation", new XAttribute("type", "truth"), SvgCanvas.Printable(label)),
            ink.Strokes.Any(stroke => stroke.IsHighlight) ? new XElement(InkML + "definitions", highlighter) : null,
            new XElement(
                InkML + "traceFormat",
                channels.Select(name => new XElement(InkML + "channel", new XAttribute("name", name), new XAttribute("type", "decimal")))
            ),
            ink.Strokes.Select(stroke => new XElement(
                InkML + "trace",
                stroke.IsHighlight ? new XAttribute("brushRef", "#highlighter") : null,
                string.Join(
                    ", ",
                    stroke.Points.Select(point =>
                        Invariant($"{point.X} {point.Y}") + Column(timed, point.Time) + Column(pressed, point.Pressure)
                    )
                )
            ))
        );
        writer.Write($"{root}\n");
    }

    /// <summary>Each stroke ends with a copy of its last point with the pen up. Rows cannot mark highlighter strokes, so those are left out.</summary>
    public static void WriteRows(TextWriter writer, Ink ink)
    {
        var (timed, pressed) = (Has(ink, point => point.Time), Has(ink, point => point.Pressure));
        writer.Write($"x y pen_down{(timed ? " time" : "")}{(pressed ? " pressure" : "")}\n");
        foreach (var stroke in ink.Strokes.Where(stroke => !stroke.IsHighlight))
        {
            foreach (var (point, pen) in stroke.Points.Select(point => (point, 1)).Append((stroke.Points[^1], 0)))
            {
                writer.Write(Invariant($"{point.X} {point.Y} {pen}{Column(timed, point.Time)}{Column(pressed, point.Pressure)}\n"));
            }
        }
    }

    private static bool Has(Ink ink, Func<InkPoint, double> channel) =>
        ink.Strokes.Length > 0 && ink.Strokes.All(stroke => stroke.Points.All(point => !double.IsNaN(channel(point))));

    private static string Column(bool present, double value) => present ? Invariant($" {value}") : "";

    private static void WriteStrokes(Utf8JsonWriter json, Ink ink)
    {
        json.WriteStartArray("strokes");
        foreach (var stroke in ink.Strokes)
        {
            json.WriteStartArray();
            foreach (var (x, y, time, pressure) in stroke.Points)
            {
                json.WriteStartArray();
                ReadOnlySpan<double> values = [x, y, time, pressure];
                foreach (
                    var value in values[
                        ..(
                            !double.IsNaN(pressure) ? 4
                            : !double.IsNaN(time) ? 3
                            : 2
                        )
                    ]
                )
                {
                    if (double.IsNaN(value))
                    {
                        json.WriteNullValue();
                    }
                    else
                    {
                        json.WriteNumberValue(value);
                    }
                }

                json.WriteEndArray();
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
        if (ink.Strokes.Index().Where(stroke => stroke.Item.IsHighlight).Select(stroke => stroke.Index).ToList() is [_, ..] highlights)
        {
            json.WritePropertyName(SampleJson.HighlightsKey);
            json.WriteRawValue($"[{string.Join(',', highlights)}]");
        }

        if (!ink.Typed.IsEmpty)
        {
            json.WriteStartArray(SampleJson.TypedKey);
            foreach (var (text, box) in ink.Typed)
            {
                json.WriteStartObject();
                json.WriteString("text", SvgCanvas.Printable(text));
                json.WritePropertyName("box");
                json.WriteRawValue(Invariant($"[{box.Left},{box.Top},{box.Right},{box.Bottom}]"));
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }
    }
}
