using System.Collections.Frozen;

namespace Lekha;

/// <summary>One item of a file: a page, a line or a character, with its text when that is known.</summary>
/// <param name="Writing">The ink or image.</param>
/// <param name="Label">What was written, in Unicode NFC, with lines joined by <c>\n</c>.</param>
/// <param name="Writer">Who wrote it.</param>
public sealed record Sample(Handwriting Writing, string? Label = null, string? Writer = null)
{
    /// <summary>Other keys of a JSON sample: strings as they are, anything else as JSON text.</summary>
    internal IReadOnlyDictionary<string, string> Extras { get; init; } = FrozenDictionary<string, string>.Empty;
}
