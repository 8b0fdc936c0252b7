using System.Text;
using System.Text.Json;

namespace Lekha.Formats;

/// <summary>Samples as JSON: one a line, or, as an editor may leave them, indented or in an array.</summary>
internal sealed class JsonLinesFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) => FirstLines(file) is [['{', ..], ..] || IsArray(file);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) =>
        IsArray(file) || FirstLines(file) is [[.., not '}'], [not '{', ..]]
            ? Objects(file)
                .Select(
                    (json, index) => new PendingSample($"{file.Name}, sample {index + 1}", () => SampleJson.Parse(json, reader.DecodeImage))
                )
            : file.ReadLines()
                .Where(line => !IsBlankOrComment(line.Text))
                .Select(line => new PendingSample($"{file.Name}, line {line.Number}", () =>
                    SampleJson.Parse(WithoutMark(line.Text), reader.DecodeImage)
                ));

    private static bool IsArray(InputFile file) => file.HeadText.StartsWith('[') && file.HeadText.AsSpan(1).TrimStart().StartsWith('{');

    private static string[] FirstLines(InputFile file) =>
        [
            .. file
                .HeadText.Split(['\n', '\r'], StringSplitOptions.TrimEntries)
                .Where(line => !IsBlankOrComment(Encoding.UTF8.GetBytes(line)))
                .Take(2),
        ];

    private static bool IsBlankOrComment(ReadOnlySpan<byte> line) =>
        WithoutMark(line) is [] or [(byte)'#', ..] or [(byte)'/', (byte)'/', ..];

    /// <summary>Files that were joined keep a byte-order mark at the start of each part, and DOS ends one with Ctrl+Z.</summary>
    private static ReadOnlySpan<byte> WithoutMark(ReadOnlySpan<byte> line) => line.TrimStart("\uFEFF \t"u8).TrimEnd("\u001A\0, \t"u8);

    private static List<byte[]> Objects(InputFile file)
    {
        var (json, objects) = (Encoding.UTF8.GetBytes(file.ReadText()), new List<byte[]>());
        var reader = new Utf8JsonReader(json, SampleJson.Lenient with { AllowMultipleValues = true });
        try
        {
            while (reader.Read())
            {
                if (reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.EndArray))
                {
                    var start = (int)reader.TokenStartIndex;
                    reader.Skip();
                    objects.Add(json[start..(int)reader.BytesConsumed]);
                }
            }
        }
        catch (JsonException error)
        {
            throw new InvalidInputException($"the JSON is malformed or cut short in line {error.LineNumber + 1}", error);
        }

        return objects;
    }
}
