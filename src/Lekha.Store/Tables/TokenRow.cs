namespace Lekha.Store.Tables;

internal sealed class TokenRow : OwnedRow
{
    public long Id { get; init; }

    public required string Name { get; init; }

    /// <summary>SHA-256 of the token, which is itself shown once and never stored.</summary>
    public required string Hash { get; init; }

    /// <summary>In UTC.</summary>
    public required DateTime Created { get; init; }
}
