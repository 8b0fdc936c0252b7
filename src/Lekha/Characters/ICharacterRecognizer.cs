namespace Lekha;

/// <summary>
/// Ranks the labels for one character. Set it as <see cref="RecognizerOptions.CharacterModel"/> to read characters, lines
/// and pages with it. An implementation must be thread-safe.
/// </summary>
public interface ICharacterRecognizer
{
    /// <summary>What it can tell apart, in Unicode NFC.</summary>
    IReadOnlyList<string> Labels { get; }

    /// <summary>For each label, its probability. What the sum lacks of 1 is the chance that the writing is none of them.</summary>
    /// <exception cref="InvalidInputException">It cannot read this kind of writing.</exception>
    float[] Score(Handwriting character);

    /// <summary>The scores of characters that stand in one line, so that their sizes can be compared.</summary>
    /// <exception cref="InvalidInputException">It cannot read this kind of writing.</exception>
    IReadOnlyList<float[]> ScoreLine(IReadOnlyList<Handwriting> characters) => [.. characters.Select(Score)];
}
