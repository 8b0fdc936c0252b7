using System.CommandLine;
using Lekha.Documents;
using Lekha.Formats;
using Lekha.Imaging;

namespace Lekha.Cli.Commands;

/// <summary>The flags that choose and tune the recogniser.</summary>
internal sealed class ReadingOptions
{
    private const int MostThreads = 1024;

    private readonly Option<string> language = new("--lang")
    {
        Description = "The language of the writing",
        DefaultValueFactory = _ => "en",
    };
    private readonly Option<string> mode = new("--mode") { Description = "What each sample is", DefaultValueFactory = _ => "page" };
    private readonly Option<string> allow = new("--allow") { Description = "Read only these characters", HelpName = "CHARS" };
    private readonly Option<string> words = new("--words")
    {
        Description = "A list of your own words to prefer, one a line",
        HelpName = "FILE",
    };
    private readonly Option<bool> noLexicon = new("--no-lexicon") { Description = "Do not prefer likely words and spellings" };
    private readonly Option<bool> spell = new("--spell")
    {
        Description = "Correct the misspellings that are beyond doubt; never numbers, codes or your own words",
    };
    private readonly Option<int?> threads = new("--threads")
    {
        Description = "How many threads to use [default: all cores]",
        HelpName = "N",
    };
    private readonly Option<string> model = MethodOptions.Model("A model from lekha train, or skeleton for the built-in A to Z");
    private readonly Option<string> debug = new("--debug")
    {
        Description = "Save each cleaned image and each line as the network saw it",
        HelpName = "FOLDER",
    };
    private readonly UserOptions users;

    public ReadingOptions(Command command, Terminal terminal)
    {
        users = new UserOptions(command, terminal);
        Option[] all =
        [
            language.AcceptOnlyFromAmong("en", "bn", "hi"),
            mode.AcceptOnlyFromAmong("page", "line", "char"),
            allow,
            words,
            noLexicon,
            spell,
            model,
            threads,
            debug,
        ];
        Array.ForEach(all, command.Add);
    }

    public int Threads(ParseResult parsed) =>
        parsed.GetValue(threads) switch
        {
            null when parsed.GetValue(debug) is not null => 1,
            null => Environment.ProcessorCount,
            >= 1 and <= MostThreads and var count => count,
            var count => throw new InvalidInputException($"--threads is {count}; it must be from 1 to {MostThreads}"),
        };

    /// <summary>The files that these flags name, which output must not overwrite.</summary>
    public IEnumerable<string> Paths(ParseResult parsed) => new[] { parsed.GetValue(words), parsed.GetValue(model) }.OfType<string>();

    public RecognizerOptions Options(ParseResult parsed)
    {
        var options = new RecognizerOptions
        {
            Mode = parsed.GetValue(mode) switch
            {
                "line" => ReadingMode.Line,
                "char" => ReadingMode.Character,
                _ => ReadingMode.Page,
            },
            AllowedCharacters = parsed.GetValue(allow),
            Words = parsed.GetValue(words) is { } path ? WordList.Load(path) : [],
            UseLexicon = !parsed.GetValue(noLexicon),
            CharacterModel = MethodOptions.Load(parsed.GetValue(model)),
            MaxThreads = Threads(parsed),
            Show = parsed.GetValue(debug) is { } folder ? SaveIn(folder) : null,
        };
        return users.AreGiven(parsed) ? Personalize(parsed, options) : options;
    }

    public string Language(ParseResult parsed) => parsed.GetRequiredValue(language);

    /// <summary>Recognition, and then the spelling pass where it is asked for.</summary>
    public Func<Handwriting, RecognizedPage> Reader(ParseResult parsed, RecognizerOptions options)
    {
        var recognizer = Recognizer.Create(Language(parsed), options);
        var checker = parsed.GetValue(spell) ? new SpellChecker(Language(parsed), options.OwnWords) : null;
        return writing => checker is null ? recognizer.Read(writing) : checker.Correct(recognizer.Read(writing));
    }

    /// <summary>A text that differs whenever the reading would; null for a character model, which has none.</summary>
    public string? Fingerprint(ParseResult parsed, RecognizerOptions options) =>
        options.CharacterModel is null && options.Mode != ReadingMode.Character
            ? $"{Language(parsed)} {options.Mode} {options.UseLexicon} {parsed.GetValue(spell)} {options.AllowedCharacters}\n{string.Join('\n', options.OwnWords)}"
            : null;

    /// <summary>Numbers the pictures in the order they come, and passes over any name that is taken.</summary>
    private static Action<Raster> SaveIn(string folder)
    {
        var (count, path) = (0, Directory.CreateDirectory(folder).FullName);
        return picture =>
            File.WriteAllBytes(
                Enumerable
                    .InfiniteSequence(0, 0)
                    .Select(_ => Path.Combine(path, $"seen-{Interlocked.Increment(ref count):0000}.png"))
                    .First(name => !File.Exists(name)),
                ImageCodec.EncodePng(picture.ToImage())
            );
    }

    private RecognizerOptions Personalize(ParseResult parsed, RecognizerOptions options)
    {
        if (options.CharacterModel is not null && users.Alphabet(parsed) is not null)
        {
            throw new InvalidInputException("--model and --alphabet each choose the recogniser; give only one");
        }

        var (profile, dictionary) = users.Use(parsed, async taught =>
            (await users.ProfileAsync(parsed, taught), await taught.WordsAsync())
        );
        return users.Alphabet(parsed) is null
            ? options with
            {
                Profile = profile,
                Words = [.. options.Words, .. dictionary],
            }
            : options with
            {
                CharacterModel = profile.ToAlphabet(),
            };
    }
}
