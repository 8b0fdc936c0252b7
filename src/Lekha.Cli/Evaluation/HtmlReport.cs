using Lekha.Documents;
using Lekha.Formats;
using static Lekha.Cli.HtmlPage;

namespace Lekha.Cli.Evaluation;

/// <summary>One self-contained page: the figures, and the worst samples drawn beside their label and reading.</summary>
internal static class HtmlReport
{
    public static string Of(Tally tally) =>
        HtmlPage.Of(
            "Lekha evaluation",
            $"""
            <div class="row">{Each(tally.Figures, figure =>
                $"<div class=\"figure\">{figure.Name}<b>{100 * figure.Share:F2}%</b><small>{figure.Detail}</small></div>"
            )}</div>
            <div class="row">
            <section><h2>Confusions</h2><table><tr><th>Label<th>Read<th>Times
            {Each(tally.Confusions, confusion =>
                $"<tr><td>{Encode(TextReport.Show(confusion.Expected))}<td>{Encode(TextReport.Show(confusion.Actual))}<td>{confusion.Count}"
            )}
            </table></section>
            <section><h2>Confidence</h2><table><tr><th>Given<th>Words<th>Mean<th>Right
            {Each(tally.Calibration, band =>
                $"<tr><td>{band.From:F2} to {band.To:F2}<td>{band.Words}<td>{band.MeanConfidence:F2}<td>{band.ShareRight:F2}"
            )}
            </table></section>
            </div>
            <h2>The worst samples</h2>
            <div class="samples">{Each(tally.Worst, item => Sample(item.Place, item.Comparison))}</div>
            """
        );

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
        return string.Join(
                ' ',
                Alignment
                    .Of(own, others)
                    .Where(pair => pair.Expected >= 0)
                    .Select(pair =>
                        own[pair.Expected] == "\n" || (pair.Actual >= 0 && own[pair.Expected] == others[pair.Actual])
                            ? Encode(own[pair.Expected])
                            : $"<mark>{Encode(own[pair.Expected])}</mark>"
                    )
            )
            .Replace("\n ", "\n", StringComparison.Ordinal);
    }
}
