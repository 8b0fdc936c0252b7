namespace Lekha;

/// <summary>What a page, a line and a word of a result have in common. Immutable.</summary>
public abstract class RecognizedText
{
    /// <summary>The most candidates that any result lists.</summary>
    internal const int MostCandidates = 10;

    private protected RecognizedText(Box box) => Box = box;

    /// <summary>The best reading, in Unicode NFC; empty when nothing was read.</summary>
    public string Text => Candidates.Count > 0 ? Candidates[0].Text : "";

    /// <summary>The estimated probability, from 0 to 1, that all of <see cref="Text"/> is right.</summary>
    public double Confidence => Candidates.Count > 0 ? Candidates[0].Score : 0;

    /// <summary>The best reading and its alternatives, best first.</summary>
    public abstract IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>Where the writing is, in the input's own coordinates.</summary>
    public Box Box { get; }

    /// <summary>Returns <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>Readings of a whole from those of its parts: all the best ones, then the likeliest changes to a single part.</summary>
    internal static Candidate[] Join(IReadOnlyList<RecognizedText> parts, string separator)
    {
        if (parts.Count <= 1)
        {
            return [.. parts.SelectMany(part => part.Candidates)];
        }

        var confidence = parts.Aggregate(1.0, (product, part) => product * part.Confidence);
        var changes = parts
            .SelectMany(
                (part, index) =>
                    part.Candidates.Skip(1).Select(other => (index, other.Text, Odds: other.Score / Math.Max(part.Confidence, 1e-300)))
            )
            .OrderByDescending(change => change.Odds)
            .Prepend((index: -1, Text: "", Odds: 1));
        return
        [
            .. changes
                .Take(MostCandidates)
                .Select(change => new Candidate(
                    string.Join(separator, parts.Select((part, index) => index == change.index ? change.Text : part.Text)),
                    confidence * change.Odds
                )),
        ];
    }
}
