using System.Numerics;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Lekha.Formats;

/// <summary>SVG whose writing is stroked paths, in its user units. Filled outlines hold no pen path.</summary>
internal sealed partial class SvgFormat : ISampleFormat
{
    /// <summary>A stroke more transparent than this is a highlighter's.</summary>
    private const double FaintestPen = 0.55;

    public bool Recognizes(InputFile file) => SafeXml.RootName(file) is "svg";

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader)
    {
        var root = SafeXml.Parse(file.ReadText());
        var shown = Shown(
                root,
                Matrix3x2.Identity,
                new Dictionary<string, string> { ["stroke"] = root.Below("style").Any() ? "by a style sheet" : "none" }
            )
            .ToList();
        var (strokes, wasPiece) = (new List<List<Vector2>>(), false);
        foreach (var (element, toPage, _) in shown.Where(shape => IsPen(shape.Element, shape.Style)))
        {
            // Some programs write each curve of a stroke as a path of its own, to vary its width.
            var isPiece = element.Text("d")?.Count(char.IsAsciiLetter) == 2 && element.Text("d")!.Contains('C', StringComparison.Ordinal);
            foreach (var path in PathsOf(element).Select(path => path.Select(point => Vector2.Transform(point, toPage)).ToList()))
            {
                if (isPiece && wasPiece && strokes.Count > 0 && strokes[^1][^1] == path[0])
                {
                    strokes[^1].AddRange(path.Skip(1));
                }
                else
                {
                    strokes.Add(path);
                }
            }

            wasPiece = isPiece;
        }

        return strokes.Count == 0 && shown.Exists(shape => shape.Element.Is("path") && shape.Style["stroke"] == "none")
            ? throw InvalidInputException.Foreign("the SVG has filled shapes but no stroked paths; save it as a PNG and read that")
            :
            [
                PendingSample.Of(
                    file,
                    new Sample(
                        new Ink(strokes.Select(Stroke.Through))
                        {
                            Typed = [.. shown.Where(shape => shape.Element.Is("text")).Select(Typed)],
                        }
                    )
                ),
            ];
    }

    private static IEnumerable<(XElement Element, Matrix3x2 ToPage, Dictionary<string, string> Style)> Shown(
        XElement element,
        Matrix3x2 outer,
        Dictionary<string, string> inherited
    )
    {
        var style = new Dictionary<string, string>(inherited);
        var declared = (element.Text("style") ?? "")
            .Split(';')
            .Select(rule => rule.Split(':', 2, StringSplitOptions.TrimEntries))
            .Where(rule => rule.Length == 2);
        foreach (
            var rule in element
                .Attributes()
                .Select(attribute => new[] { attribute.Name.LocalName, attribute.Value.Trim() })
                .Concat(declared)
        )
        {
            if (rule[0] is "stroke" or "display" or "visibility" or "opacity" or "stroke-opacity" or "font-size")
            {
                style[rule[0]] = rule[1];
            }
        }

        var toPage = Transform(element.Text("transform") ?? "") * outer;
        return style.GetValueOrDefault("display") == "none" ? []
            : element.Name.LocalName is "svg" or "g" or "a" or "switch"
                ? element.Elements().SelectMany(child => Shown(child, toPage, style))
            : style.GetValueOrDefault("visibility") == "hidden" ? []
            : [(element, toPage, style)];
    }

    private static bool IsPen(XElement element, Dictionary<string, string> style) =>
        (style["stroke"] != "none" || element.Is("circle"))
        && (Leading(style.GetValueOrDefault("opacity")) ?? 1) * (Leading(style.GetValueOrDefault("stroke-opacity")) ?? 1) >= FaintestPen
        && style["stroke"] is not ['#', _, _, _, _, _, _, <= '8', _];

    /// <summary>A small circle is a dot.</summary>
    private static Vector2[][] PathsOf(XElement element) =>
        element.Name.LocalName switch
        {
            "path" => SvgPath.Parse(element.Text("d") ?? ""),
            "polyline" when element.Text("points") is { } points && points.Any(char.IsDigit) => SvgPath.Parse($"M{points}") is [_] line
                ? line
                : SvgPath.Parse($"M{points}z"),
            "line" =>
            [
                [Point(element, "x1", "y1"), Point(element, "x2", "y2")],
            ],
            "circle" when element.Number("r") < 5 =>
            [
                [Point(element, "cx", "cy")],
            ],
            _ => [],
        };

    private static TypedText Typed((XElement Element, Matrix3x2 ToPage, Dictionary<string, string> Style) text)
    {
        var size = (Leading(text.Style.GetValueOrDefault("font-size")) ?? 16) * Math.Sqrt(Math.Abs(text.ToPage.GetDeterminant()));
        var baseline = Vector2.Transform(Point(text.Element, "x", "y"), text.ToPage);
        return TypedText.At(
            string.Join(' ', text.Element.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
            baseline.X,
            baseline.Y - size,
            size
        );
    }

    private static Vector2 Point(XElement element, string x, string y) =>
        new((float)(Leading(element.Text(x)) ?? 0), (float)(Leading(element.Text(y)) ?? 0));

    /// <summary>The number before any unit.</summary>
    private static double? Leading(string? text) =>
        Number().Match(text ?? "") is { Success: true } match ? Numbers.Parse(match.Value)[0] : null;

    private static Matrix3x2 Transform(string list) =>
        Function()
            .Matches(list)
            .Aggregate(Matrix3x2.Identity, (outer, function) => (
                    function.Groups[1].Value,
                    Number().Matches(function.Groups[2].Value).Select(number => (float)Numbers.Parse(number.Value)[0]).ToArray()
                ) switch
            {
                ("matrix", [var a, var b, var c, var d, var e, var f]) => new Matrix3x2(a, b, c, d, e, f),
                ("translate", [var x, .. var y]) => Matrix3x2.CreateTranslation(x, y.FirstOrDefault()),
                ("scale", [var x, .. var y]) => Matrix3x2.CreateScale(x, y.FirstOrDefault(x)),
                ("rotate", [var angle, .. var about]) => Matrix3x2.CreateRotation(
                    float.DegreesToRadians(angle),
                    new Vector2(about.FirstOrDefault(), about.ElementAtOrDefault(1))
                ),
                ("skewX", [var angle]) => Matrix3x2.CreateSkew(float.DegreesToRadians(angle), 0),
                ("skewY", [var angle]) => Matrix3x2.CreateSkew(0, float.DegreesToRadians(angle)),
                _ => throw new InvalidInputException($"the transform {function.Groups[1].Value} is malformed"),
            } * outer);

    [GeneratedRegex(@"([a-zA-Z]{1,12})\s*\(([^()]*)\)")]
    private static partial Regex Function();

    [GeneratedRegex(@"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
