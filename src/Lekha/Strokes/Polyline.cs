using System.Numerics;

namespace Lekha.Strokes;

/// <summary>Geometry of a path: a non-empty array of points joined by straight segments.</summary>
internal static class Polyline
{
    public static float ArcLength(this Vector2[] path)
    {
        var length = 0.0;
        for (var i = 1; i < path.Length; i++)
        {
            length += Vector2.Distance(path[i - 1], path[i]);
        }

        return (float)length;
    }

    public static Box Bounds(this Vector2[] path)
    {
        var (min, max) = (path[0], path[0]);
        foreach (var point in path)
        {
            (min, max) = (Vector2.MinNative(min, point), Vector2.MaxNative(max, point));
        }

        return new Box(min.X, min.Y, max.X, max.Y);
    }

    public static Box Bounds(this IEnumerable<Vector2[]> paths) => Box.Around(paths.Select(Bounds));

    public static Vector2[][] Map(this Vector2[][] paths, Func<Vector2, Vector2> move) =>
        Array.ConvertAll(paths, path => Array.ConvertAll(path, move.Invoke));

    /// <summary>Keeps both ends and drops each point nearer than <paramref name="distance"/> to the last one kept.</summary>
    public static Vector2[] Thin(this Vector2[] path, float distance)
    {
        var kept = new List<Vector2>(Math.Min(path.Length, 256)) { path[0] };
        for (var i = 1; i < path.Length - 1; i++)
        {
            if (Vector2.DistanceSquared(kept[^1], path[i]) > distance * distance)
            {
                kept.Add(path[i]);
            }
        }

        if (path[^1] != kept[^1])
        {
            kept.Add(path[^1]);
        }

        return [.. kept];
    }

    /// <summary>Exactly <paramref name="count"/> points (two or more), evenly spaced along the path from end to end.</summary>
    public static Vector2[] Resample(this Vector2[] path, int count)
    {
        var points = new Vector2[count];
        var step = (double)path.ArcLength() / (count - 1);
        var (next, walked) = (1, 0.0);
        points[0] = path[0];
        for (var i = 1; i < path.Length; i++)
        {
            var length = Vector2.Distance(path[i - 1], path[i]);
            for (; next < count - 1 && next * step < walked + length; next++)
            {
                points[next] = Vector2.Lerp(path[i - 1], path[i], (float)((next * step - walked) / length));
            }

            walked += length;
        }

        points.AsSpan(next).Fill(path[^1]);
        return points;
    }
}
