using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Characters;

/// <summary>The pen's way through one character, at even steps and through the air between strokes too.</summary>
/// <param name="Steps">Each holds x and y, within ±0.5, and the direction of travel, which is shorter in the air.</param>
internal sealed record Trajectory(Vector4[] Steps)
{
    public const int Length = 32;

    /// <summary>How many steps one trajectory may run ahead of the other.</summary>
    private const int Band = 7;

    private const float DirectionOnPaper = 0.22f,
        DirectionInAir = 0.1f;

    /// <param name="paths">From <see cref="Ink.ToPaths"/>; at least one.</param>
    public static Trajectory Of(Vector2[][] paths)
    {
        var box = paths.Bounds();
        var center = new Vector2((float)box.CenterX, (float)box.CenterY);
        var thinned = Array.ConvertAll(paths, path => path.Thin(0.02f));
        Vector2[] whole = [.. thinned.SelectMany(path => path)];
        var (points, step) = (whole.Resample(Length), whole.ArcLength() / (Length - 1));

        var (steps, stroke, landing) = (new Vector4[Length], 0, 0f);
        for (var i = 0; i < Length; i++)
        {
            while (stroke + 1 < thinned.Length && i * step > landing + thinned[stroke].ArcLength() + 1e-5f)
            {
                landing += thinned[stroke].ArcLength() + Vector2.Distance(thinned[stroke][^1], thinned[++stroke][0]);
            }

            var travel = points[Math.Min(i + 1, Length - 1)] - points[Math.Max(i - 1, 0)];
            var direction = travel / (travel.Length() + 1e-9f) * (i * step < landing ? DirectionInAir : DirectionOnPaper);
            steps[i] = new Vector4(points[i] - center, direction.X, direction.Y);
        }

        return new Trajectory(steps);
    }

    /// <summary>The mean distance between steps, paired by dynamic time warping. About 0.1 for one writer's repeats.</summary>
    public float DistanceTo(Trajectory other)
    {
        Span<float> costs = stackalloc float[Length + 1];
        costs.Fill(float.MaxValue / 2);
        costs[0] = 0;
        for (var i = 0; i < Length; i++)
        {
            var first = Math.Max(i - Band, 0);
            var (diagonal, left) = (costs[first], costs[first] = float.MaxValue / 2);
            for (var j = first; j < Math.Min(i + Band + 1, Length); j++)
            {
                left = Vector4.Distance(Steps[i], other.Steps[j]) + float.MinNative(left, float.MinNative(diagonal, costs[j + 1]));
                (diagonal, costs[j + 1]) = (costs[j + 1], left);
            }
        }

        return costs[Length] / Length;
    }
}
