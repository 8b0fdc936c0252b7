using Lekha.Language;
using Lekha.Layout;
using Lekha.Recognition;

namespace Lekha;

/// <summary>Turns handwriting into text. Immutable and thread-safe; each model is loaded once in a process, on first use.</summary>
public sealed class Recognizer
{
    private readonly RecognizerOptions options;
    private readonly PenLineReader penLines;

    private Recognizer(RecognizerOptions options)
    {
        this.options = options;
        var scorer = new TextScorer(options.UseLexicon ? LanguageModel.English : null, options.Words.Count > 0 ? new UserWords(options.Words) : null);
        penLines = new PenLineReader(new AllowedCharacters(options.AllowedCharacters), scorer);
    }

    /// <summary>Creates a recogniser.</summary>
    /// <param name="language"><c>en</c></param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="InvalidInputException">The model knows none of the allowed characters.</exception>
    public static Recognizer Create(string language = "en", RecognizerOptions? options = null)
    {
        options ??= new RecognizerOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxThreads);
        return language == "en" ? new Recognizer(options) : throw new ArgumentOutOfRangeException(nameof(language), language, "The language must be en.");
    }

    /// <summary>Reads ink. Where nothing is written, the text is empty.</summary>
    /// <exception cref="InvalidInputException">The input is of a kind that the model cannot read, or is past a limit.</exception>
    public RecognizedPage Read(Handwriting writing)
    {
        ArgumentNullException.ThrowIfNull(writing);
        var ink = (Ink)writing;
        var lines = PageLayout.Lines(ink, options.Mode == ReadingMode.Page);
        var words = new List<RecognizedWord>[lines.Count];
        Parallel.For(0, lines.Count, new ParallelOptions { MaxDegreeOfParallelism = options.MaxThreads, TaskScheduler = null }, i => words[i] = penLines.Read(ink, lines[i]));
        return new RecognizedPage([.. DrawingFilter.KeepText(lines, words).Select(line => new RecognizedLine(line))]);
    }
}
