namespace Lekha.Layout;

/// <summary>
/// Groups a page's strokes into lines. Strokes written one after another along one height make a run; runs that continue
/// each other are joined, whenever they were written; then each small mark goes to the line that it sits on.
/// Distances are in text sizes, about the height of a tall letter.
/// </summary>
internal static class LineFinder
{
    /// <summary>A stroke lower than this is a mark.</summary>
    private const double MarkHeight = 0.4;

    /// <summary>How far a stroke's centre may be from a run's, and one run's from another's.</summary>
    private const double RunTolerance = 0.6,
        JoinTolerance = 0.65;

    /// <summary>Across a wider gap, runs join only when the pen went straight from one to the other. Columns stay apart.</summary>
    private const double WidestGap = 6;

    /// <summary>The lines in reading order.</summary>
    public static List<InkLine> Find(List<Blot> blots)
    {
        var lines = Group(blots, out var strays);

        // Marks that fit no line may be small writing. A mark on its own is a slip of the pen, unless it is all there is.
        lines.AddRange(
            Group(Blot.Measure(strays), out _)
                .Where(line => line.Bodies.Count + line.Marks.Count > 1 || line.ArcLength > 2.5 * line.Box.LongerSide)
        );
        return ReadingOrder.Sort(lines);
    }

    private static List<InkLine> Group(List<Blot> blots, out List<Blot> strays)
    {
        var isMark = blots.ToLookup(blot =>
            blot.Box.Height < MarkHeight * blot.TextSize && blot.TextSize > 1e-9 && (blot.IsFlat || blot.ArcLength < 3 * blot.TextSize)
        );
        List<Blot> bodies = [.. isMark[false]];
        var lineOf = Runs(bodies);
        var index = new BlotIndex(bodies);
        Join(bodies, lineOf, index);

        strays = [];
        foreach (var mark in isMark[true])
        {
            (NearestLine(mark, lineOf, index)?.Marks ?? strays).Add(mark);
        }

        return [.. bodies.Select(body => lineOf[body.Index]).Distinct()];
    }

    private static Dictionary<int, InkLine> Runs(List<Blot> bodies)
    {
        var lineOf = new Dictionary<int, InkLine>();
        InkLine? run = null;
        foreach (var body in bodies)
        {
            if (
                run is not null
                && body.Box.Left < run.Box.Right + 2 * run.Size
                && body.Box.Right > run.Box.Right - 2 * run.Size
                && body.Box.Height < 3 * run.Size
                && Math.Abs(body.Center.Y - run.CenterAt(body.Center.X)) < RunTolerance * Math.Max(run.Size, 0.8 * body.Box.Height)
            )
            {
                run.Add(body);
            }
            else
            {
                run = new InkLine(body);
            }

            lineOf[body.Index] = run;
        }

        return lineOf;
    }

    /// <summary>Tries the closest pairs of strokes from different runs first, so that lines grow before doubtful joins are judged.</summary>
    private static void Join(List<Blot> bodies, Dictionary<int, InkLine> lineOf, BlotIndex index)
    {
        var pairs = new List<(Blot A, Blot B, double Distance)>();
        foreach (var (position, body) in bodies.Index())
        {
            var (line, size) = (lineOf[body.Index], lineOf[body.Index].Size);
            var around = new Box(
                body.Box.Left - WidestGap * size,
                body.Center.Y - 2 * size,
                body.Box.Right + WidestGap * size,
                body.Center.Y + 2 * size
            );
            pairs.AddRange(
                index
                    .In(around)
                    .Append(bodies[Math.Min(position + 1, bodies.Count - 1)])
                    .Where(other => lineOf[other.Index] != line)
                    .Select(other =>
                        (
                            body,
                            other,
                            Distance: (Math.Max(Blot.Gap(body.Box, other.Box), 0) + 4 * Math.Abs(body.Center.Y - other.Center.Y)) / size
                        )
                    )
                    .OrderBy(pair => pair.Distance)
                    .DistinctBy(pair => lineOf[pair.other.Index])
                    .Take(4)
            );
        }

        pairs.Sort((first, second) => first.Distance.CompareTo(second.Distance));
        foreach (var belongTogether in new[] { Continues, Completes, Completes })
        {
            foreach (var (a, b, _) in pairs)
            {
                var (large, small, at) =
                    lineOf[a.Index].ArcLength >= lineOf[b.Index].ArcLength
                        ? (lineOf[a.Index], lineOf[b.Index], b)
                        : (lineOf[b.Index], lineOf[a.Index], a);
                if (
                    large != small
                    && !IsDrawingBesideWriting(large, small)
                    && !IsDrawingBesideWriting(small, large)
                    && belongTogether(large, small, at.Center.X)
                )
                {
                    foreach (var body in small.Bodies)
                    {
                        large.Add(body);
                        lineOf[body.Index] = large;
                    }
                }
            }
        }
    }

    private static bool IsDrawingBesideWriting(InkLine tall, InkLine low) =>
        tall.Size > 3 * low.Size && low.ArcLength > Math.Max(12 * low.Size, 1.5 * low.Box.Width);

    /// <summary>Whether the centres of two runs agree where they meet.</summary>
    private static bool Continues(InkLine large, InkLine small, double x)
    {
        var (size, gap) = (Math.Max(large.Size, small.Size), Blot.Gap(large.Box, small.Box));

        // Two stretches of writing over the same x are two lines, unless one fills a hole in the other.
        var areStacked = -gap > 1.5 * size && small.ArcLength > 5 * size;
        return Math.Abs(large.CenterAt(x) - small.CenterAt(x)) / size
            < (areStacked ? 0.45 : JoinTolerance + 0.03 * Math.Clamp(gap / size, 0, 10));
    }

    /// <summary>
    /// Whether a run that is off the centre is still part of a line: a descender, a quotation mark or the bar of a T that
    /// touches the line's height, or a stretch beside the line that shares some of its height.
    /// </summary>
    private static bool Completes(InkLine large, InkLine small, double x)
    {
        var (own, other) = (large.BoxAt(x), small.BoxAt(x));
        var (size, gap) = (Math.Max(Math.Max(large.Size, small.Size), 0.7 * own.Height), Blot.Gap(large.Box, small.Box));
        var shared = Math.Min(own.Bottom, other.Bottom) - Math.Max(own.Top, other.Top);
        var offset = Math.Abs(large.CenterAt(x) - small.CenterAt(x)) / size;
        var isFragment = small.ArcLength < 4 * size && small.Box.Width < 2 * size;
        return isFragment ? shared > -0.3 * size && offset < 1.35
            : gap > -0.7 * size ? shared > -0.1 * size * Math.Clamp(gap / size, 0, 4) && offset < 1.2 + 0.08 * Math.Clamp(gap / size, 0, 6)
            : small.ArcLength < 0.3 * large.ArcLength && shared > 0.5 * other.Height && offset < 0.9;
    }

    private static InkLine? NearestLine(Blot mark, Dictionary<int, InkLine> lineOf, BlotIndex index)
    {
        var size = mark.TextSize;
        var neighbours = Enumerable
            .Range(1, 3)
            .SelectMany(step => new[] { mark.Index - step, mark.Index + step })
            .Where(lineOf.ContainsKey)
            .Select(other => lineOf[other])
            .Take(2)
            .ToList();
        var gaps = index
            .In(new Box(mark.Box.Left - 4 * size, mark.Center.Y - 3 * size, mark.Box.Right + 4 * size, mark.Center.Y + 3 * size))
            .Select(body => (Line: lineOf[body.Index], Gap: Math.Max(Blot.Gap(body.Box, mark.Box), 0)))
            .Concat(neighbours.Select(line => (Line: line, Gap: Math.Clamp(Blot.Gap(line.Box, mark.Box), line.Size, 4 * line.Size))));
        return gaps.Select(near => (near.Line, Cost: Cost(near.Line, near.Gap)))
            .Where(near => near.Cost < 1.5)
            .OrderBy(near => near.Cost)
            .FirstOrDefault()
            .Line;

        double Cost(InkLine line, double gap)
        {
            // Dots float far above a line's centre; full stops and commas sit close below it.
            var unit = Math.Clamp(size, line.Size, 2 * line.Size);
            var drop = (mark.Center.Y - line.CenterAt(mark.Center.X)) / unit;
            return (drop < 0 ? -0.8 * drop : 1.1 * drop) + 0.12 * gap / unit - 0.2 * neighbours.Count(other => other == line);
        }
    }
}
