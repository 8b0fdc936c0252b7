using System.CommandLine;
using System.Text;
using System.Text.Json;
using Lekha.Cli.Output;
using Lekha.Formats;

namespace Lekha.Cli.Commands;

internal sealed class ReadCommand : Command
{
    private readonly Option<string> format = new("--format") { Description = "jsonl is one line a sample; json is an array of the same", DefaultValueFactory = _ => "text" };
    private readonly Option<string> output = Destination.Option("Write here and not to standard output");

    public ReadCommand(Terminal terminal)
        : base("read", Usage.Describe("Print the text of handwriting.", "read note.inkml", "read forms.jsonl --mode line --allow 0123456789 --format jsonl"))
    {
        var (inputs, reading) = (new InputOptions(this, terminal), new ReadingOptions(this, terminal));
        Add(format.AcceptOnlyFromAmong("text", "json", "jsonl"));
        Add(output);
        SetAction(parsed =>
        {
            var recognizer = reading.Create(parsed, reading.Options(parsed));
            var outcomes = Batch.Run(inputs.Samples(parsed), reading.Threads(parsed), terminal, sample => recognizer.Read(sample.Writing));
            Destination.Write(parsed.GetValue(output), inputs.Paths(parsed).Concat(reading.Paths(parsed)), terminal, stream => Write(outcomes, parsed.GetValue(format), stream, terminal));
        });
    }

    private static void Write(IEnumerable<Outcome<RecognizedPage>> outcomes, string? format, Stream stream, Terminal terminal)
    {
        using var json = new Utf8JsonWriter(stream, InkWriters.ReadableJson with { Indented = format == "json" });
        if (format == "json")
        {
            json.WriteStartArray();
        }

        foreach (var outcome in outcomes)
        {
            if (stream == terminal.Output && !Console.IsOutputRedirected)
            {
                terminal.ClearProgress();
            }

            if (format != "text")
            {
                ResultJson.Write(json, outcome);
                json.Flush();
            }
            else if (outcome.Value is { } page)
            {
                stream.Write(Encoding.UTF8.GetBytes(Terminal.Harmless(page.Text) + "\n"));
            }

            if (format == "jsonl")
            {
                stream.Write("\n"u8);
                json.Reset();
            }
        }

        if (format == "json")
        {
            json.WriteEndArray();
            json.Flush();
            stream.Write("\n"u8);
        }
    }
}
