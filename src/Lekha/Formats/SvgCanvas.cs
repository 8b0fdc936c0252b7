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
    /// <param name="ink">What to draw.</param>
    /// <param name="widest">In pixels.</param>
    /// <param name="tallest">In pixels.</param>
    /// <param name="view">The part to show, or null for all.</param>
    /// <param name="marked">Places to highlight.</param>
    public static string Draw(Ink ink, float widest, float tallest, Box? view = null, IEnumerable<Box>? marked = null)
    {
        const float Margin = 8;
        var (box, canvas) = (view ?? ink.WholeBox, new SvgCanvas());
        var least = Math.Max(0.01 * box.LongerSide, 1e-12);
        var scale = Math.Min(widest / Math.Max(box.Width, least), tallest / Math.Max(box.Height, least));
        Vector2 Place(double x, double y) =>
            new Vector2((float)((x - box.Left) * scale), (float)((y - box.Top) * scale)) + new Vector2(Margin);
        bool IsInView(Box other) =>
            other.Right >= box.Left && other.Left <= box.Right && other.Bottom >= box.Top && other.Top <= box.Bottom;

        foreach (var mark in marked ?? [])
        {
            canvas.Rectangle(
                Place(mark.Left, mark.Top) - new Vector2(4),
                Place(mark.Right, mark.Bottom) - Place(mark.Left, mark.Top) + new Vector2(8),
                "#ffe066"
            );
        }

        foreach (var stroke in ink.Strokes.Where(stroke => IsInView(stroke.Box)).OrderByDescending(stroke => stroke.IsHighlight))
        {
            canvas.Path(
                stroke.Points.Select(point => Place(point.X, point.Y)),
                stroke.IsHighlight ? "#ffe96680" : InkColor,
                stroke.IsHighlight ? 12 : 1.8f
            );
        }

        foreach (var (text, place) in ink.Typed.SelectMany(typed => typed.Lines).Where(line => IsInView(line.Box)))
        {
            canvas.Text(Place(place.Left, place.Bottom - 0.25 * place.Height), text, (float)(place.Height * scale / 1.2));
        }

        return canvas.ToSvg(Place(box.Right, box.Bottom) + new Vector2(Margin));
    }

    /// <summary>Text without the control characters that XML cannot hold.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    (rune.Value < ' ' && rune.Value is not ('\n' or '\t')) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune
                )
        );

    public void Path(IEnumerable<Vector2> points, string color, float width, bool dashed = false)
    {
        // A lone point is repeated, so that its round cap is drawn.
        var steps = points.Select(point => Invariant($"{point.X:0.##} {point.Y:0.##}")).ToList();
        var dashes = dashed ? " stroke-dasharray=\"5 4\"" : "";
        Add(
            $"<path d=\"M{steps[0]}L{string.Join(' ', steps.Skip(steps.Count > 1 ? 1 : 0))}\" fill=\"none\" stroke=\"{color}\" stroke-width=\"{width}\"{dashes}/>"
        );
    }

    public void Circle(Vector2 center, float radius, string fill, string outline = "none") =>
        Add(
            $"<circle cx=\"{center.X:0.##}\" cy=\"{center.Y:0.##}\" r=\"{radius:0.##}\" fill=\"{fill}\" stroke=\"{outline}\" stroke-width=\"2\"/>"
        );

    public void Rectangle(Vector2 corner, Vector2 size, string fill, string outline = "none", float opacity = 1) =>
        Add(
            $"<rect x=\"{corner.X:0.##}\" y=\"{corner.Y:0.##}\" width=\"{size.X:0.##}\" height=\"{size.Y:0.##}\" fill=\"{fill}\" fill-opacity=\"{opacity:0.##}\" stroke=\"{outline}\" shape-rendering=\"crispEdges\"/>"
        );

    /// <param name="position">On the baseline.</param>
    /// <param name="text">Anything.</param>
    /// <param name="size">In pixels.</param>
    /// <param name="color">The fill.</param>
    /// <param name="anchor">start, middle or end.</param>
    /// <param name="bold">For titles.</param>
    public void Text(Vector2 position, string text, float size, string color = "#222", string anchor = "start", bool bold = false) =>
        Add(
            $"<text x=\"{position.X:0.##}\" y=\"{position.Y:0.##}\" font-size=\"{size}\" fill=\"{color}\" text-anchor=\"{anchor}\"{(bold ? " font-weight=\"600\"" : "")}>{SecurityElement.Escape(Printable(text))}</text>"
        );

    public string ToSvg(Vector2 size) =>
        Invariant(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{size.X:0}" height="{size.Y:0}" viewBox="0 0 {size.X:0} {size.Y:0}" font-family="system-ui, 'Noto Sans', sans-serif" stroke-linecap="round" stroke-linejoin="round">
            <rect width="100%" height="100%" fill="#fff"/>
            {body}</svg>

            """
        );

    private void Add(FormattableString element) => body.Append(Invariant(element)).Append('\n');
}
