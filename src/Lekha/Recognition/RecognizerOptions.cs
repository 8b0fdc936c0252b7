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

    /// <summary>Reads in place of the shipped models, in every mode. Lines must then be of separate characters.</summary>
    public ICharacterRecognizer? CharacterModel { get; init; }

    /// <summary>One writer's taught samples. Their characters count in <see cref="ReadingMode.Character"/>, and their words elsewhere.</summary>
    public Profile? Profile { get; init; }

    /// <summary>How many lines of a page may be read at once.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;

    internal IEnumerable<string> OwnWords => Words.Concat(Profile?.Words ?? []);

    /// <summary>Is shown each cleaned page, and each line as the image-line network sees it.</summary>
    internal Action<Imaging.Raster>? Show { get; init; }
}
