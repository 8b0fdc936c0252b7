using System.Numerics;
using Lekha.Imaging;

namespace Lekha.Scans;

/// <summary>The angle at which a page's rows of ink are most distinct.</summary>
internal static class PageSkew
{
    private const int MostPoints = 30_000,
        SteepestDegrees = 30;

    /// <summary>In radians; positive runs down to the right. 0 unless the page is clearly turned.</summary>
    public static float Of(Raster darkness, float level)
    {
        var ink = new List<Vector2>();
        for (var i = 0; i < darkness.Values.Length; i++)
        {
            if (darkness.Values[i] > level)
            {
                ink.Add(new Vector2(i % darkness.Width, i / darkness.Width));
            }
        }

        var stride = ink.Count / MostPoints + 1;
        Vector2[] points = [.. ink.Where((_, i) => i % stride == 0)];
        var (reach, band) = (darkness.Width + darkness.Height, Math.Max(darkness.Width / 250f, 3));
        double Sharpness(float angle)
        {
            var (rows, normal) = (new int[(int)(2 * reach / band) + 1], new Vector2(-MathF.Sin(angle), MathF.Cos(angle)));
            foreach (var point in points)
            {
                rows[(int)((Vector2.Dot(point, normal) + reach) / band)]++;
            }

            return rows.Sum(count => (double)count * count);
        }

        var best = Enumerable
            .Range(-SteepestDegrees, 2 * SteepestDegrees + 1)
            .Select(degrees => float.DegreesToRadians(degrees))
            .MaxBy(Sharpness);
        return Math.Abs(best) > 0.025f && Sharpness(best) > 1.15 * Sharpness(0) ? best : 0;
    }
}
