using System.Numerics;

namespace Lekha.Imaging;

/// <summary>Pixels that touch, by their sides or corners.</summary>
internal sealed class Component
{
    public Component(List<(int X, int Y)> pixels)
    {
        var (left, top, right, bottom) = (int.MaxValue, int.MaxValue, 0, 0);
        foreach (var (x, y) in pixels)
        {
            (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x + 1), Math.Max(bottom, y + 1));
        }

        (Pixels, Box) = (pixels, new Box(left, top, right, bottom));
    }

    public List<(int X, int Y)> Pixels { get; }

    public Box Box { get; }

    /// <summary>The groups of pixels above one level that hold a pixel above another.</summary>
    public static List<Component> Find(Raster image, float low, float high)
    {
        var (components, seen) = (new List<Component>(), new bool[image.Values.Length]);
        for (var start = 0; start < seen.Length; start++)
        {
            if (seen[start] || image.Values[start] <= high)
            {
                continue;
            }

            seen[start] = true;
            List<(int X, int Y)> pixels = [(start % image.Width, start / image.Width)];
            for (var next = 0; next < pixels.Count; next++)
            {
                foreach (var step in Thinning.Around)
                {
                    var (x, y) = (pixels[next].X + step.X, pixels[next].Y + step.Y);
                    if (image[x, y] > low && !seen[y * image.Width + x])
                    {
                        seen[y * image.Width + x] = true;
                        pixels.Add((x, y));
                    }
                }
            }

            components.Add(new Component(pixels));
        }

        return components;
    }

    /// <summary>A path along the top of each column, and back along the bottom.</summary>
    public Vector2[] Outline()
    {
        var spans = new (int Top, int Bottom)[(int)Box.Width];
        Array.Fill(spans, (int.MaxValue, 0));
        foreach (var (x, y) in Pixels)
        {
            ref var span = ref spans[x - (int)Box.Left];
            span = (Math.Min(span.Top, y), Math.Max(span.Bottom, y + 1));
        }

        var columns = spans
            .Index()
            .Where(column => column.Item.Bottom > 0)
            .Select(column => (X: (float)Box.Left + column.Index + 0.5f, Span: column.Item))
            .ToList();
        return
        [
            .. columns.Select(column => new Vector2(column.X, column.Span.Top)),
            .. columns.Select(column => new Vector2(column.X, column.Span.Bottom)).Reverse(),
        ];
    }
}
