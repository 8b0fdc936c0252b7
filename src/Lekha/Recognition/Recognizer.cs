using Lekha.Characters;
using Lekha.Language;
using Lekha.Layout;
using Lekha.Recognition;

namespace Lekha;

/// <summary>Turns handwriting into text. Immutable and thread-safe; each model is loaded once in a process, on first use.</summary>
public sealed class Recognizer
{
    private readonly Script script;
    private readonly RecognizerOptions options;
    private readonly ILineReader reader;

    private Recognizer(Script script, RecognizerOptions options)
    {
        (this.script, this.options) = (script, options);
        var allowed = new AllowedCharacters(options.AllowedCharacters);
        if (options.CharacterModel is { } model)
        {
            reader = new CharacterReader(model, allowed);
        }
        else if (options.Mode == ReadingMode.Character)
        {
            reader = new CharacterReader(options.Profile?.Adapt(script) ?? new CharacterNetwork(script), allowed);
        }
        else
        {
            var scorer = new TextScorer(
                options.UseLexicon ? LanguageModel.Of(script) : null,
                options.OwnWords.Any() ? new UserWords(options.OwnWords) : null
            );
            reader = new NetworkReader(script, allowed, scorer, options.Show);
        }
    }

    /// <summary>Creates a recogniser.</summary>
    /// <param name="language"><c>en</c> (English), <c>bn</c> (Bengali) or <c>hi</c> (Hindi, in Devanagari).</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="InvalidInputException">The model knows none of the allowed characters.</exception>
    public static Recognizer Create(string language = "en", RecognizerOptions? options = null)
    {
        options ??= new RecognizerOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxThreads);
        return new Recognizer(Script.Of(language), options);
    }

    /// <summary>Reads ink or an image. Where nothing is written, the text is empty.</summary>
    /// <exception cref="InvalidInputException">The input is of a kind that the model cannot read, or is past a limit.</exception>
    public RecognizedPage Read(Handwriting writing)
    {
        ArgumentNullException.ThrowIfNull(writing);
        if (options.Mode == ReadingMode.Character)
        {
            return new RecognizedPage(writing.IsBlank ? [] : [new RecognizedLine([((CharacterReader)reader).ReadOne(writing)])]);
        }

        var isPage = options.Mode == ReadingMode.Page;
        if (writing is Ink ink)
        {
            return new RecognizedPage(TypedLines.Merge(Read(PageLayout.Lines(ink, isPage), line => reader.Read(ink, line)), ink.Typed));
        }

        var page = new ScannedPage((GrayImage)writing, hasHeadlines: script != Script.Latin);
        options.Show?.Invoke(page.Ink);
        return new RecognizedPage([.. Read(page.Lines(isPage), line => reader.Read(page, line))]);
    }

    private IEnumerable<RecognizedLine> Read(List<TextLine> lines, Func<TextLine, List<RecognizedWord>> read)
    {
        var words = new List<RecognizedWord>[lines.Count];
        try
        {
            Parallel.For(0, lines.Count, new ParallelOptions { MaxDegreeOfParallelism = options.MaxThreads, TaskScheduler = null }, i =>
                words[i] = read(lines[i])
            );
        }
        catch (AggregateException error) when (error.InnerException is InvalidInputException fault)
        {
            throw fault;
        }

        return DrawingFilter.KeepText(lines, words).Select(line => new RecognizedLine(line));
    }
}
