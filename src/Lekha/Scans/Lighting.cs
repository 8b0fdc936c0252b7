using System.Numerics.Tensors;
using Lekha.Imaging;

namespace Lekha.Scans;

/// <summary>From a picture to how dark each pixel is beside the paper around it, whatever the light and whichever is the brighter.</summary>
internal static class Lighting
{
    /// <summary>A picture is shrunk to about this many pixels, which is 190 dots an inch for an A4 page.</summary>
    private const int WorkingPixels = 3_500_000;

    /// <summary>Brightness from just above 0 to 1, with the writing dark, and how many times smaller than the image it is.</summary>
    public static (Raster Brightness, int Shrink) Brightness(GrayImage image)
    {
        var shrink = Math.Min(
            (int)Math.Ceiling(Math.Sqrt((double)image.Width * image.Height / WorkingPixels) - 0.1),
            Math.Min(image.Width, image.Height)
        );
        shrink = Math.Max(shrink, 1);
        var (result, sums, row) = (new Raster(image.Width / shrink, image.Height / shrink), new float[image.Width], new float[image.Width]);
        for (var y = 0; y < result.Height; y++)
        {
            Array.Clear(sums);
            for (var i = 0; i < shrink; i++)
            {
                TensorPrimitives.ConvertChecked<byte, float>(image.Pixels.AsSpan((y * shrink + i) * image.Width, image.Width), row);
                TensorPrimitives.Add(sums, row, sums);
            }

            var target = result.Row(y);
            for (var x = 0; x < target.Length * shrink; x++)
            {
                target[x / shrink] += sums[x];
            }
        }

        var gain = 1f / (256 * shrink * shrink);
        var isLight = IsWritingLight(result);
        TensorPrimitives.Multiply(result.Values, isLight ? -gain : gain, result.Values);
        TensorPrimitives.Add(result.Values, isLight ? 1 : 1 / 256f, result.Values);
        return (result, shrink);
    }

    /// <summary>0 on bare paper, in light or in shadow, and 1 where the ink is black.</summary>
    public static Raster Darkness(Raster brightness)
    {
        // The square must be wider than any stroke. A stroke takes up more of a small picture, which holds only a word.
        var side = Math.Min(brightness.Width, brightness.Height);
        var paper = Morphology.Close(brightness.Blur(0.2f), Math.Max(side / 40, Math.Min(side / 5, 20)) + 1);
        TensorPrimitives.MaxNumber(paper.Values, 0.12f, paper.Values);
        TensorPrimitives.Divide(brightness.Values, paper.Values, paper.Values);
        TensorPrimitives.Subtract(1, paper.Values, paper.Values);
        return paper;
    }

    /// <summary>Writing is the few pixels that differ much from their surroundings, so it sets the sign of the third moment.</summary>
    private static bool IsWritingLight(Raster image)
    {
        var cell = Math.Clamp(Math.Min(image.Width, image.Height), 1, 48);
        var skew = 0.0;
        for (var top = 0; top + cell <= image.Height; top += cell)
        {
            for (var left = 0; left + cell <= image.Width; left += cell)
            {
                var mean =
                    Enumerable.Range(top, cell).Sum(y => TensorPrimitives.Sum<float>(image.Row(y).Slice(left, cell))) / (cell * cell);
                var cubes = 0f;
                for (var y = top; y < top + cell; y++)
                {
                    foreach (var value in image.Row(y).Slice(left, cell))
                    {
                        cubes += (value - mean) * (value - mean) * (value - mean);
                    }
                }

                // The root keeps the few cells on the edge of a sheet from outvoting the many with writing.
                skew += Math.Cbrt(cubes);
            }
        }

        return skew > 0;
    }
}
