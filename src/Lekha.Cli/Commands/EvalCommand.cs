using System.CommandLine;
using Lekha.Cli.Evaluation;
using Lekha.Cli.Output;
using Lekha.Formats;
using Lekha.Signatures;

namespace Lekha.Cli.Commands;

internal sealed class EvalCommand : Command
{
    private readonly Option<string> format = new("--format")
    {
        Description = "html draws the worst samples, or the error curve [default: by the ending of -o, else text]",
    };
    private readonly Option<string> output = Destination.Option("Write the report here; the summary still goes to standard output");
    private readonly Option<bool> foldCase = new("--fold-case") { Description = "Count a letter in the wrong case as right" };
    private readonly Option<bool> joinPages = new("--join-pages")
    {
        Description = "Read samples that share a \"page\" as one, in the order of their \"line\"",
    };
    private readonly Option<bool> ownClasses = new("--own-classes") { Description = "Allow only the characters that occur in the labels" };

    public EvalCommand(Terminal terminal)
        : base(
            "eval",
            Usage.Describe(
                "Measure accuracy on labelled samples, or error rates on signatures labelled genuine and forgery.",
                "eval lines.jsonl",
                "eval lines.jsonl -o report.html",
                "eval digits/ --mode char --own-classes"
            )
        )
    {
        var (inputs, reading) = (new InputOptions(this, terminal, "DATA"), new ReadingOptions(this, terminal));
        Array.ForEach<Option>([format.AcceptOnlyFromAmong("text", "json", "jsonl", "html"), output, foldCase, joinPages, ownClasses], Add);
        SetAction(parsed =>
        {
            var (samples, options) = (inputs.LabelledSamples(parsed), reading.Options(parsed));
            var used = inputs.Paths(parsed).Concat(reading.Paths(parsed));
            using var pending = samples.GetEnumerator();
            samples = pending.MoveNext() ? From(pending) : [];
            if (IsSignature(pending.Current))
            {
                var report = new SignatureReport([.. Batch.AllOrFail(samples, terminal, sample => sample)], reading.Threads(parsed));
                Report(parsed, used, terminal, kind => kind switch
                    {
                        "html" => report.Html,
                        "svg" => report.Svg,
                        "json" => report.Json,
                        _ => report.Text,
                    });
                return;
            }

            if (parsed.GetValue(joinPages))
            {
                samples = Pages.Join(samples);
            }

            if (parsed.GetValue(ownClasses))
            {
                samples = [.. samples];
                options = options with { AllowedCharacters = string.Concat(samples.Select(sample => sample.Load().Label).Distinct()) };
            }

            var read = reading.Reader(parsed, options);
            var tally = new Tally(options.Mode, parsed.GetValue(foldCase));
            foreach (
                var outcome in Batch.Run(samples, reading.Threads(parsed), terminal, sample => tally.Compare(sample, read(sample.Writing)))
            )
            {
                tally.Add(outcome);
            }

            Report(parsed, used, terminal, kind => tally.Samples == 0
                    ? throw new InvalidInputException("there are no labelled samples to measure")
                    : kind switch
                    {
                        "html" => HtmlReport.Of(tally),
                        "json" => JsonReport.Of(tally),
                        _ => TextReport.Of(tally),
                    });
        });
    }

    /// <summary>The current item and the rest, since standard input can be read only once.</summary>
    private static IEnumerable<PendingSample> From(IEnumerator<PendingSample> samples)
    {
        do
        {
            yield return samples.Current;
        } while (samples.MoveNext());
    }

    private static bool IsSignature(PendingSample? first)
    {
        try
        {
            return first is not null && SignatureProtocol.Applies(first.Load());
        }
        catch (InvalidInputException)
        {
            // The batch reports it.
            return false;
        }
    }

    private void Report(ParseResult parsed, IEnumerable<string> inputs, Terminal terminal, Func<string?, string> render)
    {
        var path = parsed.GetValue(output);
        var kind = parsed.GetValue(format) ?? Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant();
        Destination.WriteText(path, inputs, terminal, writer => writer.Write(
                render(
                    kind switch
                    {
                        "htm" => "html",
                        "jsonl" => "json",
                        _ => kind,
                    }
                )
            ));
        if (path is not (null or "-"))
        {
            Destination.WriteText(null, [], terminal, writer => writer.Write(render("text")));
        }
    }
}
