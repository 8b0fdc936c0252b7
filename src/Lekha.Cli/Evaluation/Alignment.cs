namespace Lekha.Cli.Evaluation;

/// <summary>The cheapest way to edit one sequence into another.</summary>
internal static class Alignment
{
    /// <summary>The table takes two bytes for each pair of items. A dense page has about 4,000 characters.</summary>
    private const int Longest = 20_000;

    /// <summary>Indices into both sequences, in order; -1 where an item has no partner.</summary>
    public static List<(int Expected, int Actual)> Of(IReadOnlyList<string> expected, IReadOnlyList<string> actual)
    {
        if (Math.Max(expected.Count, actual.Count) > Longest)
        {
            throw new InvalidInputException($"the label or its reading is longer than the limit of {Longest} characters");
        }

        var costs = new ushort[expected.Count + 1, actual.Count + 1];
        int Replace(int i, int j) => costs[i - 1, j - 1] + (expected[i - 1] == actual[j - 1] ? 0 : 1);
        for (var i = 0; i <= expected.Count; i++)
        {
            for (var j = 0; j <= actual.Count; j++)
            {
                costs[i, j] = (ushort)(i == 0 || j == 0 ? i + j : Math.Min(Replace(i, j), Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1));
            }
        }

        var pairs = new List<(int, int)>();
        for (int i = expected.Count, j = actual.Count; i > 0 || j > 0;)
        {
            pairs.Add(
                i > 0 && j > 0 && costs[i, j] == Replace(i, j) ? (--i, --j)
                : i > 0 && costs[i, j] == costs[i - 1, j] + 1 ? (--i, -1)
                : (-1, --j)
            );
        }

        pairs.Reverse();
        return pairs;
    }
}
