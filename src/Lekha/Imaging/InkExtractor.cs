namespace Lekha.Imaging;

/// <summary>Tells ink from paper in an evenly lit image, whichever of the two is darker.</summary>
internal static class InkExtractor
{
    /// <summary>In grey levels. With less contrast than this, the image is blank paper.</summary>
    public const int FaintestInk = 24;

    /// <summary>The share of the contrast that is taken for the paper's own grain.</summary>
    private const float Grain = 0.12f;

    public static Raster Extract(GrayImage image)
    {
        var pixels = image.Pixels.AsSpan();
        var counts = new int[256];
        foreach (var level in pixels)
        {
            counts[level]++;
        }

        var split = OtsuThreshold(counts);
        var (dark, light) = (counts[..split], counts[split..]);
        var isInkDark = DarkShareOfEdge(image, split) + 0.5 * dark.Sum() / pixels.Length < 0.75;
        var (paper, ink) = isInkDark
            ? (split + Quantile(light, 0.5), Quantile(dark, 0.3))
            : (Quantile(dark, 0.5), split + Quantile(light, 0.7));

        var raster = new Raster(image.Width, image.Height);
        if (split > 0 && Math.Abs(ink - paper) >= FaintestInk)
        {
            for (var i = 0; i < pixels.Length; i++)
            {
                raster.Values[i] = Math.Clamp(((float)(pixels[i] - paper) / (ink - paper) - Grain) / (1 - Grain), 0, 1);
            }
        }

        return raster;
    }

    /// <summary>The first level of the lighter class, where the two classes differ most (Otsu 1979); 0 for a flat image.</summary>
    private static int OtsuThreshold(int[] counts)
    {
        double total = 0,
            sum = 0,
            below = 0,
            sumBelow = 0;
        for (var level = 0; level < counts.Length; level++)
        {
            (total, sum) = (total + counts[level], sum + (double)level * counts[level]);
        }

        var (best, bestSpread) = (0, 0.0);
        for (var level = 0; level < counts.Length - 1; level++)
        {
            (below, sumBelow) = (below + counts[level], sumBelow + (double)level * counts[level]);
            var difference = sumBelow / below - (sum - sumBelow) / (total - below);
            if (below * (total - below) * difference * difference is var spread && spread > bestSpread)
            {
                (best, bestSpread) = (level + 1, spread);
            }
        }

        return best;
    }

    private static double DarkShareOfEdge(GrayImage image, int split)
    {
        int IsDark(int x, int y) => image.Pixels[y * image.Width + x] < split ? 1 : 0;
        var dark =
            Enumerable.Range(0, image.Width).Sum(x => IsDark(x, 0) + IsDark(x, image.Height - 1))
            + Enumerable.Range(0, image.Height).Sum(y => IsDark(0, y) + IsDark(image.Width - 1, y));
        return dark / (2.0 * (image.Width + image.Height));
    }

    /// <summary>The index below which a share of a histogram lies.</summary>
    public static int Quantile(int[] counts, double share)
    {
        var (index, remaining) = (0, share * counts.Sum());
        while (index < counts.Length - 1 && (remaining -= counts[index]) > 0)
        {
            index++;
        }

        return index;
    }
}
