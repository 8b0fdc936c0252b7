using System.CommandLine;
using Lekha.Cli.Output;

namespace Lekha.Cli.Commands;

internal sealed class TrainCommand : Command
{
    private readonly Option<string> method = MethodOptions.Method();
    private readonly Option<string> variant = new("--variant")
    {
        Description = "A recipe of the method, such as paper [default: its best]",
        HelpName = "NAME",
    };
    private readonly Option<string> output = Destination.Option("Where the model goes", required: true);

    public TrainCommand(Terminal terminal)
        : base(
            "train",
            Usage.Describe(
                "Train a classic method on labelled characters: JSON Lines, a folder with a subfolder for each label, or taught samples.",
                "train letters.jsonl --method ellipse -o letters.lkm",
                "train digits/ --method moments --variant paper-63 -o digits.lkm",
                "train --user mina --method templates -o mina.lkm"
            )
        )
    {
        var (inputs, users) = (new InputOptions(this, terminal, "DATA", optional: true), new UserOptions(this, terminal));
        Array.ForEach<Option>([method, variant, output], Add);
        SetAction(parsed =>
        {
            var chosen = MethodOptions.Named(parsed.GetRequiredValue(method));
            var recipe = MethodOptions.Variant(chosen, parsed.GetValue(variant));
            Destination.Write(parsed.GetRequiredValue(output), inputs.Paths(parsed), terminal, stream =>
            {
                var taught = users.AreGiven(parsed) ? users.Use(parsed, samples => users.ProfileAsync(parsed, samples)).Samples : [];
                var model = chosen.Train(taught.Concat(Batch.AllOrFail(inputs.LabelledSamples(parsed), terminal, chosen.Checked)), recipe);
                model.Save(stream);
                terminal.Say($"Trained {chosen} ({recipe}) on {model.Labels.Count} labels.");
            });
        });
    }
}
