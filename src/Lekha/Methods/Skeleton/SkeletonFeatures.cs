using System.Numerics;
using Lekha.Imaging;

namespace Lekha.Methods.Skeleton;

/// <summary>Every stage from a character to its end points, T-points and corners.</summary>
internal sealed class SkeletonFeatures
{
    public const int Size = 25;

    /// <summary>More points of one kind than this are a scribble, and are not matched.</summary>
    private const int MostPoints = 12;

    /// <summary>The course is kept for this many zones along each side.</summary>
    private const int Zones = 4;

    private static readonly GlyphFrame Frame = new(Size, 2.1f);

    public SkeletonFeatures(Handwriting character)
    {
        Binary = Frame.Render(character).Threshold(0.45f);
        Smooth = Smoothed(Binary);
        Graph = new SkeletonGraph(Thinning.Skeleton(Smooth));
        CornerPoints = [.. Graph.Branches.SelectMany(Corners.Of)];
    }

    public Raster Binary { get; }

    public Raster Smooth { get; }

    public SkeletonGraph Graph { get; }

    public List<Vector2> CornerPoints { get; }

    public static byte[] Masks(List<Vector2> points, float tolerance = 0) =>
        [.. points.Take(MostPoints).Select(point => QuadrantMasks.Of(point - new Vector2(Size / 2f), tolerance)).Order()];

    /// <summary>[zones, zones, 4 headings], of length 1: where the skeleton runs, and which way.</summary>
    public float[] Course()
    {
        var course = new float[Zones * Zones * 4];
        foreach (var branch in Graph.Branches)
        {
            for (var i = 0; i < branch.Length; i++)
            {
                var travel = branch[Math.Min(i + 2, branch.Length - 1)] - branch[Math.Max(i - 2, 0)];
                var heading = (MathF.Atan2(travel.Y, travel.X) / MathF.PI + 1) * 4;
                var zone = Vector2.Clamp(
                    (branch[i] - new Vector2(3)) * (Zones - 1) / (Size - 6),
                    Vector2.Zero,
                    new Vector2(Zones - 1.001f)
                );
                for (var corner = 0; corner < 8; corner++)
                {
                    var (x, y, h) = ((int)zone.X + (corner & 1), (int)zone.Y + (corner >> 1 & 1), (int)heading + (corner >> 2));
                    course[(y * Zones + x) * 4 + h % 4] +=
                        (1 - Math.Abs(zone.X - x)) * (1 - Math.Abs(zone.Y - y)) * (1 - Math.Abs(heading - h));
                }
            }
        }

        var total = course.Sum() + 1e-9f;
        return Array.ConvertAll(course, share => MathF.Sqrt(share / total));
    }

    /// <summary>Fills a pinhole or notch with ink on three of its four sides, and clears a pixel with at most one neighbour.</summary>
    private static Raster Smoothed(Raster binary)
    {
        var result = new Raster(Size, Size);
        for (var y = 0; y < Size; y++)
        {
            for (var x = 0; x < Size; x++)
            {
                var around = (uint)Thinning.Neighbourhood(binary, x, y);
                result[x, y] =
                    (binary[x, y] > 0 ? BitOperations.PopCount(around) > 1 : BitOperations.PopCount(around & 0b01010101) >= 3) ? 1 : 0;
            }
        }

        return result;
    }
}
