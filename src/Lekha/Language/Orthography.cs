namespace Lekha.Language;

/// <summary>Which Bengali and Devanagari signs may follow which. Text that keeps these rules is in NFC, with no orphaned sign.</summary>
internal static class Orthography
{
    public const char Danda = '।';

    private enum Kind
    {
        Other,
        Consonant,
        Vowel,
        Nukta,
        VowelSign,
        Virama,

        /// <summary>Candrabindu, anusvara and visarga.</summary>
        Modifier,
    }

    /// <summary>Whether a character is a sign that stands only after a letter.</summary>
    public static bool IsSign(char character) => KindOf(character) >= Kind.Nukta;

    public static bool Allows(char previous, char next) =>
        KindOf(next) switch
        {
            Kind.Nukta => "कखगजडढफयডঢয".Contains(previous),
            Kind.VowelSign => KindOf(previous) is Kind.Consonant or Kind.Nukta,

            // Bengali writes the a of "act" as অ্যা or এ্যা.
            Kind.Virama => KindOf(previous) is Kind.Consonant or Kind.Nukta || previous is 'অ' or 'এ',
            Kind.Modifier => KindOf(previous) is Kind.Consonant or Kind.Nukta or Kind.Vowel or Kind.VowelSign,
            _ => true,
        };

    public static bool IsWellFormed(string text) =>
        text.Index().All(entry => Allows(entry.Index == 0 ? ' ' : text[entry.Index - 1], entry.Item));

    /// <summary>The two scripts lay out their blocks alike.</summary>
    private static Kind KindOf(char character) =>
        character is < '\u0900' or > '\u09FF'
            ? Kind.Other
            : (character & 0x7F) switch
            {
                >= 0x01 and <= 0x03 => Kind.Modifier,
                >= 0x04 and <= 0x14 => Kind.Vowel,
                >= 0x15 and <= 0x39 => Kind.Consonant,
                0x3C => Kind.Nukta,
                >= 0x3E and <= 0x4C => Kind.VowelSign,
                0x4D => Kind.Virama,
                _ => Kind.Other,
            };
}
