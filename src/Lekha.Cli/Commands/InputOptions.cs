using System.CommandLine;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Cli.Commands;

/// <summary>The files of a command, and the flags that say how to open them.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> files;
    private readonly Option<int?> penDown = new("--pen-down") { Description = "In x y pen rows, the value that means the pen is on the paper", HelpName = "0|1" };
    private readonly Terminal terminal;

    public InputOptions(Command command, Terminal terminal, string name = "FILE")
    {
        this.terminal = terminal;
        files = new Argument<string[]>(name) { Description = "Files or folders; - is standard input", Arity = ArgumentArity.OneOrMore };
        command.Add(files);
        command.Add(penDown.AcceptOnlyFromAmong("0", "1"));
    }

    /// <summary>The files named, and all the files below the folders named.</summary>
    public IEnumerable<string> Paths(ParseResult parsed) => parsed.GetRequiredValue(files).SelectMany(path => Directory.Exists(path) ? Folder.Files(path) : [path]);

    public IEnumerable<PendingSample> Samples(ParseResult parsed) => Paths(parsed).SelectMany(path => Open(parsed, path));

    /// <summary>As <see cref="Samples"/>, but a sample without a label that was found below a folder takes the name of its subfolder.</summary>
    public IEnumerable<PendingSample> LabelledSamples(ParseResult parsed) => parsed.GetRequiredValue(files).SelectMany(path => Directory.Exists(path)
        ? Folder.Files(path).SelectMany(file => WithLabel(Open(parsed, file), Folder.Subfolder(path, file)))
        : WithLabel(Open(parsed, path), null));

    private static IEnumerable<PendingSample> WithLabel(IEnumerable<PendingSample> samples, string? label) => samples.Select(pending => pending with
    {
        Parse = () => pending.Parse() is var sample && sample.Label is not null ? sample
            : sample with { Label = label ?? throw new InvalidInputException("the sample has no \"label\", and is not in a subfolder named for one") },
    });

    private IEnumerable<PendingSample> Open(ParseResult parsed, string path)
    {
        var reader = DocumentFile.Reader with { PenDown = parsed.GetValue(penDown) };
        return path == "-" ? reader.Read(terminal.Input, "standard input") : reader.Read(path);
    }
}
