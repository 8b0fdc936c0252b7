using System.Text;
using Lekha.Formats;

namespace Lekha.Documents;

/// <summary>Draws a line of typed text as filled shapes, in the operators of a PDF.</summary>
internal static class TextOutlines
{
    private const float FontSize = 100;

    /// <param name="text">One line.</param>
    /// <param name="box">It is stretched to this width, and its letters suit this height.</param>
    /// <param name="at">From the box's coordinates to the page's.</param>
    public static string Draw(string text, Box box, Func<double, double, string> at)
    {
        using var setter = new Typesetter(null, FontSize);
        var (runs, content) = (setter.Shape(text), new StringBuilder());
        var (across, down) = (box.Width / Math.Max(runs.Sum(run => run.Width), 1), box.Height / 1.2 / FontSize);
        foreach (var run in runs)
        {
            foreach (var (glyph, place) in run.Glyphs.Zip(run.Places))
            {
                using var outline = run.Font.GetGlyphPath(glyph);
                foreach (var contour in SvgPath.Parse(outline?.ToSvgPathData() ?? "").Select(contour => Strokes.Polyline.Thin(contour, 2)))
                {
                    content
                        .AppendJoin(
                            ' ',
                            contour.Select(
                                (point, i) =>
                                    at(box.Left + (place.X + point.X) * across, box.Bottom - 0.25 * box.Height + (place.Y + point.Y) * down)
                                    + (i == 0 ? " m" : " l")
                            )
                        )
                        .Append(" h\n");
                }
            }
        }

        return content.Append(content.Length > 0 ? "f\n" : "").ToString();
    }
}
