using System.Text.Json;

namespace Lekha.Formats;

/// <summary>A result as JSON. Scripts rely on this shape: add keys, and never rename one.</summary>
internal static class ResultJson
{
    /// <summary>Into an object that the caller has opened.</summary>
    public static void WriteMembers(Utf8JsonWriter json, RecognizedPage page)
    {
        WriteReading(json, page);
        WriteArray(json, "lines", page.Lines, line =>
        {
            json.WriteString("text", line.Text);
            json.WriteNumber("confidence", Rounded(line.Confidence));
            WriteNumbers(json, "box", Corners(line.Box));
            WriteArray(json, "words", line.Words, word =>
            {
                WriteReading(json, word);
                WriteNumbers(json, "box", Corners(word.Box));
                WriteNumbers(json, "strokes", word.Strokes.Select(stroke => (double)stroke));
            });
        });
    }

    private static void WriteReading(Utf8JsonWriter json, RecognizedText reading)
    {
        json.WriteString("text", reading.Text);
        json.WriteNumber("confidence", Rounded(reading.Confidence));
        WriteArray(json, "candidates", reading.Candidates, candidate =>
        {
            json.WriteString("text", candidate.Text);
            json.WriteNumber("score", Rounded(candidate.Score));
        });
    }

    private static double[] Corners(Box box) => [box.Left, box.Top, box.Right, box.Bottom];

    private static double Rounded(double probability) => Math.Round(probability, 6);

    private static void WriteNumbers(Utf8JsonWriter json, string name, IEnumerable<double> numbers)
    {
        json.WritePropertyName(name);
        json.WriteRawValue($"[{string.Join(',', numbers.Select(number => FormattableString.Invariant($"{number}")))}]", skipInputValidation: true);
    }

    private static void WriteArray<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
