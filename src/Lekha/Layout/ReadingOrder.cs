namespace Lekha.Layout;

/// <summary>Top to bottom, except that side-by-side columns are read one after the other.</summary>
internal static class ReadingOrder
{
    public static List<InkLine> Sort(List<InkLine> lines)
    {
        var (result, block) = (new List<InkLine>(), new List<List<InkLine>>());
        foreach (var row in Rows(lines))
        {
            // A block is a stretch of rows with a gutter down all of it.
            if (block.Count > 0 && Columns([.. block.TakeLast(8).SelectMany(earlier => earlier), .. row]).Count < 2)
            {
                Flush();
            }

            block.Add(row);
        }

        Flush();
        return result;

        void Flush()
        {
            var columns = Columns([.. block.SelectMany(row => row)]);
            result.AddRange(
                block.Count(row => row.Count > 1) >= 2
                    ? columns.SelectMany(column => Rows(column).SelectMany(row => row))
                    : block.SelectMany(row => row)
            );
            block.Clear();
        }
    }

    private static IEnumerable<List<InkLine>> Rows(List<InkLine> lines) =>
        Split(lines.OrderBy(line => line.CenterY), (row, line) =>
                line.CenterY - row[0].CenterY > 0.7 * Math.Min(line.Size, row[0].Size) || Blot.Gap(row[^1].Box, line.Box) < 0
            )
            .Select(row => row.OrderBy(line => line.Box.Left).ToList());

    private static List<List<InkLine>> Columns(List<InkLine> lines)
    {
        var right = double.MinValue;
        return Split(lines.OrderBy(line => line.Box.Left), (column, line) =>
            line.Box.Left > (right = Math.Max(right, column[^1].Box.Right)) + 2 * line.Size
        );
    }

    private static List<List<InkLine>> Split(IEnumerable<InkLine> lines, Func<List<InkLine>, InkLine, bool> startsGroup)
    {
        var groups = new List<List<InkLine>>();
        foreach (var line in lines)
        {
            if (groups.Count == 0 || startsGroup(groups[^1], line))
            {
                groups.Add([]);
            }

            groups[^1].Add(line);
        }

        return groups;
    }
}
