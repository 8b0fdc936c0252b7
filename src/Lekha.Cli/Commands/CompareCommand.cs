using System.CommandLine;
using Lekha.Cli.Evaluation;

namespace Lekha.Cli.Commands;

internal sealed class CompareCommand : Command
{
    private readonly Option<string> method = MethodOptions.Method();
    private readonly Option<string[]> variants = new("--variant")
    {
        Description = "Only this recipe; may be repeated [default: all]",
        HelpName = "NAME",
    };
    private readonly Option<string> test = new("--test") { Description = "The samples to measure on", HelpName = "DATA" };
    private readonly Option<int?> shots = new("--shots")
    {
        Description = "In place of --test: train on each writer's first N of a label, and test on their rest",
        HelpName = "N",
    };
    private readonly Option<string> allow = new("--allow") { Description = "Use only the samples of these characters", HelpName = "CHARS" };

    public CompareCommand(Terminal terminal)
        : base(
            "compare",
            Usage.Describe(
                "Train each variant of a classic method, and print a table of their accuracy.",
                "compare digits-train.jsonl --test digits-dev.jsonl --method moments",
                "compare writers.jsonl --shots 3 --method templates"
            )
        )
    {
        var inputs = new InputOptions(this, terminal, "DATA");
        Array.ForEach<Option>([method, variants, test, shots, allow], Add);
        SetAction(parsed =>
        {
            var chosen = MethodOptions.Named(parsed.GetRequiredValue(method));
            var names = parsed.GetValue(variants) is [_, ..] named
                ? Array.ConvertAll(named, name => MethodOptions.Variant(chosen, name))
                : chosen.Variants;
            var allowed = new Recognition.AllowedCharacters(parsed.GetValue(allow));
            List<Sample> Load(IEnumerable<Formats.PendingSample> samples) =>
                [.. Batch.AllOrFail(samples, terminal, chosen.Checked).Where(sample => allowed.Admits(sample.Label!))];

            var trials = (parsed.GetValue(test), parsed.GetValue(shots)) switch
            {
                ({ } path, null) => [new Trial(Load(inputs.LabelledSamples(parsed)), Load(inputs.LabelledSamples(parsed, path)))],
                (null, > 0 and var count) => Trial.ForEachWriter(Load(inputs.LabelledSamples(parsed)), count),
                _ => throw new InvalidInputException("give either --test DATA, or --shots N with N from 1"),
            };
            terminal.Print(
                names
                    .Select(name => $"{name,-22}{100 * Trial.Accuracy(trials, samples => chosen.Train(samples, name)),8:F2}%")
                    .Prepend($"{"Variant",-22} Accuracy")
            );
        });
    }
}
