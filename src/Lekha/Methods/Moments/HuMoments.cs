using Lekha.Imaging;

namespace Lekha.Methods.Moments;

/// <summary>The seven moment invariants (Hu 1962), which keep their values when a shape is moved, scaled or turned.</summary>
internal static class HuMoments
{
    public const int Count = 7;

    /// <summary>The degree of each invariant in the moments that it is made of.</summary>
    public static ReadOnlySpan<int> Degrees => [1, 2, 2, 2, 4, 3, 4];

    /// <summary>The mass of the ink in a zone of whole pixels, and its centre.</summary>
    public static (double Mass, double X, double Y) Centroid(Raster image, Box zone)
    {
        double mass = 0,
            sumX = 0,
            sumY = 0;
        ForEachPixel(image, zone, (x, y, ink) => (mass, sumX, sumY) = (mass + ink, sumX + ink * x, sumY + ink * y));
        return mass > 0 ? (mass, sumX / mass, sumY / mass) : (0, zone.CenterX, zone.CenterY);
    }

    /// <summary>All 0 for a zone with less than a pixel of ink.</summary>
    public static double[] Of(Raster image, Box zone)
    {
        var (mass, centerX, centerY) = Centroid(image, zone);
        if (mass < 1)
        {
            return new double[Count];
        }

        // npq is the normalised central moment η(p, q).
        double n20 = 0,
            n02 = 0,
            n11 = 0,
            n30 = 0,
            n03 = 0,
            n21 = 0,
            n12 = 0;
        var scale = Math.Sqrt(mass);
        ForEachPixel(image, zone, (column, row, ink) =>
        {
            var (x, y, share) = ((column - centerX) / scale, (row - centerY) / scale, ink / mass);
            (n20, n02, n11) = (n20 + share * x * x, n02 + share * y * y, n11 + share * x * y);
            (n30, n03) = (n30 + share * x * x * x, n03 + share * y * y * y);
            (n21, n12) = (n21 + share * x * x * y, n12 + share * x * y * y);
        });

        var (a, b, c, d) = (n30 + n12, n21 + n03, n30 - 3 * n12, 3 * n21 - n03);
        return
        [
            n20 + n02,
            (n20 - n02) * (n20 - n02) + 4 * n11 * n11,
            c * c + d * d,
            a * a + b * b,
            c * a * (a * a - 3 * b * b) + d * b * (3 * a * a - b * b),
            (n20 - n02) * (a * a - b * b) + 4 * n11 * a * b,
            d * a * (a * a - 3 * b * b) - c * b * (3 * a * a - b * b),
        ];
    }

    private static void ForEachPixel(Raster image, Box zone, Action<double, double, double> visit)
    {
        for (var y = (int)zone.Top; y < zone.Bottom; y++)
        {
            for (var x = (int)zone.Left; x < zone.Right; x++)
            {
                if (image[x, y] > 0)
                {
                    visit(x + 0.5, y + 0.5, image[x, y]);
                }
            }
        }
    }
}
