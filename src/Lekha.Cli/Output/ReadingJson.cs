using System.Text.Json.Serialization;
using Lekha.Formats;

namespace Lekha.Cli.Output;

/// <summary>What `read` prints for one sample.</summary>
internal sealed record ReadingJson : ResultJson
{
    public ReadingJson(Outcome<Reading> outcome)
        : base(outcome.Value is { } reading ? Of(reading.Page) : new ResultJson("", null, null, null))
    {
        (Error, Source) = (outcome.Error, outcome.Place);
        if (outcome.Value?.Translation is { } translation)
        {
            (TranslatedTo, TranslatedBy, Translation, TranslationError) = translation;
        }
    }

    [JsonPropertyOrder(1)]
    public string? Error { get; }

    [JsonPropertyOrder(1)]
    public string? Translation { get; }

    [JsonPropertyOrder(1)]
    public string? TranslationError { get; }

    [JsonPropertyOrder(1)]
    public string? TranslatedTo { get; }

    [JsonPropertyOrder(1)]
    public string? TranslatedBy { get; }

    [JsonPropertyOrder(1)]
    public string Source { get; }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
)]
[JsonSerializable(typeof(ReadingJson), GenerationMode = JsonSourceGenerationMode.Serialization)]
internal sealed partial class ReadingJsonContext : JsonSerializerContext;
