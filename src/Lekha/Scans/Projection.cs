using System.Numerics;
using Lekha.Imaging;

namespace Lekha.Scans;

/// <summary>A perspective map of the plane. The third row and column of the matrix are not used.</summary>
internal readonly record struct Projection(Matrix4x4 Matrix)
{
    public static Projection Of(Matrix3x2 affine) => new(new Matrix4x4(affine));

    /// <summary>From a rectangle at the origin to four corners, clockwise from the top left (Heckbert 1989).</summary>
    public static Projection OntoCorners(Vector2 size, Vector2[] corners)
    {
        var (right, bottom, twist) = (corners[1] - corners[2], corners[3] - corners[2], corners[0] - corners[1] + corners[2] - corners[3]);
        var (g, h) = (
            Vector2.Cross(twist, bottom) / Vector2.Cross(right, bottom),
            Vector2.Cross(right, twist) / Vector2.Cross(right, bottom)
        );
        var (across, down) = (corners[1] * (1 + g) - corners[0], corners[3] * (1 + h) - corners[0]);
        var fromUnit = new Matrix4x4(across.X, across.Y, 0, g, down.X, down.Y, 0, h, 0, 0, 1, 0, corners[0].X, corners[0].Y, 0, 1);
        return Of(Matrix3x2.CreateScale(Vector2.One / size)).Then(new Projection(fromUnit));
    }

    public Projection Then(Projection next) => new(Matrix * next.Matrix);

    public Vector2 Map(Vector2 point)
    {
        var mapped = Vector4.Transform(point, Matrix);
        return mapped.AsVector2() / mapped.W;
    }

    /// <summary>A new image in which each pixel shows the place in the source that it maps to.</summary>
    public Raster Sample(Raster source, Vector2 size)
    {
        var result = new Raster((int)size.X, (int)size.Y);
        for (var y = 0; y < result.Height; y++)
        {
            var row = result.Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                row[x] = source.At(Map(new Vector2(x + 0.5f, y + 0.5f)));
            }
        }

        return result;
    }
}
