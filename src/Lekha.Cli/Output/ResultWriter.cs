using System.Text;
using System.Text.Json;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Cli.Output;

/// <summary>What `read` made of one sample.</summary>
/// <param name="Writing">The sample.</param>
/// <param name="Page">Its reading.</param>
/// <param name="Translation">Where one was asked for.</param>
internal sealed record Reading(Handwriting Writing, RecognizedPage Page, Translated? Translation = null);

/// <summary>A translation, or the reason that there is none.</summary>
internal sealed record Translated(string Language, string By, string? Text, string? Error);

/// <summary>Writes readings in each format, one at a time.</summary>
internal sealed class ResultWriter(Stream stream, Terminal terminal)
{
    public void WriteText(IEnumerable<Outcome<Reading>> outcomes)
    {
        foreach (var reading in Readings(outcomes))
        {
            MakeRoom();
            stream.Write(Encoding.UTF8.GetBytes(Terminal.Harmless(reading.Page.Text + Beside(reading, "\n")) + "\n"));
        }
    }

    public void WriteJson(IEnumerable<Outcome<Reading>> outcomes, bool asArray)
    {
        using var json = new Utf8JsonWriter(stream, InkWriters.ReadableJson with { Indented = asArray });
        if (asArray)
        {
            json.WriteStartArray();
        }

        foreach (var outcome in outcomes)
        {
            MakeRoom();
            JsonSerializer.Serialize(json, new ReadingJson(outcome), ReadingJsonContext.Default.ReadingJson);
            json.Flush();
            if (!asArray)
            {
                stream.Write("\n"u8);
                json.Reset();
            }
        }

        if (asArray)
        {
            json.WriteEndArray();
            json.Flush();
            stream.Write("\n"u8);
        }
    }

    public void WriteSearchablePdf(IEnumerable<Outcome<Reading>> outcomes) =>
        SearchablePdf.Save(stream, Readings(outcomes).Select(reading => (reading.Writing, reading.Page)));

    public void WriteTyped(IEnumerable<Outcome<Reading>> outcomes, Action<Stream, IEnumerable<string>> save) =>
        save(stream, Readings(outcomes).Select(reading => TypedDocument.TextOf(reading.Page) + Beside(reading, "\n\n")));

    private static IEnumerable<Reading> Readings(IEnumerable<Outcome<Reading>> outcomes) =>
        outcomes.Select(outcome => outcome.Value).OfType<Reading>();

    private static string Beside(Reading reading, string gap) =>
        reading.Translation is { Text.Length: > 0 } translation
            ? $"{gap}[{translation.Language}, {translation.By}]\n{translation.Text}"
            : "";

    private void MakeRoom()
    {
        if (stream == terminal.Output && terminal.IsScreen)
        {
            terminal.ClearProgress();
        }
    }
}
