using System.Numerics;

namespace Lekha.Strokes;

/// <summary>
/// Levels a line of writing and frees it of its unit. Afterwards the line's centre runs along y = 0, x starts at 0, and
/// the unit is the deviation of y, which is about half the height of a small letter.
/// </summary>
internal static class LineNormalizer
{
    /// <summary>The most ink and width that a line gets, in units. They bound the work for anything that is not a line.</summary>
    private const float LongestArc = 12_000,
        WidestLine = 4_000;

    /// <summary>A joined word of 20 letters is narrower than this, in units, so only dashes and rules meet the limit.</summary>
    private const float WidestStroke = 80;

    /// <summary>The centre line is averaged over this many units to either side: several letters, so that none bends it.</summary>
    private const int CenterReach = 16;

    public static Vector2[][] Normalize(Vector2[][] paths)
    {
        // Tremor would count as arc length. The second pass thins again at the scale that the first one found.
        var tremor = (float)paths.Max(path => path.Bounds().Height) / 40;
        var level = Level(Array.ConvertAll(paths, path => path.Thin(tremor)));
        var straight = Straighten(Rescale(level));
        return Array.ConvertAll(Rescale(straight), path => path.Thin(0.12f));
    }

    private static Vector2[][] Level(Vector2[][] paths)
    {
        // The long axis of a short word follows its ascenders and descenders, not its baseline.
        var spread = InkSpread.Of(paths);
        var trust = Math.Abs(spread.Angle) < 1.1 ? Math.Clamp((spread.Elongation - 12) / 50, 0, 1) : 0;
        var rotation = Matrix3x2.CreateRotation((float)(-spread.Angle * trust), spread.Center);
        return paths.Map(point => Vector2.Transform(point, rotation));
    }

    private static Vector2[][] Rescale(Vector2[][] paths)
    {
        var (spread, bounds) = (InkSpread.Of(paths), paths.Bounds());
        var widest = paths.Max(path => path.Bounds().Width);
        var floor = Math.Max(Math.Max(spread.ArcLength / LongestArc, bounds.LongerSide / WidestLine), widest / WidestStroke);
        var unit = (float)Math.Max(Math.Max(spread.DeviationY, floor), 1e-12);
        var origin = new Vector2((float)bounds.Left, spread.Center.Y);
        return paths.Map(point => (point - origin) / unit);
    }

    /// <summary>Subtracts a running mean of y, which removes the sag and wander of unruled writing.</summary>
    private static Vector2[][] Straighten(Vector2[][] paths)
    {
        var columns = (int)paths.Bounds().Right + 2;
        var sums = new Vector2[columns];
        foreach (var path in paths)
        {
            for (var i = 1; i < path.Length; i++)
            {
                var middle = (path[i - 1] + path[i]) / 2;
                sums[(int)middle.X] += Vector2.Distance(path[i - 1], path[i]) * new Vector2(middle.Y, 1);
            }
        }

        var centers = new float[columns];
        for (var column = 0; column < columns; column++)
        {
            // A little weight at y = 0 keeps a lone mark, such as a far comma, from becoming its own centre.
            var sum = new Vector2(0, 6);
            for (var other = Math.Max(column - 2 * CenterReach, 0); other < Math.Min(column + 2 * CenterReach, columns); other++)
            {
                sum += sums[other] * (1 - Math.Abs(other - column) / (2f * CenterReach));
            }

            centers[column] = sum.X / sum.Y;
        }

        return paths.Map(point => point with { Y = point.Y - float.Lerp(centers[(int)point.X], centers[(int)point.X + 1], point.X % 1) });
    }
}
