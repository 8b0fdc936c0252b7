namespace Lekha.Store.Tables;

internal sealed class SampleRow : OwnedRow
{
    public long Id { get; init; }

    /// <summary>Empty for the user's own hand.</summary>
    public required string Alphabet { get; init; }

    public required string Label { get; init; }

    /// <summary>The raw ink or image, as <see cref="Formats.WritingCodec"/> writes it.</summary>
    public required byte[] Writing { get; init; }

    /// <summary>Of the label and the writing, so that teaching a file twice stores it once.</summary>
    public required string Hash { get; init; }
}
