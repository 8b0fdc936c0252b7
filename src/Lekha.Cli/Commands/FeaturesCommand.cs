using System.CommandLine;
using Lekha.Cli.Output;
using nietras.SeparatedValues;

namespace Lekha.Cli.Commands;

internal sealed class FeaturesCommand : Command
{
    private readonly Option<string> method = MethodOptions.Method();
    private readonly Option<string> output = Destination.Option("Write here and not to standard output");

    public FeaturesCommand(Terminal terminal)
        : base(
            "features",
            Usage.Describe(
                "Print what a classic method measures, as CSV with one row a character.",
                "features letters.jsonl --method ellipse -o letters.csv"
            )
        )
    {
        var inputs = new InputOptions(this, terminal);
        Add(method);
        Add(output);
        SetAction(parsed => Destination.WriteText(parsed.GetValue(output), inputs.Paths(parsed), terminal, text =>
            {
                var chosen = MethodOptions.Named(parsed.GetRequiredValue(method));
                var names = chosen.FeatureNames;
                using var csv = Sep.New(',').Writer(options => options with { Escape = true }).To(text, leaveOpen: true);
                foreach (
                    var (label, features) in Batch.Values(inputs.NamedSamples(parsed), terminal, sample =>
                        Tuple.Create(sample.Label, chosen.Features(sample.Writing))
                    )
                )
                {
                    using var row = csv.NewRow();
                    row["label"].Set(AsText(label ?? ""));
                    foreach (var (name, value) in names.Zip(features))
                    {
                        row[name].Format((float)value);
                    }
                }
            }));
    }

    /// <summary>A spreadsheet would run a cell that starts like a formula; an apostrophe makes it text.</summary>
    private static string AsText(string label) =>
        label.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..] ? "'" + label : label;
}
