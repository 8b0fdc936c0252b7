namespace Lekha.Language;

/// <summary>
/// Text with its spelling removed: "Mr. McCoy, 42" has the shape "Aa. AaAa, 00". A model of shapes knows about capitals,
/// numbers and punctuation, and costs nothing for the letters inside a word.
/// </summary>
internal static class TextShape
{
    /// <summary>Stands before and after a line.</summary>
    public const char Edge = '\n';

    /// <summary>The symbol that a character adds to a shape, or null when it only continues a run of letters.</summary>
    public static char? Next(char character, int last, int beforeLast) =>
        char.IsDigit(character) ? '0'
        : char.IsUpper(character) ? (last == 'A' && beforeLast == 'A' ? null : 'A')
        : char.IsLetter(character) || Orthography.IsSign(character) ? (last == 'a' ? null : 'a')
        : character;
}
