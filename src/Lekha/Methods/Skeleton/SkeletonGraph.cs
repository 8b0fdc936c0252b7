using System.Numerics;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Methods.Skeleton;

/// <summary>A skeleton as branches between end points and T-points. Positions are the centres of pixels.</summary>
internal sealed class SkeletonGraph
{
    /// <summary>In pixels. Thinning leaves a shorter branch at a sharp corner or a blunt end, and it is no stroke.</summary>
    private const float LongestSpur = 4.6f;

    /// <summary>In pixels. Thinning splits one crossing into two T-points no farther apart than this.</summary>
    private const float WidestSplit = 4.3f;

    public SkeletonGraph(Raster skeleton)
    {
        Pixels = skeleton;
        Branches = Trace(skeleton);
        bool IsEnd(Vector2 point) => Degree(skeleton, point) == 1;
        for (
            var pass = 0;
            pass < 3
                && Branches.FindAll(branch => IsEnd(branch[0]) != IsEnd(branch[^1]) && branch.ArcLength() < LongestSpur) is [_, ..] spurs;
            pass++
        )
        {
            // Of a fork of two spurs only the shorter goes, so that the stroke keeps its length.
            foreach (var spur in spurs.OrderBy(Polyline.ArcLength).DistinctBy(spur => IsEnd(spur[0]) ? spur[^1] : spur[0]).ToList())
            {
                Array.ForEach(IsEnd(spur[0]) ? spur[..^1] : spur[1..], point => skeleton[(int)point.X, (int)point.Y] = 0);
            }

            Pixels = skeleton = Thinning.Skeleton(skeleton);
            Branches = Trace(skeleton);
        }

        var points = skeleton.InkPixels().Select(Center).ToList();
        Ends = points.FindAll(IsEnd);
        Junctions = Merge(points.FindAll(point => Degree(skeleton, point) > 2));
    }

    /// <summary>The skeleton without its spurs.</summary>
    public Raster Pixels { get; }

    /// <summary>A loop without a T-point starts and ends on the same pixel.</summary>
    public List<Vector2[]> Branches { get; }

    public List<Vector2> Ends { get; }

    public List<Vector2> Junctions { get; }

    private static Vector2 Center((int X, int Y) pixel) => new(pixel.X + 0.5f, pixel.Y + 0.5f);

    private static int Degree(Raster skeleton, Vector2 point) => BitOperations.PopCount((uint)Links(skeleton, point));

    /// <summary>The neighbours as bits. One at a corner does not count where one at a side leads to it, or every step would be a fork.</summary>
    private static int Links(Raster skeleton, Vector2 point)
    {
        const int Sides = 0b01010101;
        var all = Thinning.Neighbourhood(skeleton, (int)point.X, (int)point.Y);
        var sides = all & Sides;
        return all & ~(sides << 1 | sides >> 1 | sides << 7);
    }

    private static List<Vector2[]> Trace(Raster skeleton)
    {
        var (branches, walked) = (new List<Vector2[]>(), new HashSet<(Vector2, Vector2)>());
        bool Step(List<Vector2> path)
        {
            var (from, links) = (path[^1], Links(skeleton, path[^1]));
            for (var i = 0; i < Thinning.Around.Length; i++)
            {
                var to = from + new Vector2(Thinning.Around[i].X, Thinning.Around[i].Y);
                if ((links >> i & 1) == 1 && walked.Add((from, to)) && walked.Add((to, from)))
                {
                    path.Add(to);
                    return true;
                }
            }

            return false;
        }

        // Ends and T-points come first, so that only plain loops start elsewhere.
        foreach (var start in skeleton.InkPixels().Select(Center).OrderBy(point => Degree(skeleton, point) == 2))
        {
            for (List<Vector2> path = [start]; Step(path); path = [start])
            {
                while (Degree(skeleton, path[^1]) == 2 && Step(path)) { }

                branches.Add([.. path]);
            }
        }

        return branches;
    }

    private static List<Vector2> Merge(List<Vector2> junctions)
    {
        var groups = new List<List<Vector2>>();
        foreach (var junction in junctions)
        {
            var near = groups.FindAll(group => group.Exists(other => Vector2.Distance(other, junction) <= WidestSplit));
            groups.RemoveAll(near.Contains);
            groups.Add([junction, .. near.SelectMany(group => group)]);
        }

        return groups.ConvertAll(group => group.Aggregate(Vector2.Add) / group.Count);
    }
}
