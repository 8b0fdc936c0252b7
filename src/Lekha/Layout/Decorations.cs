using System.Numerics;

namespace Lekha.Layout;

/// <summary>Tells underlines, rules, arrows' shafts, frames and rings from the writing that they adorn.</summary>
internal static class Decorations
{
    public static List<Blot> Remove(List<Blot> blots)
    {
        var index = new BlotIndex(blots);
        var (total, counted) = (blots.Sum(Weight), 0.0);
        var usualSize = blots.OrderBy(blot => blot.Box.Height).FirstOrDefault(blot => (counted += Weight(blot)) >= total / 2)?.Box.Height
            ?? 0;
        var writing = blots.FindAll(blot => !IsUnderline(blot, index) && !IsEnclosure(blot, index) && !IsLongRule(blot, usualSize, index));
        return writing.Count == blots.Count ? blots : Blot.Measure(writing);

        // A stroke counts by its turns and not by its length, so that neither dots nor large frames set the usual size.
        static double Weight(Blot blot) =>
            blot.IsFlat ? 0 : Math.Min(blot.ArcLength / (blot.Box.Height + 1e-9), 8) * Math.Min(blot.Box.Height / blot.TextSize, 1);
    }

    /// <summary>Flat, below writing, and wider than the foot of an E or L would be.</summary>
    private static bool IsUnderline(Blot blot, BlotIndex index)
    {
        if (!blot.IsFlat)
        {
            return false;
        }

        var reach = Math.Min(blot.Box.Width, 2.5 * blot.TextSize + blot.Box.Height);
        var near = index
            .In(blot.Box with { Top = blot.Center.Y - reach, Bottom = blot.Center.Y + reach })
            .Where(other =>
                !other.IsFlat
                && other.Box.Height > 0.3 * other.TextSize
                && other.Box.Bottom > blot.Box.Top - Math.Max(other.Box.Height, other.TextSize)
            )
            .ToLookup(other => blot.Center.Y > other.Box.CenterY + 0.1 * other.Box.Height);
        double Distance(IEnumerable<Blot> side) =>
            side.Select(other => (double)Math.Abs(other.Center.Y - blot.Center.Y)).DefaultIfEmpty(double.MaxValue).Average();

        // The bar of a t is nearer to the writing below it than to any above.
        var above = near[true].ToList();
        var covered = above.Sum(other => Math.Min(-Blot.Gap(other.Box, blot.Box), other.Box.Width));
        return Distance(above) < Distance(near[false])
            && blot.Box.Width > 1.8 * above.Average(other => other.Box.Height)
            && covered > 0.35 * blot.Box.Width
            && above.Sum(other => other.ArcLength) > 1.3 * blot.Box.Width;
    }

    /// <summary>Once around other strokes, which hold more than the dot of a theta or the a of an at sign.</summary>
    private static bool IsEnclosure(Blot blot, BlotIndex index)
    {
        var (box, perimeter) = (blot.Box, 2 * (blot.Box.Width + blot.Box.Height));
        if (blot.ArcLength < 0.45 * perimeter || blot.ArcLength > 2.2 * perimeter || box.Width < 1.3 * Math.Min(blot.TextSize, box.Height))
        {
            return false;
        }

        // A frame keeps to the edge of its box, where a word or a letter runs through the middle.
        var (center, half) = (new Vector2((float)box.CenterX, (float)box.CenterY), new Vector2((float)box.Width, (float)box.Height) / 2);
        if (!(half.Y > 0) || Strokes.Polyline.Resample(blot.Path, 48).Any(point => ((point - center) / half).Length() < 0.55))
        {
            return false;
        }

        var inside = index
            .In(box)
            .Where(other =>
                other.Box.Left > box.Left
                && other.Box.Right < box.Right
                && other.Box.Top > box.Top - 0.1 * box.Height
                && other.Box.Bottom < box.Bottom + 0.1 * box.Height
            )
            .ToList();
        var held = inside.Sum(other => other.ArcLength) / perimeter;
        return (inside.Count >= 2 && held > 0.25)
            || (held > 0.35 && box.Width > 1.4 * box.Height)
            || (inside.Count > 0 && box.Height > 2.5 * blot.TextSize);
    }

    /// <summary>Straight, and several times as long as the page's writing is high; or a side of a frame drawn in four strokes.</summary>
    private static bool IsLongRule(Blot blot, double usualSize, BlotIndex index)
    {
        if (usualSize <= 0 || (!blot.IsFlat && blot.ArcLength > 1.15 * Vector2.Distance(blot.Path[0], blot.Path[^1])))
        {
            return false;
        }

        var size = Math.Max(usualSize, blot.TextSize);
        return blot.Box.Width > 5 * size
            || blot.Box.Height > 3.5 * size
            || (blot.Box.Height > 1.2 * usualSize && JoinsTwoRules(blot, usualSize, index));
    }

    private static bool JoinsTwoRules(Blot side, double size, BlotIndex index) =>
        new[] { side.Path[0], side.Path[^1] }.All(end =>
            index
                .In(new Box(end.X - size, end.Y - size, end.X + size, end.Y + size))
                .Any(rule =>
                    rule.IsFlat
                    && rule.Box.Width > 1.4 * side.Box.Height
                    && Math.Min(Vector2.Distance(rule.Path[0], end), Vector2.Distance(rule.Path[^1], end)) < 0.25 * side.Box.Height
                )
        );
}
