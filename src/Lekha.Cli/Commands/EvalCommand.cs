using System.CommandLine;
using Lekha.Cli.Evaluation;
using Lekha.Cli.Output;

namespace Lekha.Cli.Commands;

internal sealed class EvalCommand : Command
{
    private readonly Option<string> format = new("--format") { Description = "html draws the worst samples [default: by the ending of -o, else text]" };
    private readonly Option<string> output = Destination.Option("Write the report here; the summary still goes to standard output");
    private readonly Option<bool> foldCase = new("--fold-case") { Description = "Count a letter in the wrong case as right" };
    private readonly Option<bool> joinPages = new("--join-pages") { Description = "Read samples that share a \"page\" as one, in the order of their \"line\"" };
    private readonly Option<bool> ownClasses = new("--own-classes") { Description = "Allow only the characters that occur in the labels" };

    public EvalCommand(Terminal terminal)
        : base("eval", Usage.Describe("Measure accuracy on labelled samples.", "eval lines.jsonl", "eval lines.jsonl -o report.html", "eval digits/ --mode char --own-classes"))
    {
        var (inputs, reading) = (new InputOptions(this, terminal, "DATA"), new ReadingOptions(this, terminal));
        Array.ForEach<Option>([format.AcceptOnlyFromAmong("text", "json", "jsonl", "html"), output, foldCase, joinPages, ownClasses], Add);
        SetAction(parsed =>
        {
            var (samples, options) = (inputs.LabelledSamples(parsed), reading.Options(parsed));
            if (parsed.GetValue(joinPages))
            {
                samples = Pages.Join(samples);
            }

            if (parsed.GetValue(ownClasses))
            {
                samples = [.. samples];
                options = options with { AllowedCharacters = string.Concat(samples.Select(sample => sample.Load().Label).Distinct()) };
            }

            var recognizer = reading.Create(parsed, options);
            var tally = new Tally(options.Mode, parsed.GetValue(foldCase));
            foreach (var outcome in Batch.Run(samples, reading.Threads(parsed), terminal, sample => tally.Compare(sample, recognizer.Read(sample.Writing))))
            {
                tally.Add(outcome);
            }

            Report(tally, parsed, inputs.Paths(parsed).Concat(reading.Paths(parsed)), terminal);
        });
    }

    private void Report(Tally tally, ParseResult parsed, IEnumerable<string> inputs, Terminal terminal)
    {
        if (tally.Samples == 0)
        {
            throw new InvalidInputException("there are no labelled samples to measure");
        }

        var path = parsed.GetValue(output);
        var kind = parsed.GetValue(format) ?? Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant();
        Destination.WriteText(path, inputs, terminal, writer => writer.Write(kind switch
        {
            "html" or "htm" => HtmlReport.Of(tally),
            "json" or "jsonl" => JsonReport.Of(tally),
            _ => TextReport.Of(tally),
        }));
        if (path is not (null or "-"))
        {
            Destination.WriteText(null, [], terminal, writer => writer.Write(TextReport.Of(tally)));
        }
    }
}
