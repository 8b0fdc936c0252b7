namespace Lekha;

/// <summary>One way to read a character, word, line or page.</summary>
/// <param name="Text">In Unicode NFC.</param>
/// <param name="Score">The estimated probability, from 0 to 1, that this is what was written.</param>
public readonly record struct Candidate(string Text, double Score);
