using Lekha.Layout;

namespace Lekha.Recognition;

/// <summary>Drops the lines that turn out, once read, to be drawings or dirt: far taller or lower than the page's writing, and not clearly words.</summary>
internal static class DrawingFilter
{
    public static IEnumerable<List<RecognizedWord>> KeepText(List<TextLine> lines, List<RecognizedWord>[] readings)
    {
        var (total, counted) = (readings.Sum(SureCharacters), 0.0);
        var usualSize = lines
            .Zip(readings)
            .OrderBy(line => line.First.Size)
            .FirstOrDefault(line => (counted += SureCharacters(line.Second)) >= total / 2)
            .First?.Size;
        return readings.Where((words, i) => words.Count > 0 && (total < 4 || !IsDrawing(words, lines[i].Size / usualSize!.Value)));
    }

    private static double SureCharacters(List<RecognizedWord> words) =>
        words.Sum(word => word.Confidence * word.Text.Count(char.IsLetterOrDigit));

    private static bool IsDrawing(List<RecognizedWord> words, double relativeSize) =>
        relativeSize is > 2.5 or < 0.4 && SureCharacters(words) < Math.Max(1.2, 0.25 * words.Sum(word => word.Text.Length));
}
