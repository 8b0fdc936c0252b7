namespace Lekha;

/// <summary>All that was read from one piece of handwriting. Its text joins the lines with <c>\n</c>.</summary>
public sealed class RecognizedPage : RecognizedText
{
    internal RecognizedPage(IReadOnlyList<RecognizedLine> lines)
        : base(Box.Around(lines.Select(line => line.Box))) => Lines = lines;

    /// <inheritdoc/>
    public override IReadOnlyList<Candidate> Candidates => field ??= Join(Lines, "\n");

    /// <summary>The lines in reading order.</summary>
    public IReadOnlyList<RecognizedLine> Lines { get; }
}
