using System.Numerics;
using Lekha.Formats;
using Lekha.Imaging;
using static System.FormattableString;

namespace Lekha.Methods;

/// <summary>A figure of numbered square panels, each with a title and a caption, three to a row.</summary>
internal sealed class Figure
{
    public const string Ink = SvgCanvas.InkColor,
        Faint = "#c9ccd6";

    /// <summary>Okabe and Ito's colours, which stay apart for colour-blind readers.</summary>
    public const string Blue = "#0072b2",
        Orange = "#e69f00",
        Green = "#009e73",
        Red = "#d55e00";

    private const int Columns = 3;
    private const float Side = 270,
        Gap = 26,
        Top = 76,
        RowHeight = Side + 92;

    private readonly SvgCanvas canvas = new();
    private int panels;

    public Figure(string title) => canvas.Text(new Vector2(Gap, 34), title, 20, bold: true);

    /// <param name="title">A few words.</param>
    /// <param name="caption">Up to three lines of about 44 characters.</param>
    public Panel Add(string title, params string[] caption)
    {
        var corner = new Vector2(Gap + panels % Columns * (Side + Gap), Top + panels / Columns * RowHeight);
        canvas.Text(corner - new Vector2(0, 9), $"{++panels}. {title}", 14, bold: true);
        canvas.Rectangle(corner, new Vector2(Side), "#fcfcfe", Faint);
        foreach (var (index, line) in caption.Index())
        {
            canvas.Text(corner + new Vector2(0, Side + 18 + 16 * index), line, 12, "#4a4d5c");
        }

        return new Panel(canvas, corner + new Vector2(0.06f * Side), 0.88f * Side);
    }

    /// <summary>The character as it came.</summary>
    public void AddInput(Handwriting character)
    {
        if (character is Lekha.Ink ink)
        {
            var points = ink.Strokes.Sum(stroke => stroke.Points.Length);
            var panel = Add(
                "The pen's strokes",
                $"Strokes: {ink.Strokes.Length}. Points: {points}.",
                "A ring marks where the pen came down."
            );
            foreach (var path in Panel.Fit(ink.ToPaths()))
            {
                panel.Path(path, Ink, 2.5f);
                panel.Ring(path[0], Green);
            }
        }
        else
        {
            var image = (GrayImage)character;
            Add("The image", $"{image.Width} × {image.Height} pixels.").Pixels(new GlyphFrame(48, 1, MostStretch: 1).Render(image), Ink);
        }
    }

    public void AddCandidates(IEnumerable<(string Label, float Score)> scores) =>
        Add("Candidates", "The probability of the five best labels.")
            .Bars([
                .. scores
                    .OrderByDescending(entry => entry.Score)
                    .Take(5)
                    .Select(entry => (entry.Label, (double)entry.Score, Invariant($"{entry.Score:0.00}"))),
            ]);

    public string ToSvg() =>
        canvas.ToSvg(new Vector2(Gap + Math.Min(panels, Columns) * (Side + Gap), Top - 24 + (panels + Columns - 1) / Columns * RowHeight));
}
