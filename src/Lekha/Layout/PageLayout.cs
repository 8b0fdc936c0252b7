namespace Lekha.Layout;

/// <summary>A line's strokes in writing order, turned level, and the height of its tall letters.</summary>
internal sealed record TextLine(List<Blot> Blots, double Size);

/// <summary>From ink to the lines that are worth reading.</summary>
internal static class PageLayout
{
    /// <summary>A dense page has about 3,000 strokes, and a long line about 200.</summary>
    private const int MostStrokesOnPage = 100_000,
        MostStrokesInLine = 5_000;

    /// <param name="ink">Writing, perhaps with drawings.</param>
    /// <param name="isPage">False when all the ink is known to be one line.</param>
    public static List<TextLine> Lines(Ink ink, bool isPage)
    {
        Check(ink.Strokes.Length, MostStrokesOnPage, "page");
        var blots = Decorations.Remove(Blot.Of(ink));
        var lines =
            blots.Count == 0 ? []
            : isPage ? LineFinder.Find(blots).ConvertAll(line => new TextLine(line.Blots, line.Size))
            : [new TextLine(blots, 1)];
        lines.ForEach(line => Check(line.Blots.Count, MostStrokesInLine, "line"));
        return lines;
    }

    private static void Check(int strokes, int most, string place)
    {
        if (strokes > most)
        {
            throw new InvalidInputException($"a {place} has {strokes} strokes; the limit is {most}");
        }
    }
}
