using System.CommandLine;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Cli.Commands;

/// <summary>The files of a command, and the flags that say how to open them.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> files;
    private readonly Option<int?> penDown = new("--pen-down")
    {
        Description = "In x y pen rows, the value that means the pen is on the paper",
        HelpName = "0|1",
    };
    private readonly Terminal terminal;

    public InputOptions(Command command, Terminal terminal, string name = "FILE", bool optional = false)
    {
        this.terminal = terminal;
        files = new Argument<string[]>(name)
        {
            Description = "Files or folders; - is standard input",
            Arity = optional ? ArgumentArity.ZeroOrMore : ArgumentArity.OneOrMore,
        };
        command.Add(files);
        command.Add(penDown.AcceptOnlyFromAmong("0", "1"));
    }

    public int? PenDown(ParseResult parsed) => parsed.GetValue(penDown);

    /// <summary>The files named, and all the files below the folders named.</summary>
    public IEnumerable<(string Path, bool IsNamed)> Files(ParseResult parsed) =>
        Named(parsed).SelectMany(path => Directory.Exists(path) ? Folder.Files(path).Select(file => (file, false)) : [(path, true)]);

    public IEnumerable<string> Paths(ParseResult parsed) => Files(parsed).Select(file => file.Path);

    public IEnumerable<PendingSample> Samples(ParseResult parsed) =>
        Files(parsed).SelectMany(file => file.IsNamed ? Open(parsed, file.Path) : Found(parsed, file.Path));

    /// <param name="parsed">The command line.</param>
    /// <param name="number">From 1.</param>
    public PendingSample Page(ParseResult parsed, int number) =>
        Samples(parsed).ElementAtOrDefault(number - 1)
        ?? throw new InvalidInputException($"--page is {number}, and there is no such page; pages are counted from 1");

    /// <summary>As <see cref="Samples"/>, but a sample without a label that was found below a folder takes the name of its subfolder.</summary>
    public IEnumerable<PendingSample> NamedSamples(ParseResult parsed, string? only = null) =>
        (only is null ? Named(parsed) : [only]).SelectMany(path =>
            Directory.Exists(path)
                ? Folder
                    .Files(path)
                    .SelectMany(file =>
                        Found(parsed, file)
                            .Select(pending => pending.Then(sample => sample with { Label = sample.Label ?? Folder.Subfolder(path, file) }))
                    )
                : Open(parsed, path)
        );

    /// <summary>As <see cref="NamedSamples"/>, but a sample that is still without a label fails.</summary>
    public IEnumerable<PendingSample> LabelledSamples(ParseResult parsed, string? only = null) =>
        NamedSamples(parsed, only)
            .Select(pending =>
                pending.Then(sample =>
                    sample.Label is not null
                        ? sample
                        : throw new InvalidInputException("the sample has no \"label\", and is not in a subfolder named for one")
                )
            );

    private string[] Named(ParseResult parsed) => parsed.GetValue(files) ?? [];

    private IEnumerable<PendingSample> Found(ParseResult parsed, string path) =>
        PendingSample.UnlessForeign(Open(parsed, path), () => terminal.Say($"skipped {path}: it holds no handwriting that Lekha reads"));

    public IEnumerable<PendingSample> Open(ParseResult parsed, string path)
    {
        var reader = DocumentFile.Reader with { PenDown = PenDown(parsed) };
        return path == "-" ? reader.Read(terminal.Input, "standard input") : reader.Read(path);
    }
}
