using System.Numerics;

namespace Lekha.Methods.Templates;

/// <summary>The ends of strokes and the points where they turn, and the directions from each to the next.</summary>
internal static class DominantPoints
{
    /// <summary>The code between two strokes. Codes 0 to 7 are directions, anticlockwise from the right in steps of 45°.</summary>
    public const byte PenLift = 8;

    private const int MostCodes = 48;

    /// <summary>A point dominates when it is this far off the chord between its neighbours, in sides of the character.</summary>
    private const float Tolerance = 0.07f;

    /// <summary>By the splitting of Ramer, Douglas and Peucker, with a bounded depth.</summary>
    public static Vector2[] Of(Vector2[] path) => [path[0], .. Between(path, 0, path.Length - 1, depth: 6), path[^1]];

    public static byte[] Directions(Vector2[][] paths) =>
        [.. paths.Select(Of).SelectMany(points => points.Zip(points.Skip(1), Direction).Prepend(PenLift)).Skip(1).Take(MostCodes)];

    /// <summary>An edit distance in which near directions cost little, over the mean length: from 0 to about 1.</summary>
    public static float Distance(byte[] first, byte[] second)
    {
        const float Skip = 0.6f;
        Span<float> costs = stackalloc float[second.Length + 1];
        for (var j = 0; j < costs.Length; j++)
        {
            costs[j] = j * Skip;
        }

        foreach (var code in first)
        {
            var diagonal = costs[0];
            costs[0] += Skip;
            for (var j = 1; j < costs.Length; j++)
            {
                var turn = Math.Abs(code - second[j - 1]);
                var change =
                    turn == 0 ? 0
                    : code == PenLift || second[j - 1] == PenLift ? 1
                    : 0.35f * Math.Min(turn, 8 - turn);
                (diagonal, costs[j]) = (costs[j], Math.Min(diagonal + change, Math.Min(costs[j], costs[j - 1]) + Skip));
            }
        }

        return 2 * costs[^1] / (first.Length + second.Length + 2);
    }

    private static byte Direction(Vector2 from, Vector2 to) =>
        (byte)((int)MathF.Round(MathF.Atan2(from.Y - to.Y, to.X - from.X) / MathF.PI * 4) & 7);

    private static IEnumerable<Vector2> Between(Vector2[] path, int first, int last, int depth)
    {
        var chord = path[last] - path[first];
        float Offset(int i) =>
            (
                path[i]
                - path[first]
                - chord * Math.Clamp(Vector2.Dot(path[i] - path[first], chord) / (chord.LengthSquared() + 1e-12f), 0, 1)
            ).Length();
        var farthest = Enumerable.Range(first, last - first + 1).MaxBy(Offset);
        return depth == 0 || Offset(farthest) < Tolerance
            ? []
            : [.. Between(path, first, farthest, depth - 1), path[farthest], .. Between(path, farthest, last, depth - 1)];
    }
}
