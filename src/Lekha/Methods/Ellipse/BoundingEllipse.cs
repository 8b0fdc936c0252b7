using System.Numerics;

namespace Lekha.Methods.Ellipse;

/// <summary>The ellipse about a character's centroid whose axes reach its farthest points. y grows downward.</summary>
/// <param name="Center">The centroid.</param>
/// <param name="FarthestInX">The point whose x is farthest from the centroid's.</param>
/// <param name="FarthestInY">The point whose y is farthest from the centroid's.</param>
internal sealed record BoundingEllipse(Vector2 Center, Vector2 FarthestInX, Vector2 FarthestInY)
{
    /// <summary>Half the ellipse's own x axis.</summary>
    public float RadiusX => Vector2.Distance(Center, FarthestInX);

    /// <summary>Half the ellipse's own y axis.</summary>
    public float RadiusY => Vector2.Distance(Center, FarthestInY);

    public bool IsMajorAxisX => RadiusX > RadiusY;

    /// <summary>The turn, in degrees anticlockwise on the page, that lays the major axis through its farthest point.</summary>
    public double Tilt
    {
        get
        {
            // θ is positive when the point is up-left or down-right of the centroid (cases 1 and 2), and negative otherwise.
            var reach = (IsMajorAxisX ? FarthestInX : FarthestInY) - Center;
            var theta = reach.X == 0 ? 90 : double.RadiansToDegrees(Math.Atan(reach.Y / reach.X));
            return IsMajorAxisX ? -theta
                : theta > 0 ? 90 - theta
                : -(theta + 90);
        }
    }

    /// <summary>From the ellipse's own axes, centred on the origin, to the page.</summary>
    public Matrix3x2 ToPage => Matrix3x2.CreateRotation((float)double.DegreesToRadians(-Tilt)) * Matrix3x2.CreateTranslation(Center);

    public static BoundingEllipse Around(Vector2[] points)
    {
        var center = points.Aggregate(Vector2.Add) / points.Length;
        return new BoundingEllipse(
            center,
            points.MaxBy(point => Math.Abs(point.X - center.X)),
            points.MaxBy(point => Math.Abs(point.Y - center.Y))
        );
    }

    /// <summary>For each point, its quadrant between the tilted axes: 0 is the upper right, and the rest follow anticlockwise.</summary>
    public int[] Quadrants(Vector2[] points)
    {
        Matrix3x2.Invert(ToPage, out var toOwn);
        return Array.ConvertAll(points, point => Vector2.Transform(point, toOwn) switch
            {
                { Y: <= 0, X: >= 0 } => 0,
                { Y: <= 0 } => 1,
                { X: < 0 } => 2,
                _ => 3,
            });
    }
}
