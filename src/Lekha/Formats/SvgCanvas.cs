using System.Numerics;
using System.Security;
using System.Text;
using static System.FormattableString;

namespace Lekha.Formats;

/// <summary>Builds an SVG picture. Colours are CSS colours that the code names; text may be anyone's and stays text.</summary>
internal sealed class SvgCanvas
{
    public const string InkColor = "#1d2b53";

    private readonly StringBuilder body = new();

    /// <summary>A picture of ink, as large as fits the given size.</summary>
    public static string Draw(Ink ink, float widest, float tallest)
    {
        const float Margin = 8;
        var side = ink.Box.LongerSide > 0 ? ink.Box.LongerSide : 1;
        var size = new Vector2((float)(ink.Box.Width / side), (float)(ink.Box.Height / side));
        var scale = Math.Min(widest / Math.Max(size.X, 0.01f), tallest / Math.Max(size.Y, 0.01f));
        var canvas = new SvgCanvas();
        foreach (var (stroke, path) in ink.Strokes.Zip(ink.ToPaths()).OrderByDescending(pair => pair.First.IsHighlight))
        {
            canvas.Path(path.Select(point => point * scale + new Vector2(Margin)), stroke.IsHighlight ? "#ffe96680" : InkColor, stroke.IsHighlight ? 12 : 1.8f);
        }

        return canvas.ToSvg(size * scale + new Vector2(2 * Margin));
    }

    /// <summary>Text without the control characters that XML cannot hold.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => (rune.Value < ' ' && rune.Value is not ('\n' or '\t')) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    public void Path(IEnumerable<Vector2> points, string color, float width, bool dashed = false)
    {
        // A lone point is repeated, so that its round cap is drawn.
        var steps = points.Select(point => Invariant($"{point.X:0.##} {point.Y:0.##}")).ToList();
        var dashes = dashed ? " stroke-dasharray=\"5 4\"" : "";
        Add($"<path d=\"M{steps[0]}L{string.Join(' ', steps.Skip(steps.Count > 1 ? 1 : 0))}\" fill=\"none\" stroke=\"{color}\" stroke-width=\"{width}\"{dashes}/>");
    }

    public void Circle(Vector2 center, float radius, string fill, string outline = "none") =>
        Add($"<circle cx=\"{center.X:0.##}\" cy=\"{center.Y:0.##}\" r=\"{radius:0.##}\" fill=\"{fill}\" stroke=\"{outline}\" stroke-width=\"2\"/>");

    public void Rectangle(Vector2 corner, Vector2 size, string fill, string outline = "none", float opacity = 1) =>
        Add($"<rect x=\"{corner.X:0.##}\" y=\"{corner.Y:0.##}\" width=\"{size.X:0.##}\" height=\"{size.Y:0.##}\" fill=\"{fill}\" fill-opacity=\"{opacity:0.##}\" stroke=\"{outline}\" shape-rendering=\"crispEdges\"/>");

    /// <param name="position">On the baseline.</param>
    /// <param name="text">Anything.</param>
    /// <param name="size">In pixels.</param>
    /// <param name="color">The fill.</param>
    /// <param name="anchor">start, middle or end.</param>
    /// <param name="bold">For titles.</param>
    public void Text(Vector2 position, string text, float size, string color = "#222", string anchor = "start", bool bold = false) =>
        Add($"<text x=\"{position.X:0.##}\" y=\"{position.Y:0.##}\" font-size=\"{size}\" fill=\"{color}\" text-anchor=\"{anchor}\"{(bold ? " font-weight=\"600\"" : "")}>{SecurityElement.Escape(Printable(text))}</text>");

    public string ToSvg(Vector2 size) => Invariant(
        $"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{size.X:0}" height="{size.Y:0}" viewBox="0 0 {size.X:0} {size.Y:0}" font-family="system-ui, 'Noto Sans', sans-serif" stroke-linecap="round" stroke-linejoin="round">
        <rect width="100%" height="100%" fill="#fff"/>
        {body}</svg>

        """);

    private void Add(FormattableString element) => body.Append(Invariant(element)).Append('\n');
}
