using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Training;

/// <summary>Makes ink look as if another person wrote it on another device. Distances are in deviations of the ink's y.</summary>
internal static class InkAugmenter
{
    /// <summary>Changes the hand: slant, proportions, tilt and a smooth warp.</summary>
    public static Vector2[][] Reshape(Vector2[][] paths, Random random)
    {
        var (slant, stretch) = (random.Bell(0.24), random.Factor(0.2));
        var (above, below) = (random.Factor(0.25), random.Factor(0.3));
        var width = (float)paths.Bounds().Width;
        var tilt = Matrix3x2.CreateRotation(random.Bell(width < 30 ? 0.07 : 0.03));
        var (sway, bob, lean) = (new Wave(random, 0.22, 4, 14), new Wave(random, 0.16, 5, 16), new Wave(random, 0.1, 6, 25));
        var (swell, sag, curl) = (new Wave(random, 0.12, 10, 60), new Wave(random, 0.6, 50, 200), new Wave(random, 0.14, 3, 8));
        return paths.Map(point =>
        {
            // Ascenders and descenders grow apart from the small letters between them.
            var core = Math.Clamp(point.Y, -1, 1);
            var y = (core + (point.Y - core) * (point.Y < 0 ? above : below)) * (1 + swell.At(point.X));
            var x = (point.X + sway.At(point.X) + curl.At(y + point.X / 4)) * stretch - y * (slant + lean.At(point.X));
            return Vector2.Transform(new Vector2(x, y + bob.At(point.X) + sag.At(point.X)), tilt);
        });
    }

    /// <summary>Changes the writer's habits: where the pen lifts, and how and when dots and crossings are made.</summary>
    public static Vector2[][] Restroke(Vector2[][] paths, Random random)
    {
        var (joins, breaks, hooks) = (Sometimes(0.15, 0.7), Sometimes(0.12, 0.5), Sometimes(0.2, 0.6));
        var (late, blobs, reversals) = (Sometimes(0.15, 1), Sometimes(0.12, 1), Sometimes(0.15, 0.2));
        var (result, delayed) = (new List<Vector2[]>(), new List<Vector2[]>());
        var rightmost = double.MinValue;
        foreach (var original in paths)
        {
            var (path, box) = (original, original.Bounds());
            var isDot = box.LongerSide < 0.6;
            var isAddition = box.CenterX < rightmost && box.Height < 1 && box.CenterY < 0;
            rightmost = Math.Max(rightmost, box.Right);
            if (isDot && random.Happens(blobs))
            {
                path = Blob(path[0], random);
            }
            else if (!isDot && random.Happens(hooks))
            {
                path = random.Happens(0.5) ? [path[0] + Offset(random, 0.22), .. path] : [.. path, path[^1] + Offset(random, 0.22)];
            }

            if (box.Width < 4 && path.ArcLength() < 1.3 * box.LongerSide && random.Happens(reversals))
            {
                path = [.. Enumerable.Reverse(path)];
            }

            if (isAddition && random.Happens(late))
            {
                delayed.Add(path);
            }
            else if (!isDot && result.Count > 0 && IsShortLift(result[^1], path) && random.Happens(joins))
            {
                result[^1] = [.. result[^1], .. path];
            }
            else if (path.Length > 12 && random.Happens(breaks))
            {
                var cut = random.Next(4, path.Length - 4);
                result.AddRange(path[..cut], path[cut..]);
            }
            else
            {
                result.Add(path);
            }
        }

        return [.. result, .. delayed];

        double Sometimes(double share, double most) => random.Happens(share) ? random.Between(most / 4, most) : 0;
    }

    /// <summary>Changes the device: a slow sampling rate, smoothing, noise or a coarse grid.</summary>
    public static Vector2[][] Redigitize(Vector2[][] paths, Random random)
    {
        if (random.Happens(0.25))
        {
            var spacing = random.Between(0.2, 0.75);
            paths = Array.ConvertAll(paths, path => path.Thin(spacing));
        }
        else if (random.Happens(0.2))
        {
            paths = Array.ConvertAll(paths, Smooth);
        }

        var (noise, grid) = (random.Happens(0.2) ? random.Between(0.01, 0.06) : 0, random.Happens(0.2) ? random.Between(0.08, 0.3) : 0);
        return paths.Map(point =>
            grid > 0 ? Vector2.Round(point / grid) * grid
            : noise > 0 ? point + Offset(random, noise)
            : point
        );
    }

    private static bool IsShortLift(Vector2[] from, Vector2[] to) =>
        from.ArcLength() > 1 && to[0].X - from[^1].X < 1.2 && Vector2.Distance(from[^1], to[0]) < 3.5;

    public static Vector2[] Smooth(Vector2[] path) =>
        [.. path.Select((point, i) => i == 0 || i == path.Length - 1 ? point : (path[i - 1] + 2 * point + path[i + 1]) / 4)];

    /// <summary>A dot drawn as a small ring or scribble, as with a mouse or a finger.</summary>
    private static Vector2[] Blob(Vector2 center, Random random)
    {
        var (radius, start, turn) = (random.Between(0.1, 0.35), random.Between(0, 6.3), random.Happens(0.5) ? 0.9f : -0.9f);
        return
        [
            .. Enumerable
                .Range(0, random.Next(7, 26))
                .Select(i =>
                    center + radius * random.Between(0.6, 1) * new Vector2(MathF.Cos(start + i * turn), MathF.Sin(start + i * turn))
                ),
        ];
    }

    private static Vector2 Offset(Random random, double deviation) => new(random.Bell(deviation), random.Bell(deviation));

    private sealed class Wave(Random random, double largest, double shortestPeriod, double longestPeriod)
    {
        private readonly float height = random.Between(0, largest),
            phase = random.Between(0, Math.Tau);
        private readonly float frequency = MathF.Tau / random.Between(shortestPeriod, longestPeriod);

        public float At(float position) => height * MathF.Sin(frequency * position + phase);
    }
}
