using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Imaging;

/// <summary>Draws paths with a round tip and smooth edges. Points are joined, so no scale leaves gaps.</summary>
internal static class Pen
{
    /// <param name="raster">What to draw on.</param>
    /// <param name="paths">In pixels.</param>
    /// <param name="width">In pixels.</param>
    public static void Draw(Raster raster, IEnumerable<Vector2[]> paths, float width)
    {
        foreach (var path in paths.Select(path => path.Thin(0.7f)))
        {
            for (var i = Math.Min(1, path.Length - 1); i < path.Length; i++)
            {
                DrawSegment(raster, path[Math.Max(i - 1, 0)], path[i], width / 2);
            }
        }
    }

    private static void DrawSegment(Raster raster, Vector2 from, Vector2 to, float radius)
    {
        var (along, reach) = (to - from, radius + 0.5f);
        var inverseSquare = 1 / Math.Max(along.LengthSquared(), 1e-9f);
        var (top, bottom) = (
            Math.Max((int)(Math.Min(from.Y, to.Y) - reach), 0),
            Math.Min((int)(Math.Max(from.Y, to.Y) + reach), raster.Height - 1)
        );
        for (var y = top; y <= bottom; y++)
        {
            // Only the part of the segment within reach of this row, so that a long diagonal costs its length and not its area.
            var (x0, x1) =
                Math.Abs(along.Y) < 1
                    ? (from.X, to.X)
                    : (
                        from.X + along.X * Math.Clamp((y + 0.5f - reach - from.Y) / along.Y, 0, 1),
                        from.X + along.X * Math.Clamp((y + 0.5f + reach - from.Y) / along.Y, 0, 1)
                    );
            for (
                int x = Math.Max((int)(Math.Min(x0, x1) - reach), 0), last = Math.Min((int)(Math.Max(x0, x1) + reach), raster.Width - 1);
                x <= last;
                x++
            )
            {
                var offset = new Vector2(x + 0.5f, y + 0.5f) - from;
                var distance = (offset - along * float.ClampNative(Vector2.Dot(offset, along) * inverseSquare, 0, 1)).Length();
                ref var pixel = ref raster.Values[y * raster.Width + x];
                pixel = float.MaxNative(pixel, float.MinNative(reach - distance, 1));
            }
        }
    }
}
