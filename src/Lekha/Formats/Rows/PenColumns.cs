namespace Lekha.Formats;

/// <summary>Which column of <c>x y pen</c> rows holds what; -1 for one that is absent.</summary>
/// <param name="X">The x coordinate.</param>
/// <param name="Y">The y coordinate.</param>
/// <param name="Pen">The pen's state.</param>
/// <param name="Time">Milliseconds.</param>
/// <param name="Pressure">On any scale.</param>
/// <param name="Stroke">A number or name that changes with each stroke.</param>
/// <param name="PenName">The pen column's name in lower-case letters, which may say what its 1 means.</param>
internal sealed record PenColumns(int X, int Y, int Pen, int Time = -1, int Pressure = -1, int Stroke = -1, string PenName = "")
{
    /// <summary>1 marks the last point of a stroke, which is itself ink.</summary>
    public bool PenMarksEnd => PenName is "eos" or "end" or "endofstroke" or "strokeend";

    /// <summary>The value of a pen on the paper, where the column's name tells it.</summary>
    public int? PenDown =>
        PenName.Contains("down", StringComparison.Ordinal) == PenName.Contains("up", StringComparison.Ordinal)
            ? (PenName.Contains("lift", StringComparison.Ordinal) ? 0 : null)
        : PenName.Contains("down", StringComparison.Ordinal) ? 1
        : 0;

    /// <summary>The columns that a header names, or null when it does not name x and y.</summary>
    public static PenColumns? FromHeader(string[] header)
    {
        // A unit in brackets is not part of the name.
        var names = header.Select(name => string.Concat(name.Split('(', '[')[0].Where(char.IsLetter)).ToLowerInvariant()).ToList();
        int Axis(string axis) =>
            names.FindIndex(name =>
                name.Split(axis, 2) is ["" or "pos" or "position" or "point" or "coord" or "pen", var rest]
                && rest is "" or "pos" or "position" or "coord" or "coordinate" or "px" or "mm" or "value"
            );
        int Named(params string[] starts) =>
            names.FindIndex(name =>
                starts.Any(start => start.Length <= 2 ? name == start : name.StartsWith(start, StringComparison.Ordinal))
            );

        var (x, y, pressure) = (Axis("x"), Axis("y"), Named("pressure", "penpressure", "force", "f"));
        var pen = names
            .Index()
            .Where(column => column.Index != x && column.Index != y && column.Index != pressure && IsPen(column.Item))
            .Select(column => column.Index)
            .FirstOrDefault(-1);
        var stroke = names.FindIndex(name => name is "stroke" or "strokeid" or "strokeindex" or "strokeno" or "strokenumber" or "trace");
        return x < 0 || y < 0 ? null : new PenColumns(x, y, pen, Named("time", "t", "ms"), pressure, stroke, pen < 0 ? "" : names[pen]);
    }

    /// <summary>Without a header: x, y, the pen in the first later column that holds only states, and the time in one that never falls.</summary>
    public static PenColumns Guess(List<string[]> rows)
    {
        var width = rows[0].Count(field => field.Length > 0);
        bool HoldsStates(int column) => rows.TrueForAll(row => column >= row.Length || State(row[column]) is not null);
        bool Rises(int column) =>
            rows.Zip(rows.Skip(1))
                .All(pair =>
                    DelimitedRow.Number(pair.First.ElementAtOrDefault(column) ?? "")
                    <= DelimitedRow.Number(pair.Second.ElementAtOrDefault(column) ?? "")
                );

        var pen = Enumerable.Range(2, width - 2).FirstOrDefault(HoldsStates, -1);
        if (pen < 0 && width == 3 && HoldsStates(0))
        {
            return new PenColumns(1, 2, 0);
        }

        return pen >= 0 || width == 2
            ? new PenColumns(0, 1, pen, Enumerable.Range(2, width - 2).FirstOrDefault(column => column != pen && Rises(column), -1))
            : throw new InvalidInputException(
                "no column holds only pen states (0 and 1, or down and up); add a header such as \"x y pen\" or \"x y pressure\""
            );
    }

    /// <summary>A number, 0 or 1, has yet to be interpreted. A word says outright whether the pen is down.</summary>
    public static (int Value, bool IsWord)? State(string field) =>
        DelimitedRow.Number(field) switch
        {
            0 => (0, false),
            1 => (1, false),
            not null => null,
            null => string.Concat(field.Where(char.IsLetter)).ToLowerInvariant() switch
            {
                "down" or "pendown" or "d" or "draw" or "on" => (1, true),
                "up" or "penup" or "u" or "hover" or "off" => (0, true),
                "true" or "yes" or "t" or "y" => (1, false),
                "false" or "no" or "f" or "n" => (0, false),
                _ => null,
            },
        };

    private static bool IsPen(string name) =>
        name.StartsWith("pen", StringComparison.Ordinal)
        || name.StartsWith("button", StringComparison.Ordinal)
        || name
            is "p"
                or "state"
                or "status"
                or "down"
                or "isdown"
                or "up"
                or "lift"
                or "touch"
                or "contact"
                or "eos"
                or "end"
                or "endofstroke"
                or "strokeend";
}
