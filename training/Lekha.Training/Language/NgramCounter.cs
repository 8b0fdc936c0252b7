using Lekha.Language;

namespace Lekha.Training.Language;

/// <summary>Counts n-grams and estimates an interpolated Witten-Bell model from them.</summary>
internal sealed class NgramCounter
{
    private readonly Dictionary<ulong, Entry> entries = [];
    private readonly Entry empty = new();

    /// <param name="symbol">What came.</param>
    /// <param name="context">What came before it, latest first.</param>
    /// <param name="weight">How many times.</param>
    public void Add(int symbol, ReadOnlySpan<int> context, double weight = 1)
    {
        var (key, contextKey, history) = (NgramModel.Extend(0, symbol), 0UL, empty);
        var ngram = Count(key, null);
        foreach (var earlier in context)
        {
            (key, contextKey) = (NgramModel.Extend(key, earlier), NgramModel.Extend(contextKey, earlier));
            history = entries.TryGetValue(contextKey, out var known) ? known : entries[contextKey] = new Entry();
            ngram = Count(key, ngram);
        }

        Entry Count(ulong at, Entry? shorter)
        {
            var entry = entries.TryGetValue(at, out var known) ? known : entries[at] = new Entry();
            (entry.History, entry.Shorter, entry.Symbol) = (history, shorter, symbol);
            history.Kinds += entry.Count == 0 ? 1 : 0;
            (entry.Count, history.Followers) = (entry.Count + weight, history.Followers + weight);
            return entry;
        }
    }

    /// <param name="most">How many n-grams to keep: those whose loss would change the model most.</param>
    /// <param name="smoothing">How far each context leans on the shorter one; 1 is plain Witten-Bell.</param>
    /// <param name="unigram">The probability of a symbol alone, when it is known from elsewhere and is not to be stored.</param>
    public NgramModel Estimate(int most, double smoothing, Func<int, double>? unigram = null)
    {
        double Lower(Entry entry) => entry.Shorter is null ? 0 : Probability(entry.Shorter);
        double Reserve(Entry history) => history == empty ? 0 : smoothing * history.Kinds;
        double Probability(Entry entry) =>
            entry.Shorter is null && unigram is not null
                ? unigram(entry.Symbol)
                : (entry.Count + Reserve(entry.History!) * Lower(entry)) / (entry.History!.Followers + Reserve(entry.History));

        var kept = entries
            .Values.Where(entry => entry.Count > 0)
            .OrderByDescending(entry =>
                entry.Shorter is null ? double.MaxValue : (entry.Count - 0.8) * Math.Abs(Math.Log(Probability(entry) / Lower(entry)))
            )
            .Take(most)
            .ToHashSet();
        foreach (var entry in kept.ToList())
        {
            // A context is found through its own slot and those of its shorter forms.
            for (var history = entry.History; history is not null && history != empty && kept.Add(history); history = history.Shorter) { }
        }

        var explicitly = kept.Where(entry => entry.Shorter is not null).ToLookup(entry => entry.History!);
        return NgramModel.Build([
            .. entries
                .Where(pair => kept.Contains(pair.Value))
                .Select(pair =>
                {
                    var backOff = (1 - explicitly[pair.Value].Sum(Probability)) / Math.Max(1 - explicitly[pair.Value].Sum(Lower), 1e-9);
                    var probability = pair.Value.Count > 0 ? Probability(pair.Value) : 1e-9;
                    return (pair.Key, (float)Math.Log(probability), (float)Math.Log(Math.Max(backOff, 1e-9)));
                }),
        ]);
    }

    private sealed class Entry
    {
        /// <summary>The n-gram without its last symbol.</summary>
        public Entry? History { get; set; }

        /// <summary>The n-gram without its first symbol.</summary>
        public Entry? Shorter { get; set; }

        public int Symbol { get; set; }

        public double Count { get; set; }

        /// <summary>As a context: how often anything followed it, and how many different symbols did.</summary>
        public double Followers { get; set; }

        public int Kinds { get; set; }
    }
}
