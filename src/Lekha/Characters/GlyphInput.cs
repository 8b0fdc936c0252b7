using System.Numerics;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Characters;

/// <summary>What a character network sees, as [size, size, channels].</summary>
/// <param name="Frame">Draws the ink, which is channel 0.</param>
/// <param name="SeesMotion">
/// Adds the pen's direction along x and y, and its landings (+) and lifts (-). None depends on the order of the strokes,
/// and all are 0 for an image.
/// </param>
internal sealed record GlyphInput(GlyphFrame Frame, bool SeesMotion)
{
    public static GlyphInput Latin { get; } = new(new GlyphFrame(24, 1.8f), SeesMotion: true);

    /// <summary>Finer, for conjuncts; and blind to motion, because no pen data by native writers could be had.</summary>
    public static GlyphInput Scripts { get; } = new(new GlyphFrame(40, 2.2f), SeesMotion: false);

    public int Channels => SeesMotion ? 4 : 1;

    public int Length => Frame.Size * Frame.Size * Channels;

    public void Write(Handwriting writing, Span<float> values)
    {
        if (writing is Ink ink)
        {
            Write(ink.ToPaths(), values);
        }
        else
        {
            Write(Frame.Render(writing), values);
        }
    }

    public void Write(Raster glyph, Span<float> values)
    {
        values.Clear();
        for (var i = 0; i < glyph.Values.Length; i++)
        {
            values[i * Channels] = glyph.Values[i];
        }
    }

    public void Write(Vector2[][] paths, Span<float> values)
    {
        var placed = Array.ConvertAll(Frame.Place(paths), path => path.Thin(0.7f));
        Write(Frame.Draw(placed), values);
        foreach (var path in SeesMotion ? placed : [])
        {
            for (var i = 1; i < path.Length; i++)
            {
                var steps = (int)Vector2.Distance(path[i - 1], path[i]) + 1;
                var step = (path[i] - path[i - 1]) / steps;
                for (var j = 0; j < steps; j++)
                {
                    Spread(values, path[i - 1] + (j + 0.5f) * step, new Vector3(step, 0));
                }
            }

            Spread(values, path[0], 2 * Vector3.UnitZ);
            Spread(values, path[^1], -2 * Vector3.UnitZ);
        }
    }

    /// <summary>Shares a motion among the four pixels around a point.</summary>
    private void Spread(Span<float> values, Vector2 point, Vector3 motion)
    {
        var corner = Vector2.Clamp(point - new Vector2(0.5f), Vector2.Zero, new Vector2(Frame.Size - 1.001f));
        for (var i = 0; i < 4; i++)
        {
            var (x, y) = ((int)corner.X + i % 2, (int)corner.Y + i / 2);
            var pixel = values.Slice((y * Frame.Size + x) * Channels + 1, 3);
            var share = (1 - Math.Abs(corner.X - x)) * (1 - Math.Abs(corner.Y - y));
            Vector3.Clamp(new Vector3(pixel) + share * motion, new Vector3(-2), new Vector3(2)).CopyTo(pixel);
        }
    }
}
