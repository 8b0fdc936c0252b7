using System.Numerics;
using System.Numerics.Tensors;

namespace Lekha.Signatures;

/// <summary>How two signatures differ, once dynamic time warping has paired their instants.</summary>
/// <param name="Differences">One for each of <see cref="Aspects"/>; none is negative.</param>
/// <param name="Misfits">For each instant of the first signature, its distance from its partners.</param>
internal sealed record ElasticMatch(double[] Differences, float[] Misfits)
{
    /// <summary>What is compared. Pressure is last, because not every device has it.</summary>
    public static readonly string[] Aspects =
    [
        "position",
        "direction",
        "velocity",
        "speed",
        "turning",
        "pace",
        "pauses",
        "rhythm",
        "proportions",
        "duration",
        "elapsed",
        "strokes",
        "ellipse",
        "pressure",
    ];

    /// <summary>What a step costs in which only one signature moves on.</summary>
    private const float Stall = 1.5f;

    public static ElasticMatch Of(SignatureTrace first, SignatureTrace second, bool withPressure)
    {
        var (a, b, force) = (first.Instants, second.Instants, withPressure ? 0.6f : 0);
        float Distance(int i, int j) =>
            MathF.Sqrt(
                Vector4.DistanceSquared(a[i].Shape, b[j].Shape)
                    + 0.3f * Vector4.DistanceSquared(a[i].Detail, b[j].Detail)
                    + 0.7f * Vector4.DistanceSquared(a[i].Motion, b[j].Motion)
                    + force * Vector2.DistanceSquared(a[i].Force, b[j].Force)
            );

        var path = Align(a.Length, b.Length, Distance);
        double Mean(Func<Instant, Vector2> part) => path.Average(pair => Vector2.Distance(part(a[pair.I]), part(b[pair.J])));
        return new ElasticMatch(
            [
                Mean(instant => instant.Shape.AsVector2()),
                Mean(instant => new Vector2(instant.Shape.Z, instant.Shape.W)),
                Mean(instant => instant.Motion.AsVector2()),
                Mean(instant => new Vector2(instant.Motion.Z, instant.Motion.W)),
                Mean(instant => instant.Detail.AsVector2()),
                Mean(instant => new Vector2(instant.Detail.Z, 0)),
                Mean(instant => new Vector2(instant.Detail.W, 0)),
                (2.0 * path.Count - a.Length - b.Length) / path.Count,
                Math.Abs(Math.Log(first.Proportions / second.Proportions)),
                Math.Max(Math.Log(first.Duration / second.Duration), 0),
                Math.Max(Math.Log(first.Elapsed / second.Elapsed), 0),
                Math.Abs(Math.Log((double)first.Strokes / second.Strokes)),
                TensorPrimitives.Distance<float>(first.Ellipse, second.Ellipse) / 10,
                Mean(instant => instant.Force),
            ],
            [.. path.GroupBy(pair => pair.I).OrderBy(pairs => pairs.Key).Select(pairs => pairs.Average(pair => Distance(pair.I, pair.J)))]
        );
    }

    private static List<(int I, int J)> Align(int rows, int columns, Func<int, int, float> distance)
    {
        var costs = new float[rows, columns];
        (float Cost, int I, int J) BestBefore(int i, int j)
        {
            var both =
                i > 0 && j > 0 ? costs[i - 1, j - 1]
                : i + j == 0 ? 0
                : float.MaxValue;
            var (up, left) = (i > 0 ? costs[i - 1, j] + Stall : float.MaxValue, j > 0 ? costs[i, j - 1] + Stall : float.MaxValue);
            return both <= up && both <= left ? (both, i - 1, j - 1)
                : up <= left ? (up, i - 1, j)
                : (left, i, j - 1);
        }

        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                costs[i, j] = BestBefore(i, j).Cost + distance(i, j);
            }
        }

        var path = new List<(int, int)>();
        for (var (i, j) = (rows - 1, columns - 1); i >= 0 && j >= 0; (_, i, j) = BestBefore(i, j))
        {
            path.Add((i, j));
        }

        return path;
    }
}
