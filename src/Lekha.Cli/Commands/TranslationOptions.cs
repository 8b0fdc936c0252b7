using System.CommandLine;
using Lekha.Cli.Output;
using Lekha.Translation;

namespace Lekha.Cli.Commands;

/// <summary>The flags that ask for a translation beside the text.</summary>
internal sealed class TranslationOptions
{
    private readonly Option<string> target = new("--translate")
    {
        Description = $"Add a translation: by the LibreTranslate server in {Translators.ServerVariable}, or else word by word among en, bn, hi and zh",
        HelpName = "LANG",
    };

    private readonly Option<string> glossary = new("--glossary") { Description = "A table of your own words for --translate, with a header such as: en, bn", HelpName = "FILE" };
    private readonly Terminal terminal;

    public TranslationOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(target);
        command.Add(glossary);
    }

    public IEnumerable<string> Paths(ParseResult parsed) => new[] { parsed.GetValue(glossary) }.OfType<string>();

    /// <summary>Null when none is asked for. After one failure it asks no more, and the text is delivered without.</summary>
    public Func<string, Translated>? Translator(ParseResult parsed, string source)
    {
        if (parsed.GetValue(target) is not { } language)
        {
            return null;
        }

        var translator = Translators.Choose(terminal.Variable(Translators.ServerVariable), terminal.Variable(Translators.KeyVariable), parsed.GetValue(glossary));
        string? failure = null;
        return text =>
        {
            try
            {
                return new Translated(language, translator.Name, failure is null ? translator.TranslateAsync(text, source, language).GetAwaiter().GetResult() : null, failure);
            }
            catch (TranslationException error)
            {
                terminal.Fail($"{failure = error.Message}; the text is given without a translation");
                return new Translated(language, translator.Name, null, failure);
            }
        };
    }
}
