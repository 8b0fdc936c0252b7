using System.Net;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Cli.Evaluation;

/// <summary>One self-contained page: the figures, and the worst samples drawn beside their label and reading.</summary>
internal static class HtmlReport
{
    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c28; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
        .row { display: flex; flex-wrap: wrap; gap: 1rem 3rem; align-items: start }
        .figure b { display: block; font-size: 2rem }
        small { color: #5c5c6e; overflow-wrap: anywhere }
        td, th { padding: .1rem 1.2rem .1rem 0; text-align: left }
        .samples { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 32rem), 1fr)); gap: 1rem }
        figure { margin: 0; padding: .8rem; border: 1px solid #d8d8e2; border-radius: .5rem }
        figure svg, figure img { max-width: 100%; height: auto; min-height: 3rem }
        figcaption td { white-space: pre-wrap }
        mark { background: #ffd9d6 }
        """;

    public static string Of(Tally tally) => $"""
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Lekha evaluation</title>
        <style>{Style}</style>
        <h1>Lekha evaluation</h1>
        <div class="row">{Each(tally.Figures, figure => $"<div class=\"figure\">{figure.Name}<b>{100 * figure.Share:F2}%</b><small>{figure.Detail}</small></div>")}</div>
        <div class="row">
        <section><h2>Confusions</h2><table><tr><th>Label<th>Read<th>Times
        {Each(tally.Confusions, confusion => $"<tr><td>{Encode(TextReport.Show(confusion.Expected))}<td>{Encode(TextReport.Show(confusion.Actual))}<td>{confusion.Count}")}
        </table></section>
        <section><h2>Confidence</h2><table><tr><th>Given<th>Words<th>Mean<th>Right
        {Each(tally.Calibration, band => $"<tr><td>{band.From:F2} to {band.To:F2}<td>{band.Words}<td>{band.MeanConfidence:F2}<td>{band.ShareRight:F2}")}
        </table></section>
        </div>
        <h2>The worst samples</h2>
        <div class="samples">{Each(tally.Worst, item => Sample(item.Place, item.Comparison))}</div>
        </html>

        """;

    private static string Sample(string place, Comparison comparison)
    {
        var (label, read) = (comparison.Sample.Label!, comparison.Reading.Text);
        var picture = comparison.Sample.Writing is Ink ink
            ? SvgCanvas.Draw(ink, 500, ink.Strokes.Length > 8 ? 260 : 110)
            : $"<img alt=\"The sample\" src=\"data:image/png;base64,{Convert.ToBase64String(ImageCodec.EncodePng((GrayImage)comparison.Sample.Writing))}\">";
        return $"<figure>{picture}<figcaption><table><tr><th>Label<td>{Marked(label, read)}<tr><th>Read<td>{Marked(read, label)}</table>"
            + $"<small>Confidence {comparison.Reading.Confidence:F2} · {Encode(place)}</small></figcaption></figure>";
    }

    /// <summary>The text, with the words that the other text lacks marked.</summary>
    private static string Marked(string text, string other)
    {
        static string[] Words(string line) => line.Replace("\n", " \n ", StringComparison.Ordinal).Split(' ');
        var (own, others) = (Words(text), Words(other));
        return string.Join(' ', Alignment.Of(own, others).Where(pair => pair.Expected >= 0).Select(pair =>
            own[pair.Expected] == "\n" || (pair.Actual >= 0 && own[pair.Expected] == others[pair.Actual]) ? Encode(own[pair.Expected]) : $"<mark>{Encode(own[pair.Expected])}</mark>"))
            .Replace("\n ", "\n", StringComparison.Ordinal);
    }

    private static string Each<T>(IEnumerable<T> items, Func<T, string> render) => string.Join('\n', items.Select(render));

    private static string Encode(string text) => WebUtility.HtmlEncode(text);
}
