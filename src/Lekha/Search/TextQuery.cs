using Lekha.Language;

namespace Lekha;

/// <summary>Where a <see cref="TextQuery"/> matched.</summary>
/// <param name="Line">The index of the line on which the match starts.</param>
/// <param name="Words">The words that matched, whose best reading may be another text.</param>
/// <param name="Score">The estimated probability, from 0 to 1, that this is what was written.</param>
public sealed record TextMatch(int Line, IReadOnlyList<RecognizedWord> Words, double Score);

/// <summary>
/// Words to find in a reading, one after another. Case and punctuation are ignored, a word's alternatives count as well as
/// its best reading, and a word that ends with <c>*</c> matches any that starts so. Immutable and thread-safe.
/// </summary>
public sealed class TextQuery
{
    /// <summary>An alternative less likely than this is not a match.</summary>
    internal const double FaintestAlternative = 0.01;

    private const int MostTerms = 200;

    private readonly (string Text, bool IsPrefix)[] terms;

    /// <summary>Creates a query.</summary>
    /// <exception cref="InvalidInputException">It has no letter or digit, or more than 200 words.</exception>
    public TextQuery(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        terms =
        [
            .. text.Normalize()
                .Split((char[]?)null)
                .SelectMany(word => Parts(word).Select((part, i) => (part, word.EndsWith('*') && i == Parts(word).Count - 1))),
        ];
        if (terms.Length is 0 or > MostTerms)
        {
            throw new InvalidInputException(
                terms.Length == 0
                    ? "the query has no letter or digit to look for"
                    : $"the query has more than the limit of {MostTerms} words"
            );
        }
    }

    /// <summary>The matches in reading order. One may run on into the next line.</summary>
    public IEnumerable<TextMatch> Find(RecognizedPage page)
    {
        ArgumentNullException.ThrowIfNull(page);
        var words = page.Lines.SelectMany((line, index) => line.Words.Select(word => (Line: index, Word: word))).ToList();
        return words
            .Select(
                (start, at) =>
                    Follow(words, at, 0) is { Score: > 0 } found
                        ? new TextMatch(start.Line, words[at..found.End].ConvertAll(entry => entry.Word), Math.Min(found.Score, 1))
                        : null
            )
            .OfType<TextMatch>();
    }

    /// <summary>The runs of letters and digits, in lower case. An apostrophe parts them too, so that "fox" finds "fox's".</summary>
    private static List<string> Parts(string text)
    {
        var (parts, start) = (new List<string>(), 0);
        for (var i = 0; i <= text.Length; i++)
        {
            if (i == text.Length || !(char.IsLetterOrDigit(text[i]) || Orthography.IsSign(text[i]) || char.IsSurrogate(text[i])))
            {
                parts.AddRange(i > start ? [text[start..i].ToLowerInvariant()] : []);
                start = i + 1;
            }
        }

        return parts;
    }

    /// <summary>How likely the terms from one on are to stand at the words from one on, and where they end.</summary>
    private (double Score, int End) Follow(List<(int Line, RecognizedWord Word)> words, int at, int term)
    {
        // Punctuation that stands alone does not break a phrase.
        while (term > 0 && term < terms.Length && at < words.Count && Parts(words[at].Word.Text).Count == 0)
        {
            at++;
        }

        if (term == terms.Length || at == words.Count)
        {
            return (term == terms.Length ? 1 : 0, at);
        }

        var (shares, candidates) = (default(Dictionary<int, double>), words[at].Word.Candidates);
        for (var rank = 0; rank < candidates.Count; rank++)
        {
            var (text, score) = candidates[rank];
            if (
                (rank == 0 || score >= FaintestAlternative)
                && text.Contains(terms[term].Text, StringComparison.OrdinalIgnoreCase)
                && Reach(Parts(text), term) is > 0 and var next
            )
            {
                (shares ??= [])[next] = shares.GetValueOrDefault(next) + Math.Max(score, 1e-6);
            }
        }

        if (shares?.MaxBy(share => share.Value) is not var (reached, likelihood))
        {
            return (0, at);
        }

        var rest = Follow(words, at + 1, reached);
        return (likelihood * rest.Score, rest.End);
    }

    /// <summary>The term that comes after those which a word's parts match; 0 when they do not. The first term may start inside a word.</summary>
    private int Reach(List<string> parts, int term) =>
        Enumerable
            .Range(0, term == 0 ? parts.Count : Math.Min(parts.Count, 1))
            .Where(skipped =>
                parts
                    .Skip(skipped)
                    .Zip(terms.Skip(term))
                    .All(pair =>
                        pair.Second.IsPrefix
                            ? pair.First.StartsWith(pair.Second.Text, StringComparison.Ordinal)
                            : pair.First == pair.Second.Text
                    )
            )
            .Select(skipped => Math.Min(term + parts.Count - skipped, terms.Length))
            .FirstOrDefault();
}
