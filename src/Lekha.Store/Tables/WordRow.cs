namespace Lekha.Store.Tables;

/// <summary>A word of the user's own dictionary.</summary>
internal sealed class WordRow : OwnedRow
{
    public required string Word { get; init; }
}
