namespace Lekha;

/// <summary>A line of writing.</summary>
public sealed class RecognizedLine : RecognizedText
{
    internal RecognizedLine(IReadOnlyList<RecognizedWord> words)
        : base(Join(words, " "), Box.Around(words.Select(word => word.Box))) => Words = words;

    /// <summary>The words from left to right; never empty.</summary>
    public IReadOnlyList<RecognizedWord> Words { get; }
}
