using System.Text.RegularExpressions;
using Lekha.Language;
using Lekha.Training.PenLines;

namespace Lekha.Training.Language;

/// <summary>Builds the English language model.</summary>
internal sealed partial class EnglishBuilder(EnglishSources sources)
{
    private readonly List<(string Text, double Weight)> sentences =
    [
        .. sources.Sentences().Where(sentence => sentence.Text.All(PenLineTrainer.Alphabet.Contains)),
    ];

    public LanguageModel Build()
    {
        var words = Words();
        var lexicon = Lexicon.Build(words);
        return new LanguageModel(
            lexicon,
            WordPairs(lexicon),
            CharacterModels.Spelling(lexicon, words.Select(entry => entry.Word)),
            Shapes()
        );
    }

    [GeneratedRegex("[A-Za-z]+('[A-Za-z]+)?")]
    private static partial Regex Word();

    /// <summary>A word's probability blends speech, print, the training labels and its level in the dictionary.</summary>
    private List<(string Word, double Probability, bool IsName)> Words()
    {
        var listed = sources.Dictionary().Where(entry => Word().Match(entry.Word).Length == entry.Word.Length).ToList();
        var common = listed.Where(entry => char.IsLower(entry.Word[0]) && entry.Level <= 60).Select(entry => entry.Word).ToHashSet();
        var capitalised = listed.Where(entry => char.IsUpper(entry.Word[0])).Select(entry => entry.Word.ToLowerInvariant()).ToHashSet();
        var inDictionary = Shares(
            listed
                .Where(entry => !entry.Word.EndsWith("'s", StringComparison.Ordinal) || entry.Level <= 20)
                .Select(entry => (entry.Word, Math.Exp(-entry.Level / 12.0)))
        );
        var printed = Shares(
            sentences.SelectMany(sentence => Word().Matches(sentence.Text), (sentence, match) => (match.Value, sentence.Weight))
        );
        var labelled = Shares(sources.Labels("words-train").SelectMany(label => Word().Matches(label), (_, match) => (match.Value, 1.0)));

        // The subtitles' counts cut contractions in two; their halves would pass for common words.
        string[] halves =
        [
            "s",
            "t",
            "m",
            "d",
            "re",
            "ll",
            "ve",
            "don",
            "didn",
            "doesn",
            "isn",
            "wasn",
            "wouldn",
            "couldn",
            "ain",
            "aren",
            "shouldn",
            "hasn",
            "weren",
            "hadn",
        ];
        var spoken = Shares(sources.SpokenCounts().Where(entry => entry.Word.All(char.IsAsciiLetter) && !halves.Contains(entry.Word)));
        var vocabulary = inDictionary
            .Keys.Concat(spoken.Keys.Where(word => spoken[word] > 2e-7))
            .Concat(printed.Keys.Where(word => printed[word] > 1.5e-6))
            .Distinct();
        return
        [
            .. vocabulary.Select(word =>
                (
                    word,
                    0.3 * spoken.GetValueOrDefault(word)
                        + (word.Contains('\'') ? 1.2 : 0.55) * printed.GetValueOrDefault(word)
                        + 0.05 * labelled.GetValueOrDefault(word)
                        + 0.1 * inDictionary.GetValueOrDefault(word),
                    (capitalised.Contains(word) && !common.Contains(word)) || word == "i"
                )
            ),
        ];

        static Dictionary<string, double> Shares(IEnumerable<(string Word, double Count)> counts)
        {
            var sums = counts.AggregateBy(entry => entry.Word.ToLowerInvariant(), 0.0, (sum, entry) => sum + entry.Count).ToDictionary();
            var total = sums.Values.Sum();
            return sums.ToDictionary(entry => entry.Key, entry => entry.Value / total);
        }
    }

    private NgramModel WordPairs(Lexicon lexicon)
    {
        var counter = new NgramCounter();
        foreach (var (text, weight) in sentences)
        {
            var (previous, end) = (Lexicon.Nowhere, 0);
            foreach (Match match in Word().Matches(text))
            {
                var word = lexicon.Find(match.Value);
                if (word != Lexicon.Nowhere)
                {
                    counter.Add(word, previous != Lexicon.Nowhere && text[end..match.Index] == " " ? [previous] : [], weight);
                }

                (previous, end) = (word, match.Index + match.Length);
            }
        }

        return counter.Estimate(most: 380_000, smoothing: 5, word => Math.Exp(lexicon.WordLogProbability(word)));
    }

    /// <summary>Prose is cut into short lines, as on a page, and mixed with the numbers, codes and addresses that notes hold.</summary>
    private NgramModel Shapes()
    {
        var random = new Random(1);
        var tokens = new TokenSource(["note", "a", "meeting", "of", "lunch"]);
        var prose = sentences
            .Where(_ => random.Happens(0.15))
            .SelectMany(sentence => sentence.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(random.Next(1, 10)));
        var mixed = Enumerable
            .Range(0, 20_000)
            .Select(_ => Enumerable.Range(0, random.Next(1, 5)).Select(_ => tokens.Next(random)).ToArray());
        var lines = prose
            .Concat(mixed)
            .Select(words => string.Join(' ', words))
            .Concat(sources.Labels("text-train"))
            .Concat(sources.Labels("words-train"));
        return CharacterModels.Shapes(
            lines.Select(line => Word().Replace(line, word => word.Value.Replace("'", "", StringComparison.Ordinal)))
        );
    }
}
