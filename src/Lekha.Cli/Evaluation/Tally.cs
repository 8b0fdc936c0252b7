namespace Lekha.Cli.Evaluation;

/// <summary>A figure of a report.</summary>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Name">Its name for people.</param>
/// <param name="Share">From 0 to 1; an error rate may pass 1.</param>
/// <param name="Detail">The counts behind it.</param>
internal sealed record Figure(string Key, string Name, double Share, string Detail);

/// <summary>The words whose confidence fell in one range.</summary>
internal sealed record ConfidenceBand(double From, double To, int Words, double MeanConfidence, double ShareRight);

/// <summary>Sums comparisons over a data set, in constant memory.</summary>
internal sealed class Tally(ReadingMode mode, bool foldCase)
{
    private const int WorstKept = 40;

    private static readonly double[] BandEdges = [0, 0.3, 0.5, 0.7, 0.85, 0.95, 1];

    private readonly Dictionary<(string Expected, string Actual), int> confusions = [];
    private readonly PriorityQueue<(string Place, Comparison Comparison), double> worst = new();
    private readonly (int Words, double Confidence, int Right)[] bands = new (int, double, int)[BandEdges.Length - 1];
    private long characters,
        characterErrors,
        words,
        wordErrors,
        exact,
        amongFirstFive;

    public int Samples { get; private set; }

    /// <summary>Samples that could not be read, and are in no figure.</summary>
    public int Unreadable { get; private set; }

    public IEnumerable<Figure> Figures =>
        mode == ReadingMode.Character
            ? [Of("accuracy", "Accuracy", exact, Samples, "samples"), Of("top5", "Top 5", amongFirstFive, Samples, "samples")]
            :
            [
                Of("cer", "CER", characterErrors, characters, "characters"),
                Of("wer", "WER", wordErrors, words, "words"),
                Of("accuracy", "Exact", exact, Samples, "samples"),
            ];

    public IEnumerable<(string Expected, string Actual, int Count)> Confusions =>
        confusions.OrderByDescending(entry => entry.Value).Take(15).Select(entry => (entry.Key.Expected, entry.Key.Actual, entry.Value));

    public IEnumerable<ConfidenceBand> Calibration =>
        bands
            .Select(
                (band, i) =>
                    new ConfidenceBand(
                        BandEdges[i],
                        BandEdges[i + 1],
                        band.Words,
                        band.Confidence / band.Words,
                        (double)band.Right / band.Words
                    )
            )
            .Where(band => band.Words > 0);

    /// <summary>Those with the most errors first; among equals, those that the recogniser was surest of.</summary>
    public IEnumerable<(string Place, Comparison Comparison)> Worst =>
        worst.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element);

    /// <summary>Thread-safe; the sums are not touched.</summary>
    public Comparison Compare(Sample sample, RecognizedPage reading) => new(sample, reading, mode, foldCase);

    public void Add(Outcome<Comparison> outcome)
    {
        if (outcome.Value is not { } comparison)
        {
            Unreadable++;
            return;
        }

        Samples++;
        (characters, characterErrors) = (characters + comparison.CharacterCount, characterErrors + comparison.Mistakes.Count);
        (words, wordErrors) = (words + comparison.WordCount, wordErrors + comparison.WordErrors);
        exact += comparison.Mistakes.Count == 0 ? 1 : 0;
        amongFirstFive += comparison.IsAmongFirstFive ? 1 : 0;
        comparison.Mistakes.ForEach(mistake => confusions[mistake] = confusions.GetValueOrDefault(mistake) + 1);
        foreach (var (confidence, isRight) in comparison.Judged)
        {
            ref var band = ref bands[BandEdges[1..^1].Count(edge => confidence >= edge)];
            band = (band.Words + 1, band.Confidence + confidence, band.Right + (isRight ? 1 : 0));
        }

        if (comparison.Mistakes.Count > 0)
        {
            worst.Enqueue((outcome.Place, comparison), comparison.Mistakes.Count + comparison.Reading.Confidence);
            if (worst.Count > WorstKept)
            {
                worst.Dequeue();
            }
        }
    }

    private static Figure Of(string key, string name, long count, long total, string unit) =>
        new(key, name, (double)count / Math.Max(total, 1), $"{count:N0} of {total:N0} {unit}");
}
