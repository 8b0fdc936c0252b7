namespace Lekha;

/// <summary>A word with any punctuation that touches it, or a single character in <see cref="ReadingMode.Character"/>.</summary>
public sealed class RecognizedWord : RecognizedText
{
    internal RecognizedWord(IReadOnlyList<Candidate> candidates, Box box, IReadOnlyList<int> strokes)
        : base(box) => (Candidates, Strokes) = (candidates, strokes);

    /// <inheritdoc/>
    public override IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>Indices into <see cref="Ink.Strokes"/>, in ascending order. Empty for an image.</summary>
    public IReadOnlyList<int> Strokes { get; }
}
