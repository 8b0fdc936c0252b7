using System.Text.Json;

namespace Lekha.Formats;

/// <summary>JSON from other programs, read as a whole document.</summary>
internal static class SafeJson
{
    /// <param name="text">The JSON.</param>
    /// <param name="program">Whose format it should be, for the message.</param>
    /// <param name="read">May assume the expected shape; where it is another, the fault is worded here.</param>
    public static T Read<T>(string text, string program, Func<JsonElement, T> read)
    {
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = Limits.DeepestNesting,
            };
            using var document = JsonDocument.Parse(text.TrimEnd('\0', '\u001A'), options);
            return read(document.RootElement);
        }
        catch (JsonException error)
        {
            throw new InvalidInputException($"the JSON is malformed, cut short or nested too deeply in line {error.LineNumber + 1}", error);
        }
        catch (Exception error)
            when (error
                    is InvalidOperationException
                        or KeyNotFoundException
                        or IndexOutOfRangeException
                        or FormatException
                        or ArgumentException
            )
        {
            throw new InvalidInputException($"the JSON lacks a value, or has one of another kind than {program} writes", error);
        }
    }

    /// <summary>Null when the member is absent or null, or this is no object.</summary>
    public static JsonElement? Member(this JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null
            ? value
            : null;

    /// <summary>Empty when the member is absent.</summary>
    public static List<JsonElement> Items(this JsonElement element, string name) => element.Member(name)?.EnumerateArray().ToList() ?? [];

    public static double? Number(this JsonElement element, string name) => element.Member(name)?.GetDouble();

    public static string? Text(this JsonElement element, string name) => element.Member(name)?.GetString();
}
