using System.Numerics;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Training.ImageLines;

/// <summary>Draws a line as it is left after a scan has been cleaned: by some pen, at some resolution, with some dirt.</summary>
internal static class Paper
{
    /// <param name="paths">In deviations of the line's y, about y = 0.</param>
    /// <param name="widestPen">In the same unit.</param>
    /// <param name="random">The source of every choice.</param>
    public static Raster Draw(Vector2[][] paths, float widestPen, Random random)
    {
        paths = [.. paths, .. Dirt(paths, random)];
        var (box, scale) = (paths.Bounds(), random.Between(4, 9));
        var corner = new Vector2((float)box.Left, (float)box.Top) - new Vector2(0.8f);
        var raster = new Raster((int)((box.Width + 1.6) * scale) + 1, (int)((box.Height + 1.6) * scale) + 1);
        var pen = scale * 0.14f * MathF.Pow(widestPen / 0.14f, random.NextSingle());
        foreach (var path in paths.Map(point => (point - corner) * scale))
        {
            Pen.Draw(raster, [path], Math.Max(pen * random.Factor(0.12), 0.8f));
        }

        raster = random.Happens(0.4) ? raster.Blur(random.Between(0.05, 0.25)) : raster;
        Fade(raster, scale, random);
        return random.Happens(0.15) ? raster.Threshold(0.3f * raster.Values.Max()) : raster;
    }

    /// <summary>Pressure comes and goes along the line, and pencil has a grain.</summary>
    private static void Fade(Raster raster, float scale, Random random)
    {
        var (depth, grain) = (random.Happens(0.6) ? random.Between(0, 0.75) : 0, random.Happens(0.4) ? random.Between(0, 0.5) : 0);
        var cell = scale * random.Between(0.6, 4);
        var pressure = new Raster((int)(raster.Width / cell) + 3, (int)(raster.Height / cell) + 3);
        for (var i = 0; i < pressure.Values.Length; i++)
        {
            pressure.Values[i] = 1 - depth * MathF.Pow(random.NextSingle(), 2);
        }

        for (var i = 0; i < raster.Values.Length; i++)
        {
            if (raster.Values[i] > 0)
            {
                raster.Values[i] *=
                    pressure.At(new Vector2(i % raster.Width, i / raster.Width) / cell + Vector2.One) * (1 - grain * random.NextSingle());
            }
        }
    }

    /// <summary>Specks, tips of letters from the lines above and below, and what is left of a rule or an underline.</summary>
    private static IEnumerable<Vector2[]> Dirt(Vector2[][] paths, Random random)
    {
        var box = paths.Bounds();
        float AnyX() => random.Between(box.Left, box.Right);
        for (var count = random.Happens(0.15) ? random.Next(1, 2 + (int)box.Width / 12) : 0; count > 0; count--)
        {
            var place = new Vector2(AnyX(), (random.Happens(0.5) ? -1 : 1) * random.Between(2.6, 4.2));
            var piece = random.Pick(paths).Take(random.Next(1, 9)).ToArray();
            yield return Array.ConvertAll(piece, point => Vector2.Clamp(point - piece[0], -Vector2.One, Vector2.One) + place);
        }

        var (y, tilt) = (random.Between(0.9, 2.4), random.Bell(0.008));
        for (var count = random.Happens(0.06) ? random.Next(1, 4) : 0; count > 0; count--)
        {
            var from = AnyX();
            var to = Math.Min(from + random.Between(2, 25), (float)box.Right + 1);
            yield return [new Vector2(from, y + tilt * from), new Vector2(to, y + tilt * to)];
        }
    }
}
