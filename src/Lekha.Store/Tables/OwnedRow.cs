namespace Lekha.Store.Tables;

/// <summary>A row that belongs to one account, and is deleted with it.</summary>
internal abstract class OwnedRow
{
    public required string AccountId { get; init; }

    public Account? Account { get; init; }
}
