using System.Numerics;

namespace Lekha.Methods.Ellipse;

/// <summary>The four features of the ellipse method, in the units of the 512 square.</summary>
internal sealed class EllipseFeatures
{
    public EllipseFeatures(EllipsePoints path)
    {
        (Path, Ellipse) = (path, BoundingEllipse.Around(path.Points));
        Quadrants = Ellipse.Quadrants(path.Points);
        Distances = Array.ConvertAll(path.Points, point => Vector2.Distance(point, Ellipse.Center));
        Angles = Array.ConvertAll(path.Points, point =>
            (MathF.Atan2(Ellipse.Center.Y - point.Y, point.X - Ellipse.Center.X) + MathF.Tau) % MathF.Tau
        );
        for (var i = 0; i < Quadrants.Length; i++)
        {
            Counts[Quadrants[i]]++;
            if (i > 0 && Quadrants[i - 1] == Quadrants[i] && path.Strokes[i - 1] == path.Strokes[i])
            {
                Chords[Quadrants[i]] += Vector2.Distance(path.Points[i - 1], path.Points[i]);
            }
        }
    }

    public EllipsePoints Path { get; }

    public BoundingEllipse Ellipse { get; }

    /// <summary>For each point, from 0 to 3.</summary>
    public int[] Quadrants { get; }

    /// <summary>Of each point from the centroid.</summary>
    public float[] Distances { get; }

    /// <summary>Of each point about the centroid, in radians anticlockwise from the page's x axis.</summary>
    public float[] Angles { get; }

    /// <summary>The points in each quadrant.</summary>
    public float[] Counts { get; } = new float[4];

    /// <summary>For each quadrant, the summed chords between successive points of one stroke inside it.</summary>
    public float[] Chords { get; } = new float[4];

    public static EllipseFeatures Of(Vector2[][] paths) => new(EllipsePoints.Of(paths));
}
