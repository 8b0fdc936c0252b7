using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>Rows of <c>x y pen</c>, as a text editor or spreadsheet saves them. A row with the pen up ends a stroke and is not ink.</summary>
internal sealed partial class PenRowsFormat : ISampleFormat
{
    /// <summary>A title and a header take no more lines than this.</summary>
    private const int LongestPreamble = 30;

    public bool Recognizes(InputFile file) =>
        !file.HeadText.Contains('\0') && FirstRow([.. Lines(file.HeadText).Where(line => !IsBlank(line)).Take(LongestPreamble)]) >= 0;

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader)
    {
        var lines = Lines(file.ReadText());
        var first = FirstRow(lines);
        var header = Array.FindLastIndex(lines, first, line => HeaderOf(line) is not null);

        // Below a header, any row that is not blank is data, so that a damaged first row is reported and not taken for a title.
        var delimiter = DelimitedRow.DelimiterOf(lines[first]);
        var numbers = Enumerable
            .Range(0, lines.Length)
            .Skip(header >= 0 ? header + 1 : first)
            .Where(i => !IsBlank(lines[i]) && !Remark().IsMatch(lines[i]))
            .Where(i => i >= first || lines[i].Any(char.IsDigit))
            .Where(i => header < 0 || lines[i] != lines[header])
            .ToList();
        var fields = numbers.ConvertAll(i => DelimitedRow.Split(lines[i], delimiter));
        var columns = header >= 0 ? HeaderOf(lines[header])! : PenColumns.Guess(fields);
        var rows = numbers.Select((line, i) => ParseRow(fields[i], columns, line + 1)).ToList();

        // With no pen column, only blank rows can part the strokes, unless every other row is blank.
        var blanksPart = columns is { Pen: < 0, Stroke: < 0 } && numbers.Zip(numbers.Skip(1)).Any(pair => pair.Second == pair.First + 1);
        var isDown = PenDownTest(rows, columns, reader.PenDown);
        var (strokes, points) = (new List<Stroke>(), new List<InkPoint>());
        for (var i = 0; i < rows.Count; i++)
        {
            if (isDown(rows[i]))
            {
                points.Add(rows[i].Point);
            }

            var ends =
                i + 1 == rows.Count
                || !isDown(rows[i])
                || rows[i + 1].Stroke != rows[i].Stroke
                || (columns.PenMarksEnd && rows[i].Pen == 1)
                || (blanksPart && rows[i + 1].Line > rows[i].Line + 1);
            if (ends && points.Count > 0)
            {
                strokes.Add(InvalidInputException.Naming($"the stroke that ends in line {rows[i].Line}", () => new Stroke(points)));
                points.Clear();
            }
        }

        return [PendingSample.Of(file, new Sample(new Ink(strokes)))];
    }

    private static string[] Lines(string text) =>
        text.Replace("\r\r\n", "\n", StringComparison.Ordinal).ReplaceLineEndings("\n").Split('\n');

    private static bool IsBlank(string line) =>
        line.All(character => char.IsWhiteSpace(character) || character is ',' or ';' or '|' or '"' or '\u001A' or '\0');

    /// <summary>The index of the first line that is plainly data, or that has a number below a header; -1 when there is none.</summary>
    private static int FirstRow(string[] lines)
    {
        var afterHeader = false;
        return Array.FindIndex(lines, line =>
        {
            var isRow = IsData(line) || (afterHeader && line.TrimStart(' ', '"', '-') is [>= '0' and <= '9', ..]);
            afterHeader = IsBlank(line) ? afterHeader : !isRow && HeaderOf(line) is not null;
            return isRow;
        });
    }

    private static bool IsData(string line) =>
        DelimitedRow.Split(line, DelimitedRow.DelimiterOf(line)).Where(field => field.Length > 0).ToList() is var fields
        && fields.Count(field => DelimitedRow.Number(field) is not null) is >= 2 and var numeric
        && (
            numeric + fields.Count(field => DelimitedRow.Number(field) is null && PenColumns.State(field) is not null) == fields.Count
            || (DelimitedRow.DelimiterOf(line) != ' ' && numeric >= 3)
        );

    private static PenColumns? HeaderOf(string line) =>
        ";\t,| "
            .Select(delimiter => PenColumns.FromHeader(DelimitedRow.Split(line.TrimStart('#', ' '), delimiter)))
            .FirstOrDefault(columns => columns is not null);

    private static Row ParseRow(string[] fields, PenColumns columns, int line)
    {
        string Field(int column) => column < 0 ? "" : fields.ElementAtOrDefault(column) ?? "";
        InvalidInputException Fault(int column, string what) =>
            new(
                Field(column) is { Length: > 0 } field
                    ? $"line {line}: \"{field[..Math.Min(field.Length, 30)]}\" is not {what}"
                    : $"line {line} lacks {what}"
            );
        double Optional(int column) => DelimitedRow.Number(Field(column)) ?? double.NaN;

        var x = DelimitedRow.Number(Field(columns.X)) ?? throw Fault(columns.X, "a number for x");
        var y = DelimitedRow.Number(Field(columns.Y)) ?? throw Fault(columns.Y, "a number for y");
        var (pen, isWord) =
            columns.Pen < 0
                ? (1, true)
                : PenColumns.State(Field(columns.Pen)) ?? throw Fault(columns.Pen, "a pen state (0, 1, down or up)");
        return new Row(line, new InkPoint(x, y, Optional(columns.Time), Optional(columns.Pressure)), pen, isWord, Field(columns.Stroke));
    }

    private static Func<Row, bool> PenDownTest(List<Row> rows, PenColumns columns, int? chosen)
    {
        if (columns.PenMarksEnd || columns.Pen < 0)
        {
            var byPressure = columns is { Pen: < 0, Stroke: < 0 } && rows.Exists(row => row.Point.Pressure > 0);
            return row => !byPressure || row.Point.Pressure > 0;
        }

        var down = rows.TrueForAll(row => row.IsWord) ? 1 : chosen ?? columns.PenDown ?? InferPenDown(rows);
        return row => row.Pen == (row.IsWord ? 1 : down);
    }

    /// <summary>1 is the usual mark of a pen on the paper. It is 0 where the pressure says so, or where the 1s stand alone among 0s.</summary>
    private static int InferPenDown(List<Row> rows)
    {
        double Pressure(int pen) =>
            rows.Where(row => row.Pen == pen).Select(row => row.Point.Pressure).DefaultIfEmpty(double.NaN).Average();
        var ones = rows.Count(row => row.Pen == 1);
        var runsOfOnes = rows.Where((row, i) => row.Pen == 1 && (i == 0 || rows[i - 1].Pen == 0)).Count();
        return Pressure(1) > 2 * Pressure(0) ? 1
            : Pressure(0) > 2 * Pressure(1) ? 0
            : 2 * ones >= rows.Count ? 1
            : ones <= 2 * runsOfOnes ? 0
            : throw new InvalidInputException(
                "the pen column has long runs of both 0 and 1, so either may be the writing; say which with --pen-down 0 or --pen-down 1"
            );
    }

    /// <summary>A comment or a Markdown fence, but not a spreadsheet's error such as #DIV/0! or #N/A.</summary>
    [GeneratedRegex(@"^\s*(#(?![A-Z/0]+[!?]|N/A)|```)")]
    private static partial Regex Remark();

    private readonly record struct Row(int Line, InkPoint Point, int Pen, bool IsWord, string Stroke);
}
