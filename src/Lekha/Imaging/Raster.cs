using System.Numerics;
using System.Numerics.Tensors;

namespace Lekha.Imaging;

/// <summary>A working image: how much ink each pixel holds, from 0 to 1. Pixel (x, y) covers the square from (x, y) to (x + 1, y + 1).</summary>
internal sealed class Raster(int width, int height)
{
    public int Width => width;

    public int Height => height;

    /// <summary>Rows from the top.</summary>
    public float[] Values { get; } = new float[width * height];

    /// <summary>Reads as 0 outside the image.</summary>
    public float this[int x, int y]
    {
        get => (uint)x < (uint)width && (uint)y < (uint)height ? Values[y * width + x] : 0;
        set => Values[y * width + x] = value;
    }

    public float Total => TensorPrimitives.Sum<float>(Values);

    public Span<float> Row(int y) => Values.AsSpan(y * width, width);

    /// <summary>The value at a position, between the centres of the four pixels around it.</summary>
    public float At(Vector2 position)
    {
        var (x, y) = (
            float.ConvertToIntegerNative<int>(MathF.Floor(position.X - 0.5f)),
            float.ConvertToIntegerNative<int>(MathF.Floor(position.Y - 0.5f))
        );
        var (across, down) = (position.X - 0.5f - x, position.Y - 0.5f - y);
        return float.Lerp(float.Lerp(this[x, y], this[x + 1, y], across), float.Lerp(this[x, y + 1], this[x + 1, y + 1], across), down);
    }

    /// <summary>The pixels that hold any ink, row by row.</summary>
    public IEnumerable<(int X, int Y)> InkPixels() =>
        Enumerable.Range(0, Values.Length).Where(i => Values[i] > 0).Select(i => (i % width, i / width));

    /// <summary>1 where there is at least this much ink, and 0 elsewhere.</summary>
    public Raster Threshold(float level)
    {
        var result = new Raster(width, height);
        for (var i = 0; i < Values.Length; i++)
        {
            result.Values[i] = Values[i] >= level ? 1 : 0;
        }

        return result;
    }

    /// <summary>Each pixel gives <paramref name="share"/> to both its neighbours, along x and then along y.</summary>
    public Raster Blur(float share)
    {
        var (across, result) = (new Raster(width, height), new Raster(width, height));
        TensorPrimitives.Multiply(Values, 1 - 2 * share, across.Values);
        for (var y = 0; y < height; y++)
        {
            Share(Row(y), across.Row(y), 1);
        }

        TensorPrimitives.Multiply(across.Values, 1 - 2 * share, result.Values);
        Share(across.Values, result.Values, width);
        return result;

        void Share(ReadOnlySpan<float> source, Span<float> target, int distance)
        {
            TensorPrimitives.MultiplyAdd(source[distance..], share, target[..^distance], target[..^distance]);
            TensorPrimitives.MultiplyAdd(source[..^distance], share, target[distance..], target[distance..]);
        }
    }

    /// <summary>Shrinking leaves a thin stroke faint. Spreading it and then darkening it makes it as wide as it should be.</summary>
    /// <param name="thickness">The strokes' width over the wanted one. From 1 up, nothing changes.</param>
    public Raster Widen(float thickness)
    {
        if (!(thickness is > 0 and < 1))
        {
            return this;
        }

        var result = Blur(0.25f * (1 - thickness));
        TensorPrimitives.Divide(result.Values, thickness, result.Values);
        TensorPrimitives.MinNumber(result.Values, 1, result.Values);
        return result;
    }

    /// <summary>A region at a new size. Each new pixel is the mean of all that it covers, so thin strokes survive shrinking.</summary>
    public Raster Resize(Box region, int newWidth, int newHeight) =>
        ResizeDown(region.Top, region.Height, newHeight).Transpose().ResizeDown(region.Left, region.Width, newWidth).Transpose();

    /// <summary>Black ink on white.</summary>
    public GrayImage ToImage() =>
        new(width, height, Array.ConvertAll(Values, value => (byte)MathF.Round(255 * (1 - Math.Clamp(value, 0, 1)))));

    public Raster Transpose()
    {
        var result = new Raster(height, width);
        for (var y = 0; y < height; y++)
        {
            var row = Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                result.Values[x * height + y] = row[x];
            }
        }

        return result;
    }

    private Raster ResizeDown(double start, double length, int newHeight)
    {
        // A window of one old pixel, slid between two of them, interpolates linearly when enlarging.
        var (result, step) = (new Raster(width, newHeight), length / newHeight);
        var window = Math.Max(step, 1);
        for (var i = 0; i < newHeight; i++)
        {
            var from = start + (i + 0.5) * step - window / 2;
            for (var y = Math.Max((int)Math.Floor(from), 0); y < Math.Min(from + window, height); y++)
            {
                var share = (float)((Math.Min(y + 1, from + window) - Math.Max(y, from)) / window);
                TensorPrimitives.MultiplyAdd(Row(y), share, result.Row(i), result.Row(i));
            }
        }

        return result;
    }
}
