namespace Lekha.Store.Tables;

internal sealed class NoteRow : OwnedRow
{
    /// <summary>Chosen by the client, so that a save can be sent again. It is unique within an account.</summary>
    public required Guid Id { get; init; }

    public required string Title { get; init; }

    public required string Language { get; init; }

    /// <summary>As <see cref="Formats.WritingCodec"/> writes it.</summary>
    public required byte[] Ink { get; init; }

    /// <summary>The reading, with the user's corrections.</summary>
    public required string Text { get; init; }

    /// <summary>The title and the text in lower case, because the two databases fold case differently.</summary>
    public required string SearchText { get; init; }

    /// <summary>The user's corrections, as JSON that only the client interprets.</summary>
    public required string Corrections { get; init; }

    /// <summary>Counts the saves. A save must name the revision that it builds on.</summary>
    public required int Revision { get; init; }

    /// <summary>In UTC.</summary>
    public required DateTime Saved { get; init; }
}
