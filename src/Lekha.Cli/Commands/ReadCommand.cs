using System.CommandLine;
using Lekha.Cli.Output;
using Lekha.Documents;

namespace Lekha.Cli.Commands;

internal sealed class ReadCommand : Command
{
    private static readonly string[] Formats = ["text", "json", "jsonl", "pdf", "docx", "html"];

    private readonly Option<string> format = new("--format")
    {
        Description =
            "jsonl is one line a sample, and json an array of the same; pdf is the writing itself, made searchable [default: by the ending of -o, else text]",
    };

    private readonly Option<string> output = Destination.Option("Write here and not to standard output");
    private readonly Option<string> font = new("--font")
    {
        Description = "The font of docx and html; with it, pdf is typed text too",
        HelpName = "NAME",
    };
    private readonly Option<double?> fontSize = new("--font-size") { Description = "In points [default: 12]", HelpName = "N" };

    public ReadCommand(Terminal terminal)
        : base(
            "read",
            Usage.Describe(
                "Print the text of handwriting, or save it as a document.",
                "read note.xopp",
                "read photo.jpg --lang bn --translate en",
                "read forms.jsonl --mode line --allow 0123456789 --format jsonl",
                "read notebook.rmdoc -o searchable.pdf",
                "read letter.png --font \"Noto Serif\" --font-size 14 -o letter.docx"
            )
        )
    {
        var (inputs, reading, translating) = (
            new InputOptions(this, terminal),
            new ReadingOptions(this, terminal),
            new TranslationOptions(this, terminal)
        );
        Array.ForEach<Option>([format.AcceptOnlyFromAmong(Formats), output, font, fontSize], Add);
        SetAction(parsed =>
        {
            var (read, translate) = (
                reading.Reader(parsed, reading.Options(parsed)),
                translating.Translator(parsed, reading.Language(parsed))
            );
            var outcomes = Batch
                .Run(inputs.Samples(parsed), reading.Threads(parsed), terminal, sample => new Reading(sample.Writing, read(sample.Writing)))
                .Select(outcome =>
                    outcome with
                    {
                        Value = outcome.Value is { } value ? value with { Translation = translate?.Invoke(value.Page.Text) } : null,
                    }
                );
            var write = Writer(parsed, reading.Language(parsed), terminal);
            var used = inputs
                .Paths(parsed)
                .Concat(reading.Paths(parsed))
                .Concat(translating.Paths(parsed))
                .Append(parsed.GetValue(font) ?? "");
            Destination.Write(parsed.GetValue(output), used, terminal, stream =>
                write(new ResultWriter(stream, terminal), stream == terminal.Output ? outcomes : UnlessAllFail(outcomes))
            );
        });
    }

    /// <summary>A run in which nothing could be read must not replace a file with an empty one.</summary>
    private static IEnumerable<Outcome<Reading>> UnlessAllFail(IEnumerable<Outcome<Reading>> outcomes)
    {
        var anyRead = false;
        foreach (var outcome in outcomes)
        {
            anyRead |= outcome.Value is not null;
            yield return outcome;
        }

        if (!anyRead)
        {
            throw new InvalidInputException("nothing could be read, so nothing was written");
        }
    }

    private Action<ResultWriter, IEnumerable<Outcome<Reading>>> Writer(ParseResult parsed, string language, Terminal terminal)
    {
        var kind = parsed.GetValue(format) ?? Path.GetExtension(parsed.GetValue(output))?.TrimStart('.').ToLowerInvariant();
        var (family, size) = (parsed.GetValue(font), parsed.GetValue(fontSize));
        if (kind is "pdf" or "docx" && parsed.GetValue(output) is null or "-" && terminal.IsScreen)
        {
            throw new InvalidInputException($"a {kind} is not text; name a file for it with -o");
        }

        if (size is not (null or (>= TypedDocument.SmallestFont and <= TypedDocument.LargestFont)))
        {
            throw new InvalidInputException(
                $"--font-size is {size}; it must be from {TypedDocument.SmallestFont} to {TypedDocument.LargestFont}"
            );
        }

        if (kind == "pdf" && family is not null && Typesetter.Find(family) is null)
        {
            terminal.Say($"warning: the font {family} is not installed, so the PDF is set in Noto Sans");
        }

        var typed = new TypedDocument
        {
            Font = family,
            FontSize = size ?? 12,
            Language = language,
        };
        return kind switch
        {
            "json" or "jsonl" => (writer, outcomes) => writer.WriteJson(outcomes, asArray: kind == "json"),
            "pdf" when family is null && size is null => (writer, outcomes) => writer.WriteSearchablePdf(outcomes),
            "pdf" => (writer, outcomes) => writer.WriteTyped(outcomes, typed.SavePdf),
            "docx" => (writer, outcomes) => writer.WriteTyped(outcomes, typed.SaveDocx),
            "html" or "htm" => (writer, outcomes) => writer.WriteTyped(outcomes, typed.SaveHtml),
            _ => (writer, outcomes) => writer.WriteText(outcomes),
        };
    }
}
