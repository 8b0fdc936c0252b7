namespace Lekha;

/// <summary>All that was read from one piece of handwriting. Its text joins the lines with <c>\n</c>.</summary>
public sealed class RecognizedPage : RecognizedText
{
    internal RecognizedPage(IReadOnlyList<RecognizedLine> lines)
        : base(Join(lines, "\n"), Box.Around(lines.Select(line => line.Box))) => Lines = lines;

    /// <summary>The lines in reading order.</summary>
    public IReadOnlyList<RecognizedLine> Lines { get; }
}
