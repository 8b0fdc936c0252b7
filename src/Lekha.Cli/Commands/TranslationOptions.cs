using System.CommandLine;
using Lekha.Cli.Output;
using Lekha.Translation;

namespace Lekha.Cli.Commands;

/// <summary>The flags that ask for a translation beside the text.</summary>
internal sealed class TranslationOptions
{
    private readonly Option<string> target = new("--translate")
    {
        Description =
            $"Add a translation: by the LibreTranslate server in {Translators.ServerVariable}, or else word by word among en, bn, hi and zh",
        HelpName = "LANG",
    };

    private readonly Option<string> glossary = Glossary();
    private readonly Terminal terminal;

    public TranslationOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(target);
        command.Add(glossary);
    }

    public static Option<string> Glossary() =>
        new("--glossary") { Description = "A table of your own words to translate, with a header such as: en, bn", HelpName = "FILE" };

    public static ITranslator Choose(Terminal terminal, string? glossaryFile) =>
        Translators.Choose(terminal.Variable(Translators.ServerVariable), terminal.Variable(Translators.KeyVariable), glossaryFile);

    public IEnumerable<string> Paths(ParseResult parsed) => new[] { parsed.GetValue(glossary) }.OfType<string>();

    /// <summary>Null when none is asked for. After one failure it asks no more, and the text is delivered without.</summary>
    public Func<string, Translated>? Translator(ParseResult parsed, string source)
    {
        if (parsed.GetValue(target) is not { } language)
        {
            return null;
        }

        var translator = Choose(terminal, parsed.GetValue(glossary));
        string? failure = null;
        return text =>
        {
            try
            {
                return new Translated(
                    language,
                    translator.Name,
                    failure is null ? translator.TranslateAsync(text, source, language).GetAwaiter().GetResult() : null,
                    failure
                );
            }
            catch (TranslationException error)
            {
                terminal.Fail($"{failure = error.Message}; the text is given without a translation");
                return new Translated(language, translator.Name, null, failure);
            }
        };
    }
}
