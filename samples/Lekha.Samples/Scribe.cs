using System.Numerics;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Samples;

/// <summary>Writes synthetic handwriting, a little differently each time. No person's writing is in it.</summary>
/// <param name="seed">Fixes every wobble.</param>
/// <param name="unsteadiness">0 is a ruler and compass, and 1 a relaxed hand.</param>
internal sealed class Scribe(int seed, float unsteadiness = 1)
{
    public const float LetterHeight = 40,
        LinePitch = 2 * LetterHeight;

    private readonly Random random = new(seed);
    private double clock;

    /// <summary>To the right, as a share of the height.</summary>
    public float Slant { get; init; } = 0.12f;

    /// <summary>Between letters, in tenths of their height.</summary>
    public float Spacing { get; init; } = 1.1f;

    /// <summary>Above 1, the pen is slower, as a forger's is.</summary>
    public double Slowness { get; init; } = 1;

    /// <summary>Black ink on white paper, with a margin.</summary>
    public static GrayImage Draw(Ink ink, float scale = 1, float penWidth = 2.6f, int margin = 30)
    {
        var raster = new Raster((int)(ink.Box.Width * scale) + 2 * margin, (int)(ink.Box.Height * scale) + 2 * margin);
        Pen.Draw(raster, ink.ToPaths().Map(point => point * (float)ink.Box.LongerSide * scale + new Vector2(margin)), penWidth);
        return raster.ToImage();
    }

    /// <summary>Lines are parted by <c>\n</c>. Points have times and pressures.</summary>
    public Ink Write(string text, float left = 0, float top = 0) =>
        new(text.Split('\n').SelectMany((line, row) => WriteLine(line, new Vector2(left, top + row * LinePitch))));

    private float Wobble(float reach) => (random.NextSingle() - random.NextSingle()) * reach * unsteadiness;

    private List<Stroke> WriteLine(string line, Vector2 origin)
    {
        var (strokes, x, phase) = (new List<Stroke>(), Wobble(2), Wobble(6));
        foreach (var character in line)
        {
            var form = character == ' ' ? [] : Letterforms.Of(character);
            var shape =
                Matrix3x2.CreateTranslation(0, -10)
                * new Matrix3x2(1 + Wobble(0.1f), Wobble(0.05f), Wobble(0.07f) - Slant, 1 + Wobble(0.08f), x, 10 + Wobble(0.3f));
            var ripple = new Vector4(Wobble(0.25f), Wobble(0.25f), Wobble(6), Wobble(6));
            strokes.AddRange(
                form.Map(point =>
                        Vector2.Transform(
                            point
                                + new Vector2(
                                    ripple.X * MathF.Sin(0.6f * point.Y + ripple.Z),
                                    ripple.Y * MathF.Sin(0.7f * point.X + ripple.W)
                                ),
                            shape
                        )
                    )
                    .Map(point =>
                        origin + (point + new Vector2(0, 0.5f * unsteadiness * MathF.Sin(point.X / 25 + phase))) * LetterHeight / 10
                    )
                    .Select(Move)
            );
            x += character == ' ' ? 5 + Wobble(1) : (float)form.Bounds().Right + (char.IsAscii(character) ? Spacing + Wobble(0.3f) : 0);
        }

        return strokes;
    }

    /// <summary>The pen speeds up and slows down along a stroke, and is sampled a hundred times a second.</summary>
    private Stroke Move(Vector2[] path)
    {
        var even = path.Resample(400);
        var steps = (int)((6 + path.ArcLength() / 4) * Slowness * (1 + Wobble(0.12f)));
        clock += 90 * Slowness + Wobble(30);
        return new Stroke(
            Enumerable
                .Range(0, steps + 1)
                .Select(step =>
                {
                    var progress = (double)step / steps;
                    var point = even[(int)(399 * (progress - 0.8 * Math.Sin(Math.Tau * progress) / Math.Tau))];
                    return new InkPoint(
                        (int)(10 * point.X) / 10.0,
                        (int)(10 * point.Y) / 10.0,
                        Math.Round(clock += 10),
                        Math.Round(0.3 + 0.4 * Math.Sin(Math.PI * progress), 2)
                    );
                })
        );
    }
}
