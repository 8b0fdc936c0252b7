using System.Text.Json;

namespace Lekha.Training.Language;

/// <summary>Unicode CLDR's names of things, places, times and units, as training/fetch-sources lays them out.</summary>
internal sealed class Cldr(string sources)
{
    private static readonly string[] Files =
    [
        "cldr-annotations-full/annotations/{0}/annotations.json",
        "cldr-localenames-full/main/{0}/territories.json",
        "cldr-localenames-full/main/{0}/languages.json",
        "cldr-dates-full/main/{0}/ca-gregorian.json",
        "cldr-dates-full/main/{0}/dateFields.json",
        "cldr-dates-full/main/{0}/timeZoneNames.json",
        "cldr-units-full/main/{0}/units.json",
    ];

    /// <summary>Every text or list of keywords, by a path that is the same in all languages.</summary>
    public Dictionary<string, string[]> Texts(string language) =>
        Files
            .SelectMany(file =>
            {
                using var json = JsonDocument.Parse(
                    File.ReadAllBytes(Path.Combine(sources, file.Replace("{0}", language, StringComparison.Ordinal)))
                );
                var root = json.RootElement.TryGetProperty("main", out var main) ? main.GetProperty(language) : json.RootElement;
                return Leaves(root, "").Where(leaf => !leaf.Path.Contains("/identity/", StringComparison.Ordinal)).ToList();
            })
            .ToDictionary();

    private static IEnumerable<(string Path, string[] Texts)> Leaves(JsonElement element, string path) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element.EnumerateObject().SelectMany(property => Leaves(property.Value, $"{path}/{property.Name}")),
            JsonValueKind.Array => [(path, [.. element.EnumerateArray().Select(item => item.ToString())])],
            _ => [(path, [element.ToString()])],
        };
}
