namespace Lekha.Layout;

/// <summary>Finds the strokes near a place without looking at all of them.</summary>
internal sealed class BlotIndex(IEnumerable<Blot> blots)
{
    /// <summary>More than a few lines of writing hold. It bounds the work on a page of thousands of overlaid strokes.</summary>
    private const int MostLookedAt = 1_500;

    private readonly Blot[] byHeight = [.. blots.OrderBy(blot => blot.Center.Y)];

    /// <summary>The strokes whose centre is between the region's top and bottom, and which reach into it from side to side.</summary>
    public IEnumerable<Blot> In(Box region)
    {
        var (first, end) = (FirstBelow(region.Top), FirstBelow(region.Bottom));
        for (int i = first, stride = (end - first) / MostLookedAt + 1; i < end; i += stride)
        {
            if (Blot.Gap(byHeight[i].Box, region) <= 0)
            {
                yield return byHeight[i];
            }
        }
    }

    private int FirstBelow(double y)
    {
        var (low, high) = (0, byHeight.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = byHeight[middle].Center.Y < y ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
