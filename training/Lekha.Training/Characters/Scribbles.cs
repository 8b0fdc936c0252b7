using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Training.Characters;

/// <summary>Ink that is no character, so that a network can learn to say so.</summary>
internal static class Scribbles
{
    public static Vector2[][] Draw(Random random) =>
        random.Next(3) switch
        {
            0 => Doodles.Draw(random),
            1 => Strokes(random, count =>
                [.. Enumerable.Range(0, count).Select(_ => new Vector2(random.Between(-1, 1), random.Between(-1, 1)))]
            ),
            _ => Strokes(random, count => Wander(random, 10 * count)),
        };

    private static Vector2[][] Strokes(Random random, Func<int, Vector2[]> draw)
    {
        var (strokes, turns) = (random.Next(1, 5), random.Next(9, 30));
        return [.. Enumerable.Range(0, strokes).Select(_ => draw(turns / strokes + 1)).Select(path => path.Resample(4 * path.Length))];
    }

    /// <summary>A pen that is pushed about at random, and drawn back to the middle.</summary>
    private static Vector2[] Wander(Random random, int steps)
    {
        var (place, speed) = (new Vector2(random.Bell(0.5), random.Bell(0.5)), Vector2.Zero);
        return
        [
            .. Enumerable
                .Range(0, steps)
                .Select(_ => place += speed = 0.85f * speed - 0.07f * place + new Vector2(random.Bell(0.12), random.Bell(0.12))),
        ];
    }
}
