using System.CommandLine;
using Lekha.Formats;

namespace Lekha.Cli.Commands;

/// <summary>The flags that choose and tune the recogniser.</summary>
internal sealed class ReadingOptions
{
    private const int MostThreads = 1024;

    private readonly Option<string> language = new("--lang") { Description = "The language of the writing", DefaultValueFactory = _ => "en" };
    private readonly Option<string> mode = new("--mode") { Description = "What each sample is", DefaultValueFactory = _ => "page" };
    private readonly Option<string> allow = new("--allow") { Description = "Read only these characters", HelpName = "CHARS" };
    private readonly Option<string> words = new("--words") { Description = "A list of your own words to prefer, one a line", HelpName = "FILE" };
    private readonly Option<bool> noLexicon = new("--no-lexicon") { Description = "Do not prefer likely words and spellings" };
    private readonly Option<int?> threads = new("--threads") { Description = "How many threads to use [default: all cores]", HelpName = "N" };

    public ReadingOptions(Command command)
    {
        Option[] all = [language.AcceptOnlyFromAmong("en"), mode.AcceptOnlyFromAmong("page", "line", "char"), allow, words, noLexicon, threads];
        Array.ForEach(all, command.Add);
    }

    public int Threads(ParseResult parsed) => parsed.GetValue(threads) switch
    {
        null => Environment.ProcessorCount,
        >= 1 and <= MostThreads and var count => count,
        var count => throw new InvalidInputException($"--threads is {count}; it must be from 1 to {MostThreads}"),
    };

    /// <summary>The files that these flags name, which output must not overwrite.</summary>
    public IEnumerable<string> Paths(ParseResult parsed) => new[] { parsed.GetValue(words) }.OfType<string>();

    public RecognizerOptions Options(ParseResult parsed) => new()
    {
        Mode = parsed.GetValue(mode) switch { "line" => ReadingMode.Line, "char" => ReadingMode.Character, _ => ReadingMode.Page },
        AllowedCharacters = parsed.GetValue(allow),
        Words = parsed.GetValue(words) is { } path ? WordList.Load(path) : [],
        UseLexicon = !parsed.GetValue(noLexicon),
        MaxThreads = Threads(parsed),
    };

    public Recognizer Create(ParseResult parsed, RecognizerOptions options) => Recognizer.Create(parsed.GetRequiredValue(language), options);
}
