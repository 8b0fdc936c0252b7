using System.Globalization;
using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>UNIPEN: numbered components of pen data, with y upward. Each segment of the largest kind is a sample; with none, the file is one.</summary>
internal sealed partial class UnipenFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) => Keyword().IsMatch(file.HeadText);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader)
    {
        var (source, components) = (new UnipenSource(file), new List<(InkPoint[] Points, bool IsDown)>());
        var (segments, columns, setStart, writer) = (
            new List<(Match Fields, int SetStart, string? Writer)>(),
            new List<string> { "X", "Y" },
            0,
            (string?)null
        );
        foreach (var (keyword, text) in source.Statements())
        {
            switch (keyword)
            {
                case "COORD":
                    columns = [.. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)];
                    break;
                case "PEN_DOWN" or "PEN_UP" when !string.IsNullOrWhiteSpace(text):
                    components.Add(
                        (InvalidInputException.Naming($"component {components.Count}", () => Points(text, columns)), keyword == "PEN_DOWN")
                    );
                    break;
                case "START_SET":
                    setStart = components.Count;
                    break;
                case "WRITER_ID":
                    writer = text.Trim();
                    break;
                case "SEGMENT" when Segment().Match(text) is { Success: true } fields:
                    segments.Add((fields, setStart, writer));
                    break;
            }
        }

        InvalidInputException Lacking(string what) =>
            new(what + (source.Missing.Count > 0 ? $"; not found beside it: {string.Join(", ", source.Missing.Take(5))}" : ""));
        var largest = segments
            .GroupBy(segment => segment.Fields.Groups["kind"].Value)
            .MaxBy(kind => kind.Average(segment => segment.Fields.Groups["label"].Length));
        return components.Count == 0 ? throw Lacking("the file has no pen data")
            : largest is null
                ?
                [
                    PendingSample.Of(
                        file,
                        new Sample(new Ink(components.Where(part => part.IsDown).Select(part => new Stroke(part.Points))), null, writer)
                    ),
                ]
            : largest.Select(
                (segment, index) =>
                    new PendingSample($"{file.Name}, segment {index + 1}", () =>
                        new Sample(
                            new Ink(
                                Cut(components, segment.SetStart, segment.Fields.Groups["spans"].Value)
                                    ?? throw Lacking("it refers to pen data that is not there")
                            ),
                            segment.Fields.Groups["label"] is { Success: true } label
                                ? Escape().Replace(label.Value, escape => escape.Value[1] == 'n' ? "\n" : escape.Value[1..])
                                : null,
                            segment.Writer
                        )
                    )
            );
    }

    private static InkPoint[] Points(string text, List<string> columns)
    {
        var (x, y, time, pressure) = (columns.IndexOf("X"), columns.IndexOf("Y"), columns.IndexOf("T"), columns.IndexOf("P"));
        return
        [
            .. text.Split('\n')
                .Select(Numbers.Parse)
                .Where(row => row.Length > 0)
                .Select(row =>
                {
                    double Column(int index) => index >= 0 && index < row.Length ? row[index] : double.NaN;
                    return new InkPoint(Column(x), -Column(y), Column(time), Column(pressure));
                }),
        ];
    }

    /// <summary>Spans are such as <c>3-7,9:20-9:45</c>: components, each perhaps with a point. Null when one is out of range.</summary>
    private static List<Stroke>? Cut(List<(InkPoint[] Points, bool IsDown)> components, int setStart, string spans)
    {
        var (strokes, taken) = (new List<Stroke>(), 0);
        foreach (var span in spans.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            int[][] ends =
            [
                .. span.Split('-')
                    .Select(end =>
                        Array.ConvertAll(end.Split(':'), number =>
                            int.TryParse(number, CultureInfo.InvariantCulture, out var value) ? value : -1
                        )
                    ),
            ];
            var (first, last) = (setStart + (long)ends[0][0], setStart + (long)ends[^1][0]);
            if (
                ends.Any(end => end.Contains(-1))
                || last < first
                || last >= components.Count
                || (taken += (int)(last - first)) > components.Count
            )
            {
                return null;
            }

            for (var i = (int)first; i <= last; i++)
            {
                var (from, to) = (
                    i == first ? ends[0].ElementAtOrDefault(1) : 0,
                    i == last && ends[^1].Length > 1 ? ends[^1][1] : int.MaxValue
                );
                strokes.AddRange(
                    components[i].IsDown
                    && components[i].Points.Where((_, point) => point >= from && point <= to).ToList() is [_, ..] points
                        ? [new Stroke(points)]
                        : []
                );
            }
        }

        return strokes;
    }

    [GeneratedRegex(@"(\A|[\r\n])\.(PEN_DOWN|SEGMENT|INCLUDE|COORD|VERSION)\b")]
    private static partial Regex Keyword();

    [GeneratedRegex("""\A\s*(?<kind>\S+)\s+(?<spans>[0-9][0-9:,-]*)[^"]*("(?<label>(?>\\.|[^"\\])*)")?""")]
    private static partial Regex Segment();

    [GeneratedRegex(@"\\.")]
    private static partial Regex Escape();
}
