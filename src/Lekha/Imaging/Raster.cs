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

    /// <summary>The value at a position, between the centres of the four pixels around it.</summary>
    public float At(Vector2 position)
    {
        var (x, y) = ((int)MathF.Floor(position.X - 0.5f), (int)MathF.Floor(position.Y - 0.5f));
        var (across, down) = (position.X - 0.5f - x, position.Y - 0.5f - y);
        return float.Lerp(float.Lerp(this[x, y], this[x + 1, y], across), float.Lerp(this[x, y + 1], this[x + 1, y + 1], across), down);
    }

    /// <summary>The extent of the pixels that are at least <paramref name="threshold"/>; empty when there are none.</summary>
    public Box Bounds(float threshold = 0.35f)
    {
        var (left, top, right, bottom) = (width, height, 0, 0);
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                if (Values[y * width + x] >= threshold)
                {
                    (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x + 1), y + 1);
                }
            }
        }

        return right == 0 ? default : new Box(left, top, right, bottom);
    }

    /// <summary>A region at a new size. Each new pixel is the mean of all that it covers, so thin strokes survive shrinking.</summary>
    public Raster Resize(Box region, int newWidth, int newHeight)
    {
        var (columns, result) = (new Raster(height, newWidth), new Raster(newWidth, newHeight));
        ResizeRowsAndTranspose(this, region.Left, region.Width, columns);
        ResizeRowsAndTranspose(columns, region.Top, region.Height, result);
        return result;
    }

    /// <summary>Black ink on white.</summary>
    public GrayImage ToImage() => new(width, height, Array.ConvertAll(Values, value => (byte)MathF.Round(255 * (1 - Math.Clamp(value, 0, 1)))));

    private static void ResizeRowsAndTranspose(Raster source, double start, double length, Raster target)
    {
        // A window of one old pixel, slid between two of them, interpolates linearly when enlarging.
        var step = length / target.Height;
        var window = Math.Max(step, 1);
        for (var i = 0; i < target.Height; i++)
        {
            var from = start + (i + 0.5) * step - window / 2;
            for (var x = Math.Max((int)Math.Floor(from), 0); x < Math.Min(from + window, source.Width); x++)
            {
                var share = (float)((Math.Min(x + 1, from + window) - Math.Max(x, from)) / window);
                for (var y = 0; y < source.Height; y++)
                {
                    target.Values[i * target.Width + y] += share * source.Values[y * source.Width + x];
                }
            }
        }
    }
}
