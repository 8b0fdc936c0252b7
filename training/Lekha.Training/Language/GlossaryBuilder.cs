using Lekha.Language;

namespace Lekha.Training.Language;

/// <summary>Builds the glossary: the everyday words, then CLDR's short names. Its lists of keywords are not parallel, and pair up wrongly.</summary>
internal static class GlossaryBuilder
{
    private static readonly string[] Languages = ["en", "bn", "hi", "zh"];

    private static readonly string[] NamedParts =
    [
        "/tts",
        "/territories/",
        "/languages/",
        "/months/format/wide/",
        "/days/format/wide/",
        "/displayName",
        "/relative-type-",
        "/exemplarCity",
    ];

    public static IEnumerable<string> Build(string sources)
    {
        var texts = Array.ConvertAll(Languages, new Cldr(sources).Texts);
        var names = texts[0]
            .Keys.Where(path =>
                NamedParts.Any(path.Contains)
                && !path.Contains("short", StringComparison.Ordinal)
                && !path.Contains("narrow", StringComparison.Ordinal)
            )
            .Select(path => Array.ConvertAll(texts, language => language.GetValueOrDefault(path)?.FirstOrDefault() ?? ""));
        var rows = names
            .Select(row => row.Select(Clean).ToArray())
            .Where(row => row[0].Length > 1 && row.Count(cell => cell.Length > 0) > 1);

        using var everyday = new StreamReader(typeof(GlossaryBuilder).Assembly.GetManifestResourceStream("everyday-words.tsv")!);
        return
        [
            "# Built by the trainer's glossary command from training/everyday-words.tsv and Unicode CLDR 48; see THIRD-PARTY-NOTICES.md.",
            .. everyday.ReadToEnd().Normalize().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => !line.StartsWith('#')),
            .. rows.Select(row => string.Join('\t', row)).Distinct(),
        ];
    }

    /// <summary>Only a few plain words in the column's own script are kept.</summary>
    private static string Clean(string text, int language) =>
        text.Split(' ').Length <= 3
        && text.All(character =>
            character == ' ' || ((char.IsLetter(character) || Orthography.IsSign(character)) && char.IsAscii(character) == (language == 0))
        )
            ? text.Normalize()
            : "";
}
