namespace Lekha.Store;

/// <summary>Names of users, alphabets and tokens. They are only ever data, so any text in any script will do.</summary>
internal static class Names
{
    private const int Longest = 200;

    public static string Checked(string name, string ofWhat) =>
        name.Trim() switch
        {
            "" => throw new InvalidInputException($"the name of the {ofWhat} is empty"),
            { Length: > Longest } => throw new InvalidInputException(
                $"the name of the {ofWhat} is longer than the limit of {Longest} characters"
            ),
            var text when text.Any(char.IsControl) || Formats.SvgCanvas.Printable(text) != text => throw new InvalidInputException(
                $"the name of the {ofWhat} holds a control character"
            ),
            var text => text.Normalize(),
        };

    /// <summary>The form in which users' names are compared, as ASP.NET Core Identity makes it.</summary>
    public static string UserKey(string name) => Checked(name, "user").ToUpperInvariant();

    /// <summary>The stored name of an alphabet, which is empty for the user's own hand.</summary>
    public static string Alphabet(string? name) => name is null ? "" : Checked(name, "alphabet");
}
