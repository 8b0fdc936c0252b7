namespace Lekha.Imaging;

/// <summary>Peels ink down to lines one pixel wide, keeping every loop and connection (Guo and Hall 1989).</summary>
internal static class Thinning
{
    /// <summary>The eight neighbours, clockwise from the one above. Bit i of a neighbourhood is the i-th.</summary>
    public static readonly (int X, int Y)[] Around = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

    /// <summary>For each of the two alternating passes, whether a pixel with a given neighbourhood goes.</summary>
    private static readonly bool[][] Removable =
    [
        .. Enumerable.Range(0, 2).Select(pass => Enumerable.Range(0, 256).Select(bits => IsRemovable(bits, pass)).ToArray()),
    ];

    /// <summary>Pixels of a half or more are ink. The result holds only 0 and 1.</summary>
    public static Raster Skeleton(Raster ink)
    {
        var skeleton = ink.Threshold(0.5f);
        var (left, going) = (skeleton.InkPixels().ToList(), new List<(int X, int Y)>());
        for (var (pass, idle) = (0, 0); idle < 2; pass ^= 1)
        {
            going.Clear();
            foreach (var (x, y) in left)
            {
                if (Removable[pass][Neighbourhood(skeleton, x, y)])
                {
                    going.Add((x, y));
                }
            }

            going.ForEach(pixel => skeleton[pixel.X, pixel.Y] = 0);
            left.RemoveAll(pixel => skeleton[pixel.X, pixel.Y] == 0);
            idle = going.Count == 0 ? idle + 1 : 0;
        }

        return skeleton;
    }

    public static int Neighbourhood(Raster image, int x, int y)
    {
        var bits = 0;
        for (var i = 0; i < Around.Length; i++)
        {
            bits |= image[x + Around[i].X, y + Around[i].Y] > 0 ? 1 << i : 0;
        }

        return bits;
    }

    /// <summary>The pixel joins no two separate groups of neighbours, is no end of a line, and lies on this pass's side.</summary>
    private static bool IsRemovable(int bits, int pass)
    {
        bool Has(int i) => (bits >> (i % 8) & 1) == 1;
        int[] sides = [0, 2, 4, 6];
        var groups = sides.Count(i => !Has(i) && (Has(i + 1) || Has(i + 2)));
        var neighbours = Math.Min(sides.Count(i => Has(i) || Has(i + 1)), sides.Count(i => Has(i) || Has(i + 7)));
        var isSheltered = pass == 0 ? (Has(4) || Has(5) || !Has(7)) && Has(6) : (Has(0) || Has(1) || !Has(3)) && Has(2);
        return groups == 1 && neighbours is 2 or 3 && !isSheltered;
    }
}
