using System.CommandLine;
using Lekha.Cli.Output;
using Lekha.Cli.Search;
using Lekha.Formats;

namespace Lekha.Cli.Commands;

internal sealed class SearchCommand : Command
{
    private readonly Argument<string> query = new("QUERY")
    {
        Description = "Words in a row, in any case; budg* matches any word that starts so",
    };
    private readonly Option<string> format = new("--format")
    {
        Description = "html shows each hit in the writing [default: by the ending of -o, else text]",
    };
    private readonly Option<string> output = Destination.Option("Write here and not to standard output");
    private readonly InputOptions inputs;
    private readonly ReadingOptions reading;
    private readonly Terminal terminal;

    public SearchCommand(Terminal terminal)
        : base(
            "search",
            Usage.Describe(
                "Find words in notes, photos and PDFs, and print file:page:line:text with the surest first. Exits with 1 when there are none.",
                "search \"budget meeting\" ~/Notes",
                "search invoice scans/ -o hits.html"
            )
        )
    {
        Add(query);
        (this.terminal, inputs, reading) = (terminal, new InputOptions(this, terminal, "PATH"), new ReadingOptions(this, terminal));
        Add(format.AcceptOnlyFromAmong("text", "jsonl", "html"));
        Add(output);
        SetAction(parsed =>
        {
            var hits = Find(parsed).OrderByDescending(hit => hit.Match.Score).ToList();
            var path = parsed.GetValue(output);
            var inColor = path is null && terminal.IsScreen && terminal.Variable("NO_COLOR") is null && terminal.Variable("TERM") != "dumb";
            terminal.ClearProgress();
            Destination.WriteText(path, inputs.Paths(parsed).Concat(reading.Paths(parsed)), terminal, writer => writer.Write(
                    (parsed.GetValue(format) ?? Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant()) switch
                    {
                        "html" or "htm" => HitsPage.Of(parsed.GetRequiredValue(query), hits, file => inputs.Open(parsed, file)),
                        "jsonl" => string.Concat(hits.Select(hit => hit.AsJson() + "\n")),
                        _ => string.Concat(
                            hits.DistinctBy(hit => (hit.File, hit.Page, hit.Match.Line)).Select(hit => hit.AsText(inColor) + "\n")
                        ),
                    }
                ));
            return hits.Count > 0 ? ExitCode.Success : ExitCode.No;
        });
    }

    private IEnumerable<Hit> Find(ParseResult parsed)
    {
        var (wanted, options) = (new TextQuery(parsed.GetRequiredValue(query)), reading.Options(parsed));
        var read = new Lazy<Func<Handwriting, RecognizedPage>>(() => reading.Reader(parsed, options));
        var cache = reading.Fingerprint(parsed, options) is { } settings
            ? new ReadingCache(Path.Combine(new Home(terminal).Folder, "search-cache"), $"{settings} {inputs.PenDown(parsed)}")
            : null;
        foreach (var (path, isNamed) in inputs.Files(parsed))
        {
            var key = path == "-" ? null : KeyOf(cache, path);
            var pages =
                (key is null ? null : cache!.Load(key)) is { } cached && (cached.Length > 0 || !isNamed)
                    ? cached
                    : Read(path, isNamed, key);
            foreach (var (index, page) in pages.Index())
            {
                foreach (var match in wanted.Find(page))
                {
                    yield return new Hit(path, index + 1, page.Lines[match.Line], match);
                }
            }
        }

        // A file with a fault is not cached, so that it is reported every time.
        RecognizedPage[] Read(string path, bool isNamed, string? key)
        {
            var samples = isNamed ? inputs.Open(parsed, path) : PendingSample.UnlessForeign(inputs.Open(parsed, path));
            var outcomes = Batch.Run(samples, reading.Threads(parsed), terminal, sample => read.Value(sample.Writing)).ToList();
            RecognizedPage[] pages = [.. outcomes.Select(outcome => outcome.Value ?? new RecognizedPage([]))];
            if (key is not null && outcomes.TrueForAll(outcome => outcome.Error is null))
            {
                cache!.Save(key, pages);
            }

            return pages;
        }
    }

    /// <summary>Null for a file that cannot be hashed. Reading it then gives the reason.</summary>
    private static string? KeyOf(ReadingCache? cache, string path)
    {
        try
        {
            return cache?.KeyOf(path);
        }
        catch (Exception error) when (error is InvalidInputException or IOException or NotSupportedException)
        {
            return null;
        }
    }
}
