using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Layout;

/// <summary>Cuts a line of separate letters into characters and words. Strokes that overlap from side to side, or touch, are one character.</summary>
internal static class CharacterFinder
{
    /// <summary>Words, of characters, of stroke indices in writing order.</summary>
    public static List<List<int[]>> Find(List<Blot> line)
    {
        var height = Quantile(line.Select(blot => blot.Box.Height), 0.8);
        var characters = new List<(Box Box, List<Blot> Blots)>();
        foreach (var blot in line.OrderBy(blot => blot.Box.Left))
        {
            characters.Add((blot.Box, [blot]));
            while (characters is [.., var before, var last] && BelongTogether(before, last, height))
            {
                before.Blots.AddRange(last.Blots);
                characters.RemoveAt(characters.Count - 1);
                characters[^1] = (before.Box.Union(last.Box), before.Blots);
            }
        }

        AttachDots(characters, height);
        double[] gaps = [.. characters.Zip(characters.Skip(1), (left, right) => Blot.Gap(left.Box, right.Box))];
        height = Quantile(characters.Select(character => character.Box.Height), 0.75);
        var space = gaps.Length == 0 ? 0 : Math.Clamp(1.9 * Quantile(gaps, 0.4), 0.55 * height, 1.3 * height);
        var words = new List<List<int[]>>();
        for (var i = 0; i < characters.Count; i++)
        {
            if (i == 0 || gaps[i - 1] > space)
            {
                words.Add([]);
            }

            words[^1].Add([.. characters[i].Blots.Select(blot => blot.Index).Order()]);
        }

        return words;
    }

    private static bool BelongTogether((Box Box, List<Blot> Blots) left, (Box Box, List<Blot> Blots) right, double height)
    {
        var gap = Blot.Gap(left.Box, right.Box);
        var narrower = Math.Min(left.Box.Width, right.Box.Width);
        if (gap > 0.12 * height)
        {
            return false;
        }

        // A stem a hair from its bowl or arms, as in a K or a B, is not a letter of its own.
        var reach = (float)(narrower < 0.25 * height ? 0.1 * height : 0.03 * height);
        return -gap >= 0.3 * narrower || left.Blots.TakeLast(8).Any(a => right.Blots.Take(8).Any(b => Touch(a, b, reach)));
    }

    /// <summary>The dot of a slanted i lies beside its stem and above it, where no character of its own would be.</summary>
    private static void AttachDots(List<(Box Box, List<Blot> Blots)> characters, double height)
    {
        for (var i = characters.Count - 1; i >= 0; i--)
        {
            var dot = characters[i].Box;
            var stem = new[] { i - 1, i + 1 }
                .Where(other => other >= 0 && other < characters.Count && dot.LongerSide < 0.3 * height)
                .Where(other => characters[other].Box.Top > dot.CenterY && Blot.Gap(characters[other].Box, dot) < 0.5 * height)
                .OrderBy(other => Blot.Gap(characters[other].Box, dot))
                .FirstOrDefault(-1);
            if (stem >= 0)
            {
                characters[stem].Blots.AddRange(characters[i].Blots);
                characters[stem] = (characters[stem].Box.Union(dot), characters[stem].Blots);
                characters.RemoveAt(i);
            }
        }
    }

    private static bool Touch(Blot a, Blot b, float reach)
    {
        const int Points = 48;
        var others = b.Path.Resample(Points);
        return a.Path.Resample(Points).Any(point => others.Any(other => Vector2.DistanceSquared(point, other) < reach * reach));
    }

    private static double Quantile(IEnumerable<double> values, double share) =>
        values.Order().ToList() is var sorted ? sorted[(int)(share * sorted.Count)] : 0;
}
