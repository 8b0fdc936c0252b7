using System.Numerics;

namespace Lekha.Strokes;

/// <summary>What the pen-line network sees: the pen's path at even steps, on the paper and in the air.</summary>
internal sealed class PenLineFeatures
{
    /// <summary>Values a step: 8 of motion, then the ink density at 3 x 3 places around the pen and 7 down its column.</summary>
    public const int Channels = 24;

    /// <summary>The distance between steps on the paper, in the units of <see cref="LineNormalizer"/>.</summary>
    private const float Step = 0.5f;

    /// <summary>With the steps in the air around it, this gives even a full stop a frame of the network's output.</summary>
    private const int FewestStrokeSteps = 4;

    private const int BlankStepsAtEnds = 4;

    private PenLineFeatures(float[] values, int[] strokeAt) => (Values, StrokeAt) = (values, strokeAt);

    /// <summary>[steps, <see cref="Channels"/>], each value within about ±2.</summary>
    public float[] Values { get; }

    /// <summary>For each step, the index of its stroke, or -1 off the paper.</summary>
    public int[] StrokeAt { get; }

    public int Steps => StrokeAt.Length;

    /// <summary>Grows with the blank width that the pen crosses at a step in the air.</summary>
    public float GapAt(int step) => Values[step * Channels + 5];

    /// <param name="line">At least one path, in any unit.</param>
    public static PenLineFeatures Of(Vector2[][] line)
    {
        var paths = Array.ConvertAll(LineNormalizer.Normalize(line), path =>
            path.Resample(Math.Max((int)MathF.Round(path.ArcLength() / Step) + 1, FewestStrokeSteps))
        );
        var steps = Walk(paths);
        var density = new InkDensity(paths);
        var values = new float[(steps.Count + 2 * BlankStepsAtEnds) * Channels];
        var strokeAt = new int[steps.Count + 2 * BlankStepsAtEnds];
        Array.Fill(strokeAt, -1);

        var rightmost = steps[0].Point.X;
        for (var i = 0; i < steps.Count; i++)
        {
            var (point, stroke, gap) = steps[i];
            var motion = Vector2.Clamp((point - steps[Math.Max(i - 1, 0)].Point) / Step, new Vector2(-2.5f), new Vector2(2.5f));
            rightmost = Math.Max(rightmost, point.X);
            strokeAt[i + BlankStepsAtEnds] = stroke;

            var row = values.AsSpan((i + BlankStepsAtEnds) * Channels, Channels);
            row[0] = motion.X;
            row[1] = motion.Y;
            row[2] = Math.Clamp(point.Y, -5, 5) * 0.7f;
            row[3] = stroke < 0 ? -1 : 1;
            row[4] = MathF.Log(1 + Math.Min(rightmost - point.X, 30));
            row[5] = MathF.Asinh(Math.Clamp(gap, -20, 20)) * 0.7f;
            row[6] = stroke >= 0 && (i == 0 || steps[i - 1].Stroke < 0) ? 2 : 0;
            row[7] = stroke >= 0 && (i == steps.Count - 1 || steps[i + 1].Stroke < 0) ? 2 : 0;
            for (var k = 0; k < 9; k++)
            {
                row[8 + k] = 2 * density.At(point + new Vector2(k % 3 - 1, k / 3 - 1));
            }

            for (var k = 0; k < 7; k++)
            {
                row[17 + k] = 2 * density.At(point with { Y = (k - 3) * 1.15f });
            }
        }

        return new PenLineFeatures(values, strokeAt);
    }

    /// <summary>A step in the air carries the gap: the blank width between all the ink so far and the next stroke.</summary>
    private static List<(Vector2 Point, int Stroke, float Gap)> Walk(Vector2[][] paths)
    {
        var steps = new List<(Vector2 Point, int Stroke, float Gap)>();
        var bounds = Array.ConvertAll(paths, Polyline.Bounds);
        var rightmost = double.MinValue;
        foreach (var stroke in ReadingOrder(bounds))
        {
            if (steps.Count > 0)
            {
                var (from, to) = (steps[^1].Point, paths[stroke][0]);
                var count = Math.Clamp((int)Vector2.Distance(from, to), 2, 7);
                for (var i = 1; i <= count; i++)
                {
                    steps.Add((Vector2.Lerp(from, to, i / (count + 1f)), -1, (float)(bounds[stroke].Left - rightmost)));
                }
            }

            steps.AddRange(paths[stroke].Select(point => (point, stroke, 0f)));
            rightmost = Math.Max(rightmost, bounds[stroke].Right);
        }

        return steps;
    }

    /// <summary>Writing order, except that a dot, crossing or word added later moves back to the place where it stands.</summary>
    private static List<int> ReadingOrder(Box[] bounds)
    {
        var order = new List<int>(bounds.Length);
        for (var stroke = 0; stroke < bounds.Length; stroke++)
        {
            var reach = Math.Min(bounds[stroke].Right, bounds[stroke].CenterX + 2) + 0.5;
            order.Insert(order.FindLastIndex(earlier => bounds[earlier].Left <= reach) + 1, stroke);
        }

        return order;
    }
}
