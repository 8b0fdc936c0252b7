using System.Globalization;
using Lekha.Formats;

namespace Lekha.Cli.Evaluation;

/// <summary>Puts back together the pages of a data set that was cut into lines with shared coordinates.</summary>
internal static class Pages
{
    public static IEnumerable<PendingSample> Join(IEnumerable<PendingSample> lines) =>
        lines
            .Select(line => (line.Place, Sample: line.Load()))
            .GroupBy(line => line.Sample.Writing is Ink ? line.Sample.Extras.GetValueOrDefault("page") ?? line.Place : line.Place)
            .Select(page => new PendingSample(page.First().Place, () => Merge([.. page.Select(line => line.Sample).OrderBy(LineNumber)])));

    private static int LineNumber(Sample line) =>
        int.TryParse(line.Extras.GetValueOrDefault("line"), CultureInfo.InvariantCulture, out var number) ? number : 0;

    private static Sample Merge(List<Sample> lines) =>
        lines.Count == 1
            ? lines[0]
            : new Sample(
                new Ink(lines.SelectMany(line => ((Ink)line.Writing).Strokes)),
                string.Join('\n', lines.Select(line => line.Label)),
                lines[0].Writer
            );
}
