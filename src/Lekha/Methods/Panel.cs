using System.Numerics;
using Lekha.Formats;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Methods;

/// <summary>A square of a <see cref="Figure"/>. Positions run from 0 to 1, with y downward; widths and sizes are in pixels.</summary>
internal sealed class Panel(SvgCanvas canvas, Vector2 corner, float side)
{
    /// <summary>Paths centred in the unit square, as large as they fit.</summary>
    public static Vector2[][] Fit(Vector2[][] paths)
    {
        var box = paths.Bounds();
        var (center, scale) = (new Vector2((float)box.CenterX, (float)box.CenterY), (float)Math.Max(box.LongerSide, 1e-9));
        return paths.Map(point => (point - center) / scale + new Vector2(0.5f));
    }

    /// <summary>A smaller square inside this one.</summary>
    public Panel Inset(Vector2 at, float size) => new(canvas, Place(at), size * side);

    public void Path(IEnumerable<Vector2> points, string color, float width, bool dashed = false) =>
        canvas.Path(points.Select(Place), color, width, dashed);

    public void Dot(Vector2 at, string color, float radius = 2.6f) => canvas.Circle(Place(at), radius, color);

    public void Ring(Vector2 at, string color, float radius = 6) => canvas.Circle(Place(at), radius, "none", color);

    public void Block(Vector2 at, Vector2 size, string color, float opacity = 1) =>
        canvas.Rectangle(Place(at), size * side, color, opacity: opacity);

    public void Text(Vector2 at, string text, string color = Figure.Ink, float size = 13, string anchor = "middle") =>
        canvas.Text(Place(at) + new Vector2(0, size / 3), text, size, color, anchor);

    public void Arrow(Vector2 from, Vector2 to, string color)
    {
        var back = (from - to) / (Vector2.Distance(from, to) + 1e-9f) * 9 / side;
        var across = new Vector2(-back.Y, back.X) / 2;
        Path([from, to], color, 2);
        Path([to + back + across, to, to + back - across], color, 2);
    }

    /// <summary>A dashed line down through a point, across through it, or both.</summary>
    public void Divide(Vector2 at, bool down = true, bool across = true)
    {
        if (down)
        {
            Path([at with { Y = 0 }, at with { Y = 1 }], Figure.Red, 1.2f, dashed: true);
        }

        if (across)
        {
            Path([at with { X = 0 }, at with { X = 1 }], Figure.Red, 1.2f, dashed: true);
        }
    }

    public void Pixels(Raster image, string color)
    {
        foreach (var (x, y) in image.InkPixels().Where(pixel => image[pixel.X, pixel.Y] > 0.03f))
        {
            Block(new Vector2(x, y) / image.Width, new Vector2(1f / image.Width), color, image[x, y]);
        }
    }

    /// <summary>Two binary images in one: green where only the second has ink, and orange where only the first has.</summary>
    public void Compare(Raster before, Raster after)
    {
        foreach (var (x, y) in before.InkPixels().Union(after.InkPixels()))
        {
            var color =
                before[x, y] == 0 ? Figure.Green
                : after[x, y] == 0 ? Figure.Orange
                : Figure.Ink;
            Block(new Vector2(x, y) / before.Width, new Vector2(1f / before.Width), color);
        }
    }

    /// <summary>A bar chart, with lengths from 0 to 1.</summary>
    public void Bars(IReadOnlyList<(string Name, double Length, string Value)> bars)
    {
        var height = 1f / Math.Max(bars.Count, 5);
        foreach (var (row, (name, length, value)) in bars.Index())
        {
            var (y, width) = ((row + 0.5f) * height, 0.52f * (float)Math.Clamp(length, 0.005, 1));
            var shown = string.Concat(name.EnumerateRunes().Take(11));
            Text(new Vector2(0.24f, y), shown, size: shown.Length <= 4 ? 17 : 11, anchor: "end");
            Block(new Vector2(0.28f, y - 0.3f * height), new Vector2(width, 0.6f * height), Figure.Blue);
            Text(new Vector2(0.3f + width, y), value, size: 12, anchor: "start");
        }
    }

    private Vector2 Place(Vector2 at) => corner + at * side;
}
