using System.CommandLine;
using Lekha.Cli.Output;

namespace Lekha.Cli.Commands;

internal sealed class ExplainCommand : Command
{
    private readonly Option<string> method = MethodOptions.Method(required: false);
    private readonly Option<string> model = MethodOptions.Model("A trained model, whose matches and candidates are drawn too");
    private readonly Option<int> page = new("--page")
    {
        Description = "Which sample of the file, counted from 1",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };
    private readonly Option<string> output = Destination.Option("The SVG file [default: standard output]");

    public ExplainCommand(Terminal terminal)
        : base(
            "explain",
            Usage.Describe(
                "Draw each stage of a classic method for one character.",
                "explain letter.inkml --method ellipse -o stages.svg",
                "explain letters.jsonl --page 12 --model mina.lkm -o stages.svg"
            )
        )
    {
        var inputs = new InputOptions(this, terminal);
        Array.ForEach<Option>([method, model, page, output], Add);
        SetAction(parsed =>
        {
            var trained = MethodOptions.Load(parsed.GetValue(model) ?? (parsed.GetValue(method) == "skeleton" ? "skeleton" : null));
            var chosen = parsed.GetValue(method) is { } name
                ? MethodOptions.Named(name)
                : trained?.Method ?? throw new InvalidInputException("say which method with --method, or give a --model");
            if (trained is not null && trained.Method != chosen)
            {
                throw new InvalidInputException($"{parsed.GetValue(model)}: this is a model of {trained.Method}, not of {chosen}");
            }

            var sample = inputs.Page(parsed, parsed.GetValue(page));
            var svg = InvalidInputException.Naming(sample.Place, () => chosen.Explain(sample.Parse().Writing, trained));
            Destination.WriteText(parsed.GetValue(output), [.. inputs.Paths(parsed), parsed.GetValue(model) ?? ""], terminal, writer =>
                writer.Write(svg)
            );
        });
    }
}
