using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Methods.Ellipse;

/// <summary>A character as exactly 90 evenly spaced points in a square of 512.</summary>
/// <param name="Points">In writing order.</param>
/// <param name="Strokes">For each point, the stroke that it lies on.</param>
internal sealed record EllipsePoints(Vector2[] Points, int[] Strokes)
{
    public const int Count = 90,
        Side = 512;

    /// <summary>The unit distance is the length of all the ink over this.</summary>
    private const int Units = 8 * (Count - 1);

    public static EllipsePoints Of(Vector2[][] paths)
    {
        var even = UnitDistance(paths).SelectMany((path, stroke) => path.Select(point => (point, stroke))).ToList();
        var chosen = Enumerable.Range(0, Count).Select(i => even[(int)Math.Round(i * (even.Count - 1.0) / (Count - 1))]).ToList();
        return new EllipsePoints(Scale([.. chosen.Select(entry => entry.point)]), [.. chosen.Select(entry => entry.stroke)]);
    }

    /// <summary>Points one unit apart along each stroke. A dot is repeated, so that one of the 90 points falls on it.</summary>
    public static Vector2[][] UnitDistance(Vector2[][] paths)
    {
        var steady = Array.ConvertAll(paths, path => path.Thin(0.01f));
        var unit = Math.Max(steady.Sum(Polyline.ArcLength), 1e-9f) / Units;
        return Array.ConvertAll(steady, path => path.Resample(Math.Max((int)MathF.Round(path.ArcLength() / unit) + 1, 2 * Units / Count)));
    }

    /// <summary>The longer side becomes 512. Proportions are kept, so a straight line stays one.</summary>
    private static Vector2[] Scale(Vector2[] points) => Array.ConvertAll(Panel.Fit([points])[0], point => point * Side);
}
