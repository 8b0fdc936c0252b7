using System.CommandLine;

namespace Lekha.Cli.Commands;

internal sealed class TeachCommand : Command
{
    private readonly Option<string> label = new("--label")
    {
        Description = "What every sample says, in place of its own label",
        HelpName = "TEXT",
    };

    public TeachCommand(Terminal terminal, string name = "teach")
        : base(
            name,
            Usage.Describe(
                "Store labelled samples of your hand, or of a new alphabet. They count from the next read.",
                "teach my-letters.jsonl --user mina",
                "teach signoff.inkml --label \"Thanks, Mina\" --user mina",
                "teach runes/ --user mina --alphabet futhark"
            )
        )
    {
        var (inputs, users) = (new InputOptions(this, terminal, "DATA"), new UserOptions(this, terminal));
        Add(label);
        SetAction(parsed =>
        {
            var text = parsed.GetValue(label);
            var pending = text is null ? inputs.LabelledSamples(parsed) : inputs.Samples(parsed);
            var samples = Batch.Values(pending, terminal, sample => Profile.Checked(sample with { Label = text ?? sample.Label })).ToList();
            var added =
                samples.Count > 0
                    ? users.Use(parsed, taught => taught.AddAsync(users.Alphabet(parsed), samples))
                    : throw new InvalidInputException("there are no samples to teach");
            terminal.Say(
                $"Samples taught: {added}{(added < samples.Count ? $", and {samples.Count - added} that were already known" : "")}."
            );
        });
    }
}
