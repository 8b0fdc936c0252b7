using System.Text.RegularExpressions;

namespace Lekha.Cli.Evaluation;

/// <summary>One reading set against its label.</summary>
internal sealed partial class Comparison
{
    public Comparison(Sample sample, RecognizedPage reading, ReadingMode mode, bool foldCase)
    {
        string Fold(string text) => foldCase ? text.ToLowerInvariant() : text;
        string[] Characters(string text) =>
            mode == ReadingMode.Character ? [Fold(text)] : [.. Normalize(Fold(text)).EnumerateRunes().Select(rune => rune.ToString())];

        (Sample, Reading) = (sample, reading);
        var (expected, actual) = (Characters(sample.Label!), Characters(reading.Text));
        (CharacterCount, Mistakes) = (expected.Length, Differences(expected, actual));

        var expectedWords = Words(Fold(sample.Label!));
        (WordCount, WordErrors) = (expectedWords.Length, Differences(expectedWords, Words(Fold(reading.Text))).Count);
        IsAmongFirstFive = reading.Candidates.Take(5).Any(candidate => Characters(candidate.Text).SequenceEqual(expected));

        // A word is judged without the punctuation at its ends where the label sets that apart, as some collectors do.
        var words = reading.Lines.SelectMany(line => line.Words).ToList();
        var labelled = Fold(sample.Label!).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var whole = string.Concat(labelled);
        string[] read = [.. words.Select(word => Fold(word.Text))];
        Judged =
        [
            .. Alignment
                .Of(labelled, read)
                .Where(pair => pair.Actual >= 0)
                .Select(pair =>
                    (
                        words[pair.Actual].Confidence,
                        (pair.Expected >= 0 && labelled[pair.Expected] == read[pair.Actual])
                            || (
                                !read[pair.Actual].All(char.IsLetterOrDigit)
                                && whole.Contains(read[pair.Actual], StringComparison.Ordinal)
                                && labelled.Length > 1
                            )
                    )
                ),
        ];
    }

    public Sample Sample { get; }

    public RecognizedPage Reading { get; }

    public int CharacterCount { get; }

    /// <summary>Each edit from the label to the reading; an empty side is a character dropped or added.</summary>
    public List<(string Expected, string Actual)> Mistakes { get; }

    public int WordCount { get; }

    public int WordErrors { get; }

    public bool IsAmongFirstFive { get; }

    /// <summary>For each word read.</summary>
    public List<(double Confidence, bool IsRight)> Judged { get; }

    /// <summary>Folds runs of white space, and removes the spaces next to punctuation.</summary>
    public static string Normalize(string text) => SpaceBesidePunctuation().Replace(Blanks().Replace(text.Trim(), " "), "");

    /// <summary>Each punctuation mark is a word of its own, so its spacing does not count here either.</summary>
    private static string[] Words(string text) => [.. Word().Matches(text).Select(match => match.Value)];

    private static List<(string, string)> Differences(string[] expected, string[] actual) =>
        [
            .. Alignment
                .Of(expected, actual)
                .Select(pair => (pair.Expected < 0 ? "" : expected[pair.Expected], pair.Actual < 0 ? "" : actual[pair.Actual]))
                .Where(pair => pair.Item1 != pair.Item2),
        ];

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@" (?=[\p{P}\p{S}])|(?<=[\p{P}\p{S}]) ")]
    private static partial Regex SpaceBesidePunctuation();

    [GeneratedRegex(@"[^\s\p{P}\p{S}]+|\S")]
    private static partial Regex Word();
}
