using System.Numerics;
using Lekha.Strokes;
using Lekha.Training.Characters;

namespace Lekha.Training.ImageLines;

/// <summary>Writes text with a wandering pen that follows a font, and now and then a real handwritten letter.</summary>
internal sealed class FontWriter(StrokeFont font, Script script, Dictionary<uint, List<Lazy<Vector2[][]>>> realLetters)
{
    /// <summary>Null when the font lacks a character.</summary>
    public Vector2[][]? Write(string text, Random random)
    {
        var (habits, paths, x) = (new Habits(script, random), new List<Vector2[]>(), 0f);
        foreach (var glyphs in text.Split(' ').Select(font.Shape))
        {
            if (glyphs.Any(glyph => glyph.Id == 0))
            {
                return null;
            }

            var word = WriteWord(glyphs, habits, random);
            var (size, lift) = (random.Factor(0.07), random.Bell(0.07));
            var start = new Vector2(x - (float)word.Bounds().Left * size, lift);
            var placed = word.Map(point => point * size + start);
            paths.AddRange(placed);
            x = (float)placed.Bounds().Right + Math.Max(habits.WordGap * random.Factor(0.2), habits.LetterGap + 0.35f);
        }

        // What rises above the letters or hangs below them is often far larger than in print.
        return paths.Count == 0
            ? null
            : paths
                .ToArray()
                .Map(point =>
                    point with
                    {
                        Y =
                            point.Y < -1 ? -1 + (point.Y + 1) * habits.Above
                            : point.Y > 0 ? point.Y * habits.Below
                            : point.Y,
                    }
                );
    }

    /// <summary>Bends a glyph about its own centre, and rounds its corners as a quick pen does.</summary>
    private static Vector2[][] Wander(Vector2[][] paths, float strength, int haste, Random random)
    {
        var (box, warp) = (paths.Bounds(), new Warp(random, strength));
        var (center, half) = (new Vector2((float)box.CenterX, (float)box.CenterY), (float)Math.Max(box.LongerSide / 2, 0.3));
        var (size, shift) = (
            random.Factor(0.09 * strength) * half,
            new Vector2(random.Bell(0.04 * strength), random.Bell(0.05 * strength))
        );
        return Array.ConvertAll(paths.Map(point => warp.Apply((point - center) / half) * size + center + shift), path =>
        {
            var offset = random.Happens(0.3) ? new Vector2(random.Bell(0.03 * strength), random.Bell(0.03 * strength)) : Vector2.Zero;
            return Array.ConvertAll(Enumerable.Range(0, haste).Aggregate(path, (smooth, _) => InkAugmenter.Smooth(smooth)), point =>
                point + offset
            );
        });
    }

    private static Vector2[] Headline(float from, float to, Random random)
    {
        var (y, tilt, bow) = (-0.97f + random.Bell(0.05), random.Bell(0.06), random.Bell(0.05));
        return
        [
            .. Enumerable
                .Range(0, 9)
                .Select(i => i / 4f - 1)
                .Select(t => new Vector2(float.Lerp(from, to, (t + 1) / 2), y + tilt * t + bow * (t * t - 0.5f))),
        ];
    }

    private Vector2[][] WriteWord((uint Id, uint Cluster, Vector2 Offset, float Advance)[] glyphs, Habits habits, Random random)
    {
        var (paths, headlines, x) = (new List<Vector2[]>(), new List<Box>(), 0f);
        foreach (var (index, (id, cluster, offset, advance)) in glyphs.Index())
        {
            x +=
                index > 0 && advance > 0.05f
                    ? (habits.LetterGap + random.Bell(0.04 * habits.Wander)) * (cluster == glyphs[index - 1].Cluster ? 0.5f : 1)
                    : 0;
            var (glyph, origin) = (font.Glyph(id), new Vector2(x, 0) + offset);
            var body = Body(id, glyph, habits, random).Map(point => point + origin);
            if (paths.Count > 0 && body.Length > 0 && advance > 0.05f && random.Happens(habits.Joins))
            {
                var from = paths.TakeLast(6).SelectMany(path => path).MaxBy(point => point.X + 0.6f * Math.Min(point.Y, 0));
                paths.Add([from, body.SelectMany(path => path).MinBy(point => Vector2.Distance(point, from + new Vector2(0.2f, -0.6f)))]);
            }

            paths.AddRange(body);
            headlines.AddRange(glyph.Headline.Length > 0 ? [glyph.Headline.Map(point => point + origin).Bounds()] : []);
            x += advance;
        }

        if (headlines.Count > 0 && random.Happens(habits.WholeHeadline))
        {
            paths.Add(
                Headline(
                    (float)headlines[0].Left - random.Between(-0.2, 0.35),
                    (float)headlines[^1].Right + random.Between(-0.2, 0.5),
                    random
                )
            );
        }
        else
        {
            paths.AddRange(
                headlines
                    .Where(_ => random.Happens(habits.PartHeadline))
                    .Select(piece =>
                        Headline((float)piece.Left + random.Bell(0.1), (float)piece.Right + habits.LetterGap + random.Bell(0.12), random)
                    )
            );
        }

        return [.. paths];
    }

    private Vector2[][] Body(uint id, StrokeGlyph glyph, Habits habits, Random random)
    {
        if (glyph.Body.Length == 0)
        {
            return [];
        }

        var box = glyph.Body.Bounds();
        return realLetters.TryGetValue(id, out var choices) && random.Happens(habits.Real) && random.Pick(choices).Value is [_, ..] real
            ? Wander(
                real.FitTo(box.Width < 0.45 ? box : box with { Left = box.Left - 0.06, Right = box.Right + 0.14 }),
                0.5f * habits.Wander,
                0,
                random
            )
            : Wander(glyph.Body, habits.Wander, habits.Haste, random);
    }

    /// <summary>What stays the same through one line. Lengths are in heights of a plain letter, and the rest are chances.</summary>
    private sealed class Habits(Script script, Random random)
    {
        public float Wander { get; } = script == Script.Latin ? random.Between(0.2, 0.9) : random.Between(0.4, 1.4);

        public int Haste { get; } = random.Next(script == Script.Latin ? 3 : 7);

        public float LetterGap { get; } =
            script == Script.Latin ? random.Between(-0.05, 0.08) : random.Between(-0.12, random.Happens(0.6) ? 0.1 : 0.35);

        public float WordGap { get; } = script == Script.Latin ? random.Between(0.6, 2.4) : random.Between(0.55, 1.6);

        public float Above { get; } = script == Script.Latin ? 1 : random.Between(0.9, 2.1);

        public float Below { get; } = script == Script.Latin ? 1 : random.Between(0.9, 1.7);

        public float Real { get; } = random.Between(0, script == Script.Bengali ? 1.5 : 0.9);

        public float Joins { get; } = script == Script.Bengali && random.Happens(0.3) ? random.Between(0.1, 0.6) : 0;

        public float WholeHeadline { get; } = random.Happens(script == Script.Bengali ? 0.25 : 0.85) ? 0.95f : 0.05f;

        public float PartHeadline { get; } = random.Between(-0.15, 1.1);
    }
}
