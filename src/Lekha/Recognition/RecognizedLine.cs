namespace Lekha;

/// <summary>A line of writing.</summary>
public sealed class RecognizedLine : RecognizedText
{
    internal RecognizedLine(IReadOnlyList<RecognizedWord> words)
        : base(Box.Around(words.Select(word => word.Box))) => Words = words;

    /// <inheritdoc/>
    public override IReadOnlyList<Candidate> Candidates => field ??= Join(Words, " ");

    /// <summary>The words from left to right; never empty.</summary>
    public IReadOnlyList<RecognizedWord> Words { get; }
}
