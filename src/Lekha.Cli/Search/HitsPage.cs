using Lekha.Documents;
using Lekha.Formats;
using Lekha.Imaging;
using static Lekha.Cli.HtmlPage;

namespace Lekha.Cli.Search;

/// <summary>A web page that shows each hit highlighted in the original writing.</summary>
internal static class HitsPage
{
    /// <summary>Only the best hits are drawn; the rest are listed.</summary>
    private const int MostDrawn = 200;

    private const float Width = 520,
        Height = 130;

    /// <param name="query">For the title.</param>
    /// <param name="hits">Best first.</param>
    /// <param name="open">The pages of a file.</param>
    public static string Of(string query, List<Hit> hits, Func<string, IEnumerable<PendingSample>> open)
    {
        var pictures = hits.Take(MostDrawn)
            .Where(hit => hit.File != "-")
            .GroupBy(hit => hit.File)
            .SelectMany(file =>
            {
                var byPage = file.ToLookup(hit => hit.Page);
                return open(file.Key)
                    .Index()
                    .Where(page => byPage.Contains(page.Index + 1))
                    .Select(page => (page.Index, page.Item.Load().Writing))
                    .SelectMany(page => byPage[page.Index + 1].Select(hit => KeyValuePair.Create(hit, Picture(hit, page.Writing))));
            })
            .ToDictionary();
        string Words(Hit hit) =>
            string.Join(
                ' ',
                hit.Line.Words.Select(word => hit.Match.Words.Contains(word) ? $"<mark>{Encode(word.Text)}</mark>" : Encode(word.Text))
            );
        return HtmlPage.Of(
            $"{query}: {hits.Count} found",
            $"<div class=\"samples\">{Each(hits, hit =>
            $"<figure>{pictures.GetValueOrDefault(hit)}<figcaption>{Words(hit)}<br><small>{Encode(hit.File)}, page {hit.Page}, line {hit.Match.Line + 1}"
            + $" · confidence {hit.Match.Score:F2}</small></figcaption></figure>")}</div>"
        );
    }

    private static string Picture(Hit hit, Handwriting writing)
    {
        var marks = hit.Match.Words.Select(word => word.Box).ToList();
        var view = Box.Around(marks.Append(hit.Line.Box));
        return writing is Ink ink ? SvgCanvas.Draw(ink, Width, Height, view, marks) : Photo((GrayImage)writing, view, marks);
    }

    private static string Photo(GrayImage image, Box view, List<Box> marks)
    {
        var (left, top) = (Math.Clamp((int)view.Left - 6, 0, image.Width - 1), Math.Clamp((int)view.Top - 6, 0, image.Height - 1));
        var crop = new Raster(Math.Min((int)view.Width + 12, image.Width - left), Math.Min((int)view.Height + 12, image.Height - top));
        for (var i = 0; i < crop.Values.Length; i++)
        {
            crop.Values[i] = 1 - image.Pixels[(top + i / crop.Width) * image.Width + left + i % crop.Width] / 255f;
        }

        var png = Convert.ToBase64String(ImageCodec.EncodePng(crop.ToImage()));
        return $"<svg width=\"{Math.Min(Width, Height * crop.Width / crop.Height):0}\" viewBox=\"{left} {top} {crop.Width} {crop.Height}\">"
            + $"<image x=\"{left}\" y=\"{top}\" width=\"{crop.Width}\" height=\"{crop.Height}\" href=\"data:image/png;base64,{png}\"/>"
            + Each(marks, box =>
                $"<rect x=\"{box.Left}\" y=\"{box.Top}\" width=\"{box.Width}\" height=\"{box.Height}\" fill=\"#ffd400\" fill-opacity=\".35\"/>"
            )
            + "</svg>";
    }
}
