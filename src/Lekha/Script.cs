namespace Lekha;

/// <summary>A script that the shipped models read, with the language that they know in it.</summary>
/// <param name="Language">Its ISO 639-1 code.</param>
/// <param name="Name">The language in English, in lower case, as in the names of its model files.</param>
/// <param name="First">The start of the script's Unicode block.</param>
internal sealed record Script(string Language, string Name, char First)
{
    public static Script Latin { get; } = new("en", "english", '\u0000');

    public static Script Bengali { get; } = new("bn", "bengali", '\u0980');

    public static Script Devanagari { get; } = new("hi", "hindi", '\u0900');

    public static IReadOnlyList<Script> All { get; } = [Latin, Bengali, Devanagari];

    public static Script Of(string language) =>
        All.FirstOrDefault(script => script.Language == language)
        ?? throw new ArgumentOutOfRangeException(nameof(language), language, "The language must be en, bn or hi.");

    /// <summary>Whether a line in this script may have the character. Indic lines also have the danda, and Western digits and punctuation.</summary>
    public bool Writes(char character) => Holds(character) || (this != Latin && " ।0123456789,.?!-:;()'\"/%".Contains(character));

    public bool Holds(char character) => character >= First && character < First + 128;
}
