namespace Lekha.Translation;

/// <summary>Chooses the translator that a user's settings ask for. Without a server, nothing leaves the machine.</summary>
internal static class Translators
{
    public const string ServerVariable = "LEKHA_TRANSLATE_URL",
        KeyVariable = "LEKHA_TRANSLATE_KEY";

    public static ITranslator Choose(string? server, string? apiKey, string? glossaryFile) =>
        server is null
            ? glossaryFile is null
                ? Glossary.BuiltIn
                : Glossary.BuiltIn.With(glossaryFile)
            : Uri.TryCreate(server, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
                ? new LibreTranslateClient(address, apiKey)
                : throw new InvalidInputException("the translation server's address must start with http:// or https://");
}
