using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>SVC2004: a count, then rows of x, y (upward), time, a 0 where the pen lands, and perhaps azimuth, altitude and pressure.</summary>
internal sealed partial class SvcFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) => Start().IsMatch(file.HeadText);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader)
    {
        var lines = file.ReadText()
            .TrimEnd('\0', '\u001A')
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Index()
            .Select(line =>
                (Number: line.Index + 1, Values: InvalidInputException.Naming($"line {line.Index + 1}", () => Numbers.Parse(line.Item)))
            )
            .Where(line => line.Values.Length > 0)
            .ToList();
        var rows = lines[1..]
            .ConvertAll(line =>
                line.Values.Length == lines[1].Values.Length && line.Values.Length >= 4
                    ? line.Values
                    : throw new InvalidInputException(
                        $"line {line.Number} has {line.Values.Length} values, and the first point has {lines[1].Values.Length}"
                    )
            );
        if (rows.Count < lines[0].Values[0])
        {
            throw new InvalidInputException($"the file is cut short: it promises {lines[0].Values[0]} points and has {rows.Count}");
        }

        var strokes = new List<List<InkPoint>>();
        for (var i = 0; i < rows.Count; i++)
        {
            // Other collectors mark a whole stretch in the air with 0, and it has no pressure.
            var (lands, pressure) = (rows[i][3] == 0, rows[i].Length >= 7 ? rows[i][6] : double.NaN);
            var hovers = lands && pressure == 0 && (rows.ElementAtOrDefault(i - 1)?[3] == 0 || rows.ElementAtOrDefault(i + 1)?[3] != 1);
            strokes.AddRange(
                lands || i == 0
                    ?
                    [
                        [],
                    ]
                    : []
            );
            strokes[^1].AddRange(hovers ? [] : [new InkPoint(rows[i][0], -rows[i][1], rows[i][2], pressure)]);
        }

        return
        [
            PendingSample.Of(file, new Sample(new Ink(strokes.Where(points => points.Count > 0).Select(points => new Stroke(points))))),
        ];
    }

    [GeneratedRegex(@"\A[0-9]+[ \t]*[\r\n]\s*(-?[0-9.]+[ \t]+){3}[01](([ \t]+-?[0-9.]+){3})?[ \t]*([\r\n]|\z)")]
    private static partial Regex Start();
}
