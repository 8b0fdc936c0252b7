using System.Numerics;

namespace Lekha.Methods.Skeleton;

/// <summary>
/// Sets of quadrants as bits. Quadrant 1 is the upper right and the rest follow anticlockwise; quadrant n is the bit 2ⁿ⁻¹.
/// A point may be in a dictionary's place when their masks share a bit.
/// </summary>
internal static class QuadrantMasks
{
    /// <param name="offset">From the middle of the frame.</param>
    /// <param name="tolerance">A point this near to a dividing line is in the quadrants on both its sides.</param>
    public static byte Of(Vector2 offset, float tolerance = 0)
    {
        var columns = (offset.X >= -tolerance ? 0b1001 : 0) | (offset.X < tolerance ? 0b0110 : 0);
        var rows = (offset.Y < tolerance ? 0b0011 : 0) | (offset.Y >= -tolerance ? 0b1100 : 0);
        return (byte)(columns & rows);
    }

    /// <summary>From the paper's notation without its brackets: "1 23" is one point in quadrant 1, and one in 2 or 3.</summary>
    public static byte[] Parse(string places) =>
        [.. places.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(place => (byte)place.Sum(quadrant => 1 << quadrant - '1'))];

    /// <summary>In the paper's notation, such as [1][2|3].</summary>
    public static string Format(byte[] masks) =>
        masks.Length == 0
            ? "none"
            : string.Concat(
                masks
                    .Order()
                    .Select(mask => $"[{string.Join('|', Enumerable.Range(1, 4).Where(quadrant => (mask >> quadrant - 1 & 1) == 1))}]")
            );

    /// <summary>How many points and places are left over in the best pairing, whatever their order (Kuhn's augmenting paths).</summary>
    public static int Unpaired(ReadOnlySpan<byte> points, ReadOnlySpan<byte> places)
    {
        Span<int> holders = stackalloc int[places.Length];
        holders.Fill(-1);
        var pairs = 0;
        for (var point = 0; point < points.Length; point++)
        {
            var tried = 0;
            pairs += Seat(point, points, places, holders, ref tried) ? 1 : 0;
        }

        return points.Length + places.Length - 2 * pairs;
    }

    private static bool Seat(int point, ReadOnlySpan<byte> points, ReadOnlySpan<byte> places, Span<int> holders, ref int tried)
    {
        for (var place = 0; place < places.Length; place++)
        {
            if ((points[point] & places[place]) != 0 && (tried >> place & 1) == 0)
            {
                tried |= 1 << place;
                if (holders[place] < 0 || Seat(holders[place], points, places, holders, ref tried))
                {
                    holders[place] = point;
                    return true;
                }
            }
        }

        return false;
    }
}
