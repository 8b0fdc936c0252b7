using System.Numerics;
using Lekha.Imaging;
using Lekha.Scans;
using Lekha.Strokes;

namespace Lekha.Layout;

/// <summary>An image's ink in connected parts. Layout takes the outline of each for a stroke, and so finds lines as it does for a pen.</summary>
internal sealed class ScannedPage
{
    private const int MostParts = 100_000;

    private readonly CleanPage page;
    private readonly Box frame;
    private readonly List<Component> parts;

    public ScannedPage(GrayImage image, bool hasHeadlines)
    {
        (page, frame) = (CleanPage.Of(image, hasHeadlines), image.Box);
        parts = Component.Find(page.Ink, 0.16f, 0.45f).FindAll(part => part.Pixels.Count > 2 && !IsSliver(part.Box));
        if (parts.Count > MostParts)
        {
            throw new InvalidInputException($"the image has {parts.Count} separate marks; the limit is {MostParts}");
        }

        // Dust alone is a blank page.
        if (parts.TrueForAll(part => part.Box.LongerSide < Math.Max(5, 0.008 * Math.Min(page.Ink.Width, page.Ink.Height))))
        {
            parts.Clear();
        }
    }

    public Raster Ink => page.Ink;

    /// <param name="isPage">False when all the ink is known to be one line.</param>
    public List<TextLine> Lines(bool isPage)
    {
        var blots = parts.Count == 0 ? [] : Blots();
        var usual = UsualHeight(blots);
        if (blots.Count > 0 && (!isPage || Box.Around(blots.Select(blot => blot.Box)).Height < 1.75 * usual))
        {
            return [new TextLine(blots, usual)];
        }

        if (SplitTouching(blots))
        {
            blots = Blots();
        }

        var writing = Decorations.Remove(blots);
        MeasureNeighbours(writing);
        return LineFinder.Find(writing).ConvertAll(line => new TextLine(line.Blots, line.Size));
    }

    /// <summary>Only these parts' ink, and the top left corner of that raster on the clean page.</summary>
    public (Raster Ink, Vector2 Corner) Cut(IReadOnlyList<int> indices)
    {
        const int Margin = 3;
        var box = Box.Around(indices.Select(index => parts[index].Box));
        var (left, top) = ((int)box.Left - Margin, (int)box.Top - Margin);
        var cut = new Raster((int)box.Width + 2 * Margin, (int)box.Height + 2 * Margin);
        foreach (var (x, y) in indices.SelectMany(index => parts[index].Pixels))
        {
            cut[x - left, y - top] = page.Ink[x, y];
        }

        return (cut, new Vector2(left, top));
    }

    /// <summary>In the original picture: the extent of these parts' ink between two values of x on the clean page.</summary>
    public Box BoxOf(IEnumerable<int> indices, double from = 0, double to = double.MaxValue)
    {
        var near = indices.Select(index => parts[index]).Where(part => part.Box.Right > from && part.Box.Left < to).ToList();
        var box = Box.Around(
            near.Select(part =>
                part.Box.Left >= from && part.Box.Right <= to ? part.Box
                : part.Pixels.FindAll(pixel => pixel.X + 1 > from && pixel.X < to) is [_, ..] inside ? new Component(inside).Box
                : part.Box
            )
        );
        Vector2[] corners =
        [
            .. new[] { box.Left, box.Right }.SelectMany(x => new[] { box.Top, box.Bottom }, (x, y) => new Vector2((float)x, (float)y)),
        ];
        var size = new Vector2((float)frame.Right, (float)frame.Bottom);
        return Array.ConvertAll(corners, corner => Vector2.Round(Vector2.Clamp(page.ToImage.Map(corner), Vector2.Zero, size))).Bounds();
    }

    /// <summary>The height that half of the ink is in lower parts than.</summary>
    private double UsualHeight(IEnumerable<Blot> blots)
    {
        // A part counts by its width, so that neither specks nor one large blob set the height.
        var byHeight = blots
            .Select(blot => parts[blot.Index].Box)
            .Select(box => (box.Height, Weight: Math.Min(box.Width, 4 * box.Height) * Math.Sqrt(box.Height)))
            .OrderBy(part => part.Height)
            .ToList();
        var (total, counted) = (byHeight.Sum(part => part.Weight), 0.0);
        return byHeight.Find(part => (counted += part.Weight) >= 0.55 * total).Height;
    }

    private bool IsSliver(Box box)
    {
        var margin = 0.012 * Math.Max(page.Ink.Width, page.Ink.Height);
        var nearEdge = Math.Min(Math.Min(box.Left, box.Top), Math.Min(page.Ink.Width - box.Right, page.Ink.Height - box.Bottom));
        return page.IsCropped && nearEdge < margin && (nearEdge < 2 || Math.Min(box.Width, box.Height) < margin);
    }

    /// <summary>Roughly in reading order, which stands in for the order of writing.</summary>
    private List<Blot> Blots()
    {
        var band = 0.5 * parts.Select(part => part.Box.Height).Order().ElementAt(parts.Count * 3 / 4);
        var ordered = parts.OrderBy(part => (int)(part.Box.CenterY / band)).ThenBy(part => part.Box.Left).ToList();
        parts.Clear();
        parts.AddRange(ordered);
        List<Blot> blots = [.. parts.Select((part, index) => new Blot(index, part.Outline().Thin((float)part.Box.Height / 12)))];
        MeasureNeighbours(blots);
        return blots;
    }

    private void MeasureNeighbours(List<Blot> blots)
    {
        var (index, usual) = (new BlotIndex(blots), UsualHeight(blots));
        foreach (var blot in blots)
        {
            var reach = Math.Max(usual, blot.Box.Height);
            var around = new Box(blot.Box.Left - 4 * reach, blot.Center.Y - reach, blot.Box.Right + 4 * reach, blot.Center.Y + reach);
            blot.TextSize = Math.Max(UsualHeight(index.In(around).Take(60).Append(blot)), 0.4 * usual);
        }
    }

    /// <summary>Cuts each part that spans the centres of several lines, as where a descender meets an ascender. Returns whether any did.</summary>
    private bool SplitTouching(List<Blot> blots)
    {
        var usual = UsualHeight(blots);
        var isTall = blots.ToLookup(blot => blot.Box.Height > 1.45 * Math.Min(blot.TextSize, 1.2 * usual));
        var lines = LineFinder.Find([.. isTall[false]]).FindAll(line => line.Box.Width > 2.5 * line.Size && line.Size > 0.45 * usual);
        var count = parts.Count;
        foreach (var blot in isTall[true])
        {
            var centers = lines
                .Where(line =>
                    Blot.Gap(line.Box, blot.Box) < 4 * line.Size && line.Box.Bottom > blot.Box.Top && line.Box.Top < blot.Box.Bottom
                )
                .Select(line => line.CenterAt(blot.Center.X))
                .Where(y => y > blot.Box.Top + 0.1 * usual && y < blot.Box.Bottom - 0.1 * usual)
                .Order()
                .ToList();
            centers = [.. centers.Where((y, i) => i == 0 || y - centers[i - 1] > 0.8 * usual)];
            if (centers.Count > 1)
            {
                var pieces = parts[blot.Index]
                    .Pixels.GroupBy(pixel => centers.MinBy(y => Math.Abs(y - pixel.Y)))
                    .Select(piece => new Component([.. piece]))
                    .ToList();
                parts[blot.Index] = pieces[0];
                parts.AddRange(pieces.Skip(1));
            }
        }

        return parts.Count > count;
    }
}
