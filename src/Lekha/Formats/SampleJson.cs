using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Lekha.Formats;

/// <summary>One sample as a JSON object: <c>{"label"?, "writer"?, "strokes": [[[x, y, ms?, pressure?], ...], ...]}</c> or <c>"image"</c>.</summary>
internal static class SampleJson
{
    /// <summary>Lists the indices of the strokes that are highlighter and not writing.</summary>
    public const string HighlightsKey = "highlights";

    /// <summary>Lists typed text, as <c>{"text", "box": [left, top, right, bottom]}</c>.</summary>
    public const string TypedKey = "typed_text";

    public static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        MaxDepth = Limits.DeepestNesting,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static Sample Parse(ReadOnlySpan<byte> json, Func<byte[], GrayImage>? decodeImage)
    {
        try
        {
            var reader = new Utf8JsonReader(json, Lenient);
            var sample = ReadSample(ref reader, json, decodeImage);
            return reader.Read() ? throw new InvalidInputException("more text follows the sample") : sample;
        }
        catch (JsonException error)
        {
            throw new InvalidInputException($"the JSON is malformed or cut short near byte {error.BytePositionInLine + 1}", error);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            throw new InvalidInputException("a string in the JSON is not valid Unicode", error);
        }
    }

    private static Sample ReadSample(ref Utf8JsonReader reader, ReadOnlySpan<byte> json, Func<byte[], GrayImage>? decodeImage)
    {
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
        {
            throw new InvalidInputException("a sample must be a JSON object with \"strokes\" or \"image\"");
        }

        Handwriting? writing = null;
        var others = new Dictionary<string, string>();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = reader.GetString()!.Trim().ToLowerInvariant();
            reader.Read();
            if (reader.TokenType == JsonTokenType.Null)
            {
                continue;
            }

            if (key == "strokes")
            {
                writing = ReadInk(ref reader);
            }
            else if (key == "image")
            {
                writing ??= ReadImage(ref reader, decodeImage);
                reader.Skip();
            }
            else
            {
                others[key] = ReadText(ref reader, json);
            }
        }

        if (writing is Ink ink && others.Remove(HighlightsKey, out var highlights))
        {
            var listed = highlights.Split(['[', ']', ','], StringSplitOptions.TrimEntries).ToHashSet();
            writing = new Ink(
                ink.Strokes.Select(
                    (stroke, index) =>
                        new Stroke(stroke.Points) { IsHighlight = listed.Contains(index.ToString(CultureInfo.InvariantCulture)) }
                )
            );
        }

        if (writing is Ink written && others.Remove(TypedKey, out var typed))
        {
            writing = new Ink(written.Strokes)
            {
                Typed = [.. SafeJson.Read(typed, "Lekha", list => list.EnumerateArray().Select(ReadTyped).ToList())],
            };
        }

        others.Remove("label", out var label);
        others.Remove("writer", out var writer);
        return writing is null
            ? throw InvalidInputException.Foreign("the sample has neither \"strokes\" nor \"image\"")
            : new Sample(writing, label?.ReplaceLineEndings("\n").Normalize(), writer) { Extras = others };
    }

    private static TypedText ReadTyped(JsonElement typed)
    {
        var box = new Stroke(typed.Items("box").Chunk(2).Select(corner => new InkPoint(corner[0].GetDouble(), corner[1].GetDouble()))).Box;
        return new TypedText(typed.Text("text") ?? "", box);
    }

    private static string ReadText(ref Utf8JsonReader reader, ReadOnlySpan<byte> json)
    {
        if (reader.TokenType == JsonTokenType.String)
        {
            return reader.GetString()!;
        }

        var start = (int)reader.TokenStartIndex;
        reader.Skip();
        return Encoding.UTF8.GetString(json[start..(int)reader.BytesConsumed]);
    }

    private static GrayImage ReadImage(ref Utf8JsonReader reader, Func<byte[], GrayImage>? decodeImage)
    {
        if (reader.TokenType != JsonTokenType.String || !reader.TryGetBytesFromBase64(out var bytes))
        {
            throw new InvalidInputException("\"image\" is not a base64 string");
        }

        return decodeImage?.Invoke(bytes) ?? throw new InvalidInputException("the sample is an image; open it with Lekha.Documents");
    }

    private static Ink ReadInk(ref Utf8JsonReader reader)
    {
        var (strokes, points) = (new List<Stroke>(), new List<InkPoint>());
        ExpectArray(ref reader);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            ExpectArray(ref reader);
            points.Clear();
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                points.Add(ReadPoint(ref reader));
            }

            if (points.Count > 0)
            {
                strokes.Add(new Stroke(points));
            }
        }

        return new Ink(strokes);
    }

    private static InkPoint ReadPoint(ref Utf8JsonReader reader)
    {
        ExpectArray(ref reader);
        Span<double> values = [double.NaN, double.NaN, double.NaN, double.NaN];
        var count = 0;
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; count++)
        {
            var value = reader.TokenType switch
            {
                JsonTokenType.Number => reader.TryGetInt32(out var whole) ? whole : reader.GetDouble(),
                JsonTokenType.Null => double.NaN,
                JsonTokenType.String
                    when double.TryParse(reader.ValueSpan, NumberStyles.Float, CultureInfo.InvariantCulture, out var quoted) => quoted,
                _ => throw new InvalidInputException("a point holds something that is not a number"),
            };
            if (count < values.Length)
            {
                values[count] = value;
            }
        }

        // Other tools store a stroke as [[x...], [y...], [t...]]; reading that as points would be a silent misread.
        return count is >= 2 and <= 6
            ? new InkPoint(values[0], values[1], values[2], values[3])
            : throw new InvalidInputException($"a point has {count} values; it must be [x, y, ms?, pressure?]");
    }

    private static void ExpectArray(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw new InvalidInputException("\"strokes\" must have the shape [[[x, y], ...], ...]");
        }
    }
}
