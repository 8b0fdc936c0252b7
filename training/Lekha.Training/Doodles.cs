using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Training;

/// <summary>The drawings that people put among their notes, so that a network can learn that they are not writing.</summary>
internal static class Doodles
{
    public static Vector2[][] Draw(Random random)
    {
        var parts = Enumerable
            .Range(0, random.Happens(0.6) ? 1 : random.Next(2, 4))
            .SelectMany(_ =>
            {
                var place =
                    Matrix3x2.CreateScale(random.Factor(0.25), random.Factor(0.25))
                    * Matrix3x2.CreateTranslation(random.Bell(0.7), random.Bell(0.7));
                return Shape(random).Map(point => Vector2.Transform(point, place));
            });
        return [.. parts.Select(path => path.Resample(Math.Max((int)(path.ArcLength() * 12), 4)))];
    }

    private static Vector2[][] Shape(Random random)
    {
        var (turn, count) = (random.Between(0, Math.Tau), random.Next(5, 14));
        var (speed, phase) = (new Vector2(random.Between(0.3, 2), random.Between(0.3, 2)), random.Between(0, 6));
        return random.Next(11) switch
        {
            0 => [Curve(5, i => Polar(1, -MathF.PI / 2 + i * 0.4f * MathF.Tau))], // A star.
            1 => [Curve(count * 6, i => Polar(0.1f + i / (count * 6f), turn + i * 0.4f))], // A spiral.
            2 =>
            [
                Curve(count * 2, i => new Vector2(i * 0.05f + random.Bell(0.1), 0) + Polar(i % 2 == 0 ? 1 : -1, turn) * random.Factor(0.2)),
            ], // Shading.
            3 => [Curve(count * 8, i => Polar(1 + 0.25f * MathF.Abs(MathF.Sin(i * MathF.PI / 8)), i * MathF.Tau / (count * 8)))], // A cloud.
            4 =>
            [
                [new(-1, 1), new(-1, 0), new(1, 0), new(1, 1), new(-1, 1)],
                [new(-1, 0), new(0, -1), new(1, 0)],
                [new(-0.2f, 1), new(-0.2f, 0.5f), new(0.2f, 0.5f), new(0.2f, 1)],
            ],
            5 =>
            [
                Ring(Vector2.Zero, 1),
                Ring(new(-0.35f, -0.3f), 0.05f),
                Ring(new(0.35f, -0.3f), 0.05f),
                Curve(8, i => Polar(0.55f, 0.5f + i * 0.27f)),
            ], // A face.
            6 => Arrow(random.Happens(0.6) ? 0 : turn, random.Between(0.2, 0.5)),
            7 =>
            [
                [new(-1.3f, -1), new(1.3f, -1), new(1.3f, 1), new(-1.3f, 1), new(-1.3f, -1)],
            ],
            8 =>
            [
                Ring(new(0, -1), 0.3f),
                [new(0, -0.7f), new(0, 0.3f)],
                [new(-0.5f, -0.3f), new(0.5f, -0.3f)],
                [new(-0.4f, 1), new(0, 0.3f), new(0.4f, 1)],
            ], // A figure.
            9 =>
            [
                [new(-1, -1), new(-1, 1), new(1.5f, 1)],
                Curve(count, i => new Vector2(2.3f * i / count - 0.9f, random.Between(-0.9, 0.9))),
            ], // A chart.
            _ =>
            [
                Curve(count * 10, i => new Vector2(
                    MathF.Sin(i * 0.3f * speed.X) + MathF.Sin(i * 0.07f),
                    MathF.Sin(i * 0.3f * speed.Y + phase) + MathF.Cos(i * 0.05f)
                )),
            ], // A tangle.
        };
    }

    private static Vector2[][] Arrow(float angle, float head) =>
        [
            [Polar(-1.5f, angle), Polar(1, angle)],
            [Polar(1, angle) - Polar(head, angle + 0.6f), Polar(1, angle), Polar(1, angle) - Polar(head, angle - 0.6f)],
        ];

    private static Vector2[] Ring(Vector2 center, float radius) => Curve(24, i => center + Polar(radius, -i * MathF.Tau / 24));

    private static Vector2[] Curve(int segments, Func<int, Vector2> point) => [.. Enumerable.Range(0, segments + 1).Select(point)];

    private static Vector2 Polar(float radius, float angle) => radius * new Vector2(MathF.Cos(angle), MathF.Sin(angle));
}
