using System.Text.Json;
using Lekha.Language;
using Lekha.Training.ImageLines;

namespace Lekha.Training.Language;

/// <summary>Builds the Bengali or the Hindi language model. No running text could be had, so it has no word pairs, and frequencies are guessed.</summary>
internal sealed class IndicBuilder(string sources, Script script)
{
    public LanguageModel Build()
    {
        using var stopWords = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(sources, "stopwords-iso/stopwords-iso.json")));
        var commonest = Words(stopWords.RootElement.GetProperty(script.Language).EnumerateArray().Select(word => word.GetString()!))
            .ToHashSet();
        var everyday = Words(new Cldr(sources).Texts(script.Language).Values.SelectMany(text => text)).CountBy(word => word).ToDictionary();
        var listed = Words(File.ReadLines(Path.Combine(sources, script == Script.Bengali ? "ben.words" : "hin.words"))).ToHashSet();

        // Common words are short, and many other words start with them.
        var derived = listed
            .SelectMany(word => Enumerable.Range(2, Math.Max(word.Length - 2, 0)).Select(length => word[..length]))
            .CountBy(stem => stem)
            .ToDictionary();
        var weights = listed
            .Union(commonest)
            .Union(everyday.Keys)
            .ToDictionary(
                word => word,
                word =>
                    Math.Exp(-0.12 * word.Length)
                    * (
                        commonest.Contains(word) ? 40
                        : listed.Contains(word) ? 1
                        : 0.2
                    )
                    * (word.Length < 3 ? 1 : Math.Sqrt(1 + Math.Min(derived.GetValueOrDefault(word), 20)))
                    * Math.Pow(1 + Math.Min(everyday.GetValueOrDefault(word), 20), 0.6)
            );
        var total = weights.Values.Sum();
        var lexicon = Lexicon.Build(weights.Select(entry => (entry.Key, entry.Value / total, false)));

        var (texts, random) = (new TextSource(lexicon, script), new Random(1));
        var lines = Enumerable.Range(0, 30_000).Select(_ => texts.Line(random, random.Next(1, 8)));
        return new LanguageModel(
            lexicon,
            NgramModel.Build([]),
            CharacterModels.Spelling(lexicon, weights.Keys),
            CharacterModels.Shapes(lines)
        );
    }

    private IEnumerable<string> Words(IEnumerable<string> texts) =>
        texts
            .SelectMany(text => text.Split(' ', '-', ','))
            .Select(word =>
                word.Replace("\u200C", "", StringComparison.Ordinal).Replace("\u200D", "", StringComparison.Ordinal).Normalize()
            )
            .Where(word =>
                word.Length > 0 && word.All(letter => script.Holds(letter) && (char.IsLetter(letter) || Orthography.IsSign(letter)))
            )
            .Where(Orthography.IsWellFormed);
}
