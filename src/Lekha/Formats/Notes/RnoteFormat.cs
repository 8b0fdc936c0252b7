using System.Text.Json;

namespace Lekha.Formats;

/// <summary>Rnote: one endless sheet of strokes as JSON, in pixels. Shapes and images are not writing, and are left out.</summary>
internal sealed class RnoteFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) =>
        file.Head.StartsWith("RNOTE"u8)
        || (
            file.HeadText.StartsWith('{')
            && (
                file.HeadText.Contains("\"engine_snapshot\"", StringComparison.Ordinal)
                || file.HeadText.Contains("\"store_snapshot\"", StringComparison.Ordinal)
            )
        );

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) =>
        file.Head.StartsWith("RNOTE"u8)
            ? throw new InvalidInputException("this Rnote file is in a newer, binary format; export it from Rnote as .xopp")
            : [PendingSample.Of(file, new Sample(SafeJson.Read(file.ReadText(), "Rnote", Parse)))];

    private static Ink Parse(JsonElement root)
    {
        var snapshot = root.GetProperty("data").Member("engine_snapshot") ?? root.GetProperty("data").GetProperty("store_snapshot");
        var (times, trash) = (snapshot.Items("chrono_components"), snapshot.Items("trash_components"));

        // The three lists share their slots, and a freed slot is used again, so only the time gives the order of writing.
        var slots = snapshot
            .Items("stroke_components")
            .Select((slot, i) => (Content: slot.Member("value"), Time: times.ElementAtOrDefault(i).Member("value")))
            .Where(
                (slot, i) =>
                    slot.Content is not null && trash.ElementAtOrDefault(i).Member("value")?.Member("trashed")?.GetBoolean() != true
            )
            .OrderBy(slot => slot.Time?.Number("t"))
            .ToList();
        var strokes = slots
            .Select(slot =>
                (Points: slot.Content!.Value.Member("brushstroke") is { } brush ? PointsOf(brush.GetProperty("path")) : [], slot.Time)
            )
            .Where(stroke => stroke.Points.Count > 0)
            .Select(stroke => new Stroke(stroke.Points) { IsHighlight = stroke.Time?.Member("layer")?.ToString() == "highlighter" });
        return new Ink(strokes)
        {
            Typed = [.. slots.Select(slot => slot.Content!.Value.Member("textstroke")).OfType<JsonElement>().Select(Typed)],
        };
    }

    /// <summary>The ends of the segments, which are short enough to stand for their curves. Before version 0.5.9 a path was a bare list.</summary>
    private static List<InkPoint> PointsOf(JsonElement path)
    {
        var segments = (path.ValueKind == JsonValueKind.Array ? [.. path.EnumerateArray()] : path.Items("segments")).ConvertAll(segment =>
            segment.EnumerateObject().First().Value
        );
        var ends = segments
            .Select(segment => segment.Member("end") ?? segment.Member("element"))
            .Prepend(path.Member("start") ?? segments.FirstOrDefault().Member("start"));
        return
        [
            .. ends.OfType<JsonElement>()
                .Select(end => new InkPoint(
                    end.GetProperty("pos")[0].GetDouble(),
                    end.GetProperty("pos")[1].GetDouble(),
                    Pressure: end.Number("pressure") ?? double.NaN
                )),
        ];
    }

    /// <summary>The transform is by columns, of three values each or, in newer files, of two.</summary>
    private static TypedText Typed(JsonElement text)
    {
        var affine = (text.Member("transform") ?? text).Items("affine").ConvertAll(value => value.GetDouble());
        var (shift, size) = (affine.Count / 3 * 2, text.Member("text_style")?.Number("font_size") ?? 32);
        return TypedText.At(text.Text("text") ?? "", affine[shift], affine[shift + 1], size * double.Hypot(affine[0], affine[1]));
    }
}
