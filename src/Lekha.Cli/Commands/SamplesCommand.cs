using System.CommandLine;
using Lekha.Cli.Output;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Cli.Commands;

internal sealed class SamplesCommand : Command
{
    public SamplesCommand(Terminal terminal)
        : base("samples", Usage.Describe("List, export, import or delete taught samples.", "samples list --user mina"))
    {
        Add(List(terminal));
        Add(Export(terminal));
        Add(new TeachCommand(terminal, "import"));
        Add(Delete(terminal));
    }

    private static Command List(Terminal terminal)
    {
        var command = new Command(
            "list",
            Usage.Describe("Print the count, label and alphabet of each kind of sample.", "samples list --user mina")
        );
        var users = new UserOptions(command, terminal);
        command.SetAction(parsed =>
        {
            var counts = users
                .Use(parsed, taught => taught.CountAsync())
                .Where(entry => users.Alphabet(parsed) is not { } name || entry.Alphabet == name.Normalize());
            terminal.Print(counts.Select(entry => $"{entry.Count}\t{entry.Label.ReplaceLineEndings(" ")}\t{entry.Alphabet}".TrimEnd()));
        });
        return command;
    }

    private static Command Export(Terminal terminal)
    {
        var command = new Command("export", Usage.Describe("Write the samples as JSON Lines.", "samples export --user mina -o mina.jsonl"));
        var (users, output) = (new UserOptions(command, terminal), Destination.Option("Write here and not to standard output"));
        command.Add(output);
        command.SetAction(parsed =>
        {
            var samples = users.Use(parsed, taught => users.ProfileAsync(parsed, taught)).Samples.ToList();
            Destination.Write(parsed.GetValue(output), [], terminal, stream =>
                samples.ForEach(sample => InkWriters.WriteJsonLine(stream, sample, ImageCodec.EncodePng))
            );
        });
        return command;
    }

    private static Command Delete(Terminal terminal)
    {
        var command = new Command(
            "delete",
            Usage.Describe(
                "Delete one label's samples, or all.",
                "samples delete --user mina --label g",
                "samples delete --user mina --alphabet futhark --all"
            )
        );
        var users = new UserOptions(command, terminal);
        var label = new Option<string>("--label") { Description = "Delete the samples with this label", HelpName = "TEXT" };
        var all = new Option<bool>("--all") { Description = "Delete every sample of the hand or alphabet" };
        command.Add(label);
        command.Add(all);
        command.SetAction(parsed =>
        {
            var deleted =
                parsed.GetValue(label) is null == parsed.GetValue(all)
                    ? users.Use(parsed, taught => taught.DeleteAsync(users.Alphabet(parsed), parsed.GetValue(label)))
                    : throw new InvalidInputException("say what to delete with either --label TEXT or --all");
            terminal.Say($"Samples deleted: {deleted}.");
        });
        return command;
    }
}
