using System.Numerics;
using Lekha.Characters;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Training.Characters;

/// <summary>Makes a character look as if another person wrote it with another pen, and turns it into a network's input.</summary>
internal sealed class GlyphAugmenter(GlyphInput input)
{
    public float[] Vary(Specimen specimen, Warp warp, Random random) =>
        specimen.Paths is { } paths ? Vary(paths, warp, random)
        : random.Happens(0.3) ? AsImage(Centered(specimen.Skeleton).Map(warp.Apply), random)
        : Values(input.Frame.Fit(Reink(Resample(specimen.Image!, warp), random)));

    /// <summary>An image with its own strokes.</summary>
    public float[] Bend(Specimen image, Warp warp) => Values(input.Frame.Fit(Resample(image.Image!, warp)));

    public float[] Vary(Vector2[][] paths, Warp warp, Random random)
    {
        // Habits and devices are changed at the scale of a line of text, where a letter is about four units high.
        var shifted = Array.ConvertAll(Centered(paths), path => Shift(path, random));
        var varied = InkAugmenter.Redigitize(InkAugmenter.Restroke(shifted.Map(point => 3.5f * warp.Apply(point)), random), random);
        if (random.Happens(input.SeesMotion ? 0.15 : 0.5))
        {
            return AsImage(varied, random);
        }

        var values = new float[input.Length];
        input.Write(Array.ConvertAll(varied, path => random.Happens(0.03) ? [.. Enumerable.Reverse(path)] : path), values);
        return values;
    }

    /// <summary>In the square from -1 to 1.</summary>
    public static Vector2[][] Centered(Vector2[][] paths)
    {
        var box = paths.Bounds();
        var (center, half) = (new Vector2((float)box.CenterX, (float)box.CenterY), (float)Math.Max(box.LongerSide / 2, 1e-9));
        return paths.Map(point => (point - center) / half);
    }

    private static Vector2[] Shift(Vector2[] path, Random random)
    {
        var offset = new Vector2(random.Bell(0.035), random.Bell(0.035));
        return Array.ConvertAll(path, point => point + offset);
    }

    /// <summary>Thins or thickens the strokes by cutting their soft edges at another level.</summary>
    private static Raster Reink(Raster image, Random random)
    {
        if (random.Happens(0.5))
        {
            return image;
        }

        var (level, hardness) = (random.Between(0.15, 0.65), random.Between(1.5, 6));
        var result = image.Blur(random.Happens(0.4) ? 0.25f : 0);
        for (var i = 0; i < result.Values.Length; i++)
        {
            result.Values[i] = Math.Clamp((result.Values[i] - level) * hardness + Math.Min(0.5f, level * hardness), 0, 1);
        }

        // Faint strokes would break up.
        return result.Total > 0.7f * image.Total ? result : image;
    }

    private Raster Resample(Raster image, Warp warp)
    {
        const float Reach = 1.35f;
        const int Knots = 8;
        var size = 2 * input.Frame.Size - 8;
        var (result, center) = (new Raster(size, size), new Vector2(image.Width, image.Height) / 2);
        Vector2 Source(int x, int y) =>
            center + Math.Max(center.X, center.Y) * warp.Apply((new Vector2(x, y) * (2f / size) - Vector2.One) * Reach);
        for (var y = 0; y < size; y++)
        {
            // The warp is smooth, so it is worked out only at knots.
            var to = Source(0, y);
            for (var knot = 0; knot < size; knot += Knots)
            {
                (var from, to) = (to, Source(knot + Knots, y));
                for (var x = 0; x < Knots; x++)
                {
                    result[knot + x, y] = image.At(Vector2.Lerp(from, to, (float)x / Knots));
                }
            }
        }

        return result;
    }

    private float[] AsImage(Vector2[][] paths, Random random)
    {
        var frame = input.Frame with { PenWidth = input.Frame.PenWidth * (random.Happens(0.5) ? 1 : random.Between(0.7, 1.9)) };
        var glyph = frame.Draw(frame.Place(paths));
        return Values(random.Happens(0.3) ? glyph.Blur(random.Between(0.05, 0.2)) : glyph);
    }

    private float[] Values(Raster glyph)
    {
        var values = new float[input.Length];
        input.Write(glyph, values);
        return values;
    }
}
