using System.Numerics.Tensors;

namespace Lekha.Imaging;

/// <summary>The largest or smallest value in a square around each pixel, in time that grows only with the logarithm of its radius.</summary>
internal static class Morphology
{
    private delegate void Combine(ReadOnlySpan<float> first, ReadOnlySpan<float> second, Span<float> result);

    /// <summary>Fills every dark mark narrower than the square with the brightness around it, and leaves wider ones as they are.</summary>
    public static Raster Close(Raster brightness, int radius) => Erode(Dilate(brightness, radius), radius);

    public static Raster Dilate(Raster image, int radius) => Spread(image, radius, TensorPrimitives.MaxNumber);

    public static Raster Erode(Raster image, int radius) => Spread(image, radius, TensorPrimitives.MinNumber);

    private static Raster Spread(Raster image, int radius, Combine combine)
    {
        var (result, before) = (new Raster(image.Width, image.Height), new float[image.Values.Length]);
        image.Values.CopyTo(result.Values, 0);
        for (var reach = 0; reach < radius;)
        {
            var step = Math.Min(reach + 1, radius - reach);
            Shift(result.Values, step * image.Width);
            for (var y = 0; y < image.Height; y++)
            {
                Shift(result.Row(y), step);
            }

            reach += step;
        }

        return result;

        void Shift(Span<float> values, int distance)
        {
            if (distance < values.Length)
            {
                var old = before.AsSpan(0, values.Length);
                values.CopyTo(old);
                combine(old[distance..], values[..^distance], values[..^distance]);
                combine(old[..^distance], values[distance..], values[distance..]);
            }
        }
    }
}
