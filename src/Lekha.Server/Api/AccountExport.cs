using Microsoft.EntityFrameworkCore;

namespace Lekha.Server.Api;

internal sealed record AlphabetExport(string? Alphabet, List<SampleBody> Samples);

internal sealed record NoteExport(Guid Id, NoteBody Note);

/// <summary>All that is stored for a user, in the shapes that the other routes take. Notes are streamed one at a time.</summary>
internal sealed record AccountExport(
    string User,
    List<AlphabetExport> Taught,
    List<string> Words,
    List<double?[][][]> Signatures,
    List<TokenBody> Tokens,
    IAsyncEnumerable<NoteExport> Notes
)
{
    public static async Task<AccountExport> OfAsync(Caller caller)
    {
        var taught = new List<AlphabetExport>();
        foreach (var alphabet in (await caller.Taught.CountAsync()).Select(entry => entry.Alphabet).Distinct())
        {
            taught.Add(new AlphabetExport(alphabet, (await caller.Taught.ListAsync(alphabet)).ConvertAll(SampleBody.Of)));
        }

        return new AccountExport(
            caller.Name!,
            taught,
            await caller.Taught.WordsAsync(),
            [.. (await caller.Enrolments.LoadAsync())?.Samples.Select(sample => Wire.ToStrokes((Ink)sample)) ?? []],
            (await caller.Tokens.ListAsync()).ConvertAll(TokenBody.Of),
            caller.Notes.All.AsAsyncEnumerable().Select(row => new NoteExport(row.Id, NoteBody.Of(row)))
        );
    }
}
