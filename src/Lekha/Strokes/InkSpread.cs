using System.Numerics;

namespace Lekha.Strokes;

/// <summary>The centre and second moments of ink, weighted by arc length so that the sampling rate does not matter.</summary>
internal readonly record struct InkSpread(Vector2 Center, double VarianceX, double VarianceY, double Covariance, double ArcLength)
{
    public float DeviationY => (float)Math.Sqrt(VarianceY);

    /// <summary>The direction of the long axis in radians, in (-π/2, π/2]; positive runs down to the right.</summary>
    public double Angle => Math.Atan2(2 * Covariance, VarianceX - VarianceY) / 2;

    /// <summary>The variance along the long axis over that across it: 1 for a circle, in the hundreds for a line of text.</summary>
    public double Elongation
    {
        get
        {
            var (mean, reach) = ((VarianceX + VarianceY) / 2, double.Hypot((VarianceX - VarianceY) / 2, Covariance));
            return mean > 0 ? (mean + reach) / Math.Max(mean - reach, mean * 1e-9) : 1;
        }
    }

    public static InkSpread Of(IEnumerable<Vector2[]> paths)
    {
        double total = 0,
            x = 0,
            y = 0,
            xx = 0,
            yy = 0,
            xy = 0;
        Vector2? origin = null;
        foreach (var path in paths)
        {
            origin ??= path[0];
            for (var i = 0; i < path.Length; i++)
            {
                var step = path[i] - path[Math.Max(i - 1, 0)];
                var middle = path[i] - step / 2 - origin.Value;

                // The tiny extra weight gives ink of dots alone a centre. A segment's own variance is its length squared over 12.
                var weight = step.Length() + 1e-20;
                total += weight;
                x += weight * middle.X;
                y += weight * middle.Y;
                xx += weight * ((double)middle.X * middle.X + step.X * step.X / 12);
                yy += weight * ((double)middle.Y * middle.Y + step.Y * step.Y / 12);
                xy += weight * ((double)middle.X * middle.Y + step.X * step.Y / 12);
            }
        }

        if (origin is null)
        {
            return default;
        }

        (x, y) = (x / total, y / total);
        var center = origin.Value + new Vector2((float)x, (float)y);
        return new InkSpread(center, Math.Max(xx / total - x * x, 0), Math.Max(yy / total - y * y, 0), xy / total - x * y, total);
    }
}
