using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>Excalidraw drawings and libraries, bare or inside a note of Obsidian. Each item of a library is a page.</summary>
internal sealed partial class ExcalidrawFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) =>
        file.HeadText.StartsWith('{') ? TypeMember().IsMatch(file.HeadText) : NoteMark().IsMatch(file.HeadText);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader)
    {
        var pages = SafeJson.Read(file.HeadText.StartsWith('{') ? file.ReadText() : DrawingIn(file.ReadText()), "Excalidraw", root =>
            (root.Member("libraryItems") ?? root.Member("library"))?.EnumerateArray().Select(Parse).ToList() ?? [Parse(root)]
        );
        return PendingSample.Pages(file, pages.Select(ink => (Func<Handwriting>)(() => ink)));
    }

    [GeneratedRegex(
        """
            "type"\s*:\s*"excalidraw
            """
    )]
    private static partial Regex TypeMember();

    [GeneratedRegex("""excalidraw-plugin:|```compressed-json|"type"\s*:\s*"excalidraw""")]
    private static partial Regex NoteMark();

    /// <summary>The drawing is the last fenced block of the note.</summary>
    private static string DrawingIn(string markdown)
    {
        var (packed, plain) = (
            markdown.LastIndexOf("```compressed-json", StringComparison.Ordinal),
            markdown.LastIndexOf("```json", StringComparison.Ordinal)
        );
        var lines = markdown[Math.Max(Math.Max(packed, plain), 0)..].ReplaceLineEndings("\n").Split('\n')[1..];
        var end = Array.FindIndex(lines, line => line.TrimStart().StartsWith("```", StringComparison.Ordinal));
        return Math.Max(packed, plain) < 0 || end < 0 ? throw new InvalidInputException("the note's drawing is missing or cut short")
            : packed > plain ? LzString.Unpack(string.Concat(lines[..end]))
            : string.Join('\n', lines[..end]);
    }

    private static Ink Parse(JsonElement drawing)
    {
        var elements = (drawing.ValueKind == JsonValueKind.Array ? [.. drawing.EnumerateArray()] : drawing.Items("elements"))
            .Where(element => element.Member("isDeleted")?.GetBoolean() != true)
            .ToLookup(element => element.Text("type"));
        return new Ink(
            elements["freedraw"]
                .Where(element => !IsHighlighter(element))
                .Select(PointsOf)
                .Where(points => points.Count > 0)
                .Select(points => new Stroke(points))
        )
        {
            Typed =
            [
                .. elements["text"]
                    .Select(text =>
                        TypedText.At(text.Text("text") ?? "", text.Number("x") ?? 0, text.Number("y") ?? 0, text.Number("fontSize") ?? 20)
                    ),
            ],
        };
    }

    private static bool IsHighlighter(JsonElement element) =>
        element.Member("customData")?.Member("strokeOptions")?.Member("highlighter")?.GetBoolean() == true;

    /// <summary>Points are relative to the element, which is turned about the centre of their box.</summary>
    private static List<InkPoint> PointsOf(JsonElement element)
    {
        var pressures = element.Items("pressures");
        List<InkPoint> points =
        [
            .. element
                .Items("points")
                .Select(
                    (point, i) =>
                        new InkPoint(
                            point[0].GetDouble(),
                            point[1].GetDouble(),
                            Pressure: i < pressures.Count ? pressures[i].GetDouble() : double.NaN
                        )
                ),
        ];
        var (box, (sin, cos)) = (points.Count > 0 ? new Stroke(points).Box : default, Math.SinCos(element.Number("angle") ?? 0));
        var (x, y) = (element.Number("x") ?? 0, element.Number("y") ?? 0);
        return points.ConvertAll(point =>
            point with
            {
                X = x + point.X + (point.X - box.CenterX) * (cos - 1) - (point.Y - box.CenterY) * sin,
                Y = y + point.Y + (point.X - box.CenterX) * sin + (point.Y - box.CenterY) * (cos - 1),
            }
        );
    }
}
