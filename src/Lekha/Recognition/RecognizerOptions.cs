namespace Lekha;

/// <summary>How a <see cref="Recognizer"/> reads. The defaults suit a page of everyday writing.</summary>
public sealed record RecognizerOptions
{
    /// <summary>Whether each input is a page, a line or a character.</summary>
    public ReadingMode Mode { get; init; } = ReadingMode.Page;

    /// <summary>The only characters to read, or null for all. One of several code points is admitted when all of them are listed.</summary>
    public string? AllowedCharacters { get; init; }

    /// <summary>Names, terms and codes to prefer, beside the language's own words.</summary>
    public IReadOnlyCollection<string> Words { get; init; } = [];

    /// <summary>Whether to prefer likely words and spellings. Turn it off for random strings.</summary>
    public bool UseLexicon { get; init; } = true;

    /// <summary>How many lines of a page may be read at once.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;
}
