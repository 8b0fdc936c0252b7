using Lekha.Language;
using Lekha.Spelling;

namespace Lekha;

/// <summary>
/// A pass after recognition, which itself reports what was written. It flags the words that are in no dictionary and
/// suggests corrections. Numbers, codes, abbreviations and the user's own words are never flagged. Immutable and thread-safe.
/// </summary>
public sealed class SpellChecker
{
    private const int MostSuggestions = 5,
        LongestWord = 40;

    /// <summary>In natural logarithms: the chance of one slip of the pen or the mind, and what a reading of the recogniser's own gains.</summary>
    private const double OneSlip = -5.5,
        AlsoRead = 3;

    /// <summary>A correction at least this likely is applied.</summary>
    internal const double Confident = 0.98;

    private readonly Script script;
    private readonly LanguageModel model;
    private readonly HashSet<string> own;

    /// <summary>Creates a checker.</summary>
    /// <param name="language"><c>en</c>, <c>bn</c> or <c>hi</c>.</param>
    /// <param name="words">The user's dictionary.</param>
    public SpellChecker(string language = "en", IEnumerable<string>? words = null)
    {
        script = Script.Of(language);
        model = LanguageModel.Of(script);
        own = (words ?? []).SelectMany(entry => entry.Normalize().Split((char[]?)null)).ToHashSet(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Whether a word, without the punctuation at its ends, is in no dictionary.</summary>
    public bool IsMisspelled(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        var core = Split(word.Normalize()).Core;

        // The lexicon lacks the possessives and plurals of many rare words.
        var stem = core switch
        {
            [.. var owner, '\'', 's'] => owner,
            [.. { Length: >= 7 } one, 's'] when one[^1] is not ('s' or 'y') => one,
            _ => core,
        };
        return core.Length is > 1 and <= LongestWord
            && core.All(letter => IsLetter(letter) || letter == '\'')
            && !core.Skip(1).Any(char.IsUpper)
            && !own.Contains(word)
            && !own.Contains(stem)
            && model.Lexicon.Find(core) == Lexicon.Nowhere
            && model.Lexicon.Find(stem) == Lexicon.Nowhere;
    }

    /// <summary>Corrections, best first, each with the word's own capital and punctuation. None for a word that is not misspelled.</summary>
    /// <param name="word">As it was read.</param>
    /// <param name="alternatives">The recogniser's other readings of it, which count for more than a guess.</param>
    public IReadOnlyList<Candidate> Suggest(string word, IEnumerable<Candidate>? alternatives = null)
    {
        if (!IsMisspelled(word))
        {
            return [];
        }

        var (before, core, after) = Split(word.Normalize());
        var (lower, isCapital) = (core.ToLowerInvariant(), char.IsUpper(core[0]));
        var read = (alternatives ?? []).Select(other => Split(other.Text).Core.ToLowerInvariant()).ToHashSet();
        var odds = NearWords
            .Find(model.Lexicon, lower, lower.Length <= 3 ? 1 : 2)
            .Select(near =>
                (
                    Text: isCapital || model.Lexicon.IsName(near.Node) ? char.ToUpperInvariant(near.Word[0]) + near.Word[1..] : near.Word,
                    Odds: Math.Exp(
                        model.Lexicon.WordLogProbability(near.Node) + OneSlip * near.Slips + (read.Contains(near.Word) ? AlsoRead : 0)
                    )
                )
            )
            .ToList();

        // The word may be right as it stands, and one with a capital is far more often a name than a slip.
        var total = odds.Sum(entry => entry.Odds) + Math.Exp(model.UnknownWordLogProbability(lower) + (isCapital ? 8 : 0));
        return
        [
            .. odds.OrderByDescending(entry => entry.Odds)
                .Take(MostSuggestions)
                .Select(entry => new Candidate(before + entry.Text + after, entry.Odds / total)),
        ];
    }

    /// <summary>The reading with each confident correction applied. What was written stays as the word's second candidate.</summary>
    public RecognizedPage Correct(RecognizedPage page)
    {
        ArgumentNullException.ThrowIfNull(page);
        return new RecognizedPage([.. page.Lines.Select(line => new RecognizedLine([.. line.Words.Select(Correct)]))]);
    }

    /// <summary>Typed text, which has a confidence of 1, is left as it is.</summary>
    private RecognizedWord Correct(RecognizedWord word)
    {
        if (word.Confidence == 1 || Suggest(word.Text, word.Candidates) is not [{ Score: >= Confident } best, ..])
        {
            return word;
        }

        var others = word
            .Candidates.Where(other => other.Text != best.Text)
            .Select(other => other with { Score = other.Score * (1 - best.Score) });
        return new RecognizedWord([best, .. others.Take(RecognizedText.MostCandidates - 1)], word.Box, word.Strokes);
    }

    private bool IsLetter(char character) => script.Holds(character) && (char.IsLetter(character) || Orthography.IsSign(character));

    /// <summary>Only the punctuation of prose is set aside, so that #tag and a/b stay codes.</summary>
    private static (string Before, string Core, string After) Split(string word)
    {
        var rest = word.TrimStart(['(', '[', '"', '\'']);
        var core = rest.TrimEnd([.. ".,;:!?)]\"'।"]);
        return (word[..^rest.Length], core, rest[core.Length..]);
    }
}
