using Lekha.Formats;
using Lekha.Store.Tables;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Store;

/// <summary>What a client saves of a note. See <see cref="NoteRow"/>.</summary>
internal sealed record NoteContent(string Title, string Language, Ink Ink, string Text, string Corrections);

internal sealed record NoteSummary(Guid Id, string Title, string Text, DateTime Saved);

/// <summary>One user's notes.</summary>
internal sealed class Notes(LekhaDb db, string accountId)
{
    private const int MostNotes = 20_000,
        ShownText = 300;

    public IQueryable<NoteRow> All => db.Notes.AsNoTracking().Where(note => note.AccountId == accountId);

    /// <summary>The notes that hold every word of a query, newest first, each with the start of its text.</summary>
    public Task<List<NoteSummary>> ListAsync(string query) =>
        Fold(query)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Take(20)
            .Aggregate(All, (notes, word) => notes.Where(note => note.SearchText.Contains(word)))
            .OrderByDescending(note => note.Saved)
            .Select(note => new NoteSummary(
                note.Id,
                note.Title,
                note.Text.Substring(0, Math.Min(note.Text.Length, ShownText)),
                DateTime.SpecifyKind(note.Saved, DateTimeKind.Utc)
            ))
            .ToListAsync();

    public Task<NoteRow?> FindAsync(Guid id) => All.SingleOrDefaultAsync(note => note.Id == id);

    /// <summary>Returns the new revision; or null, and changes nothing, when someone else has saved since <paramref name="basedOn"/>.</summary>
    public Task<int?> SaveAsync(Guid id, int basedOn, NoteContent content) => db.ChangeAsync<int?>(accountId, async () =>
        {
            var stored = await All.Where(note => note.Id == id).Select(note => (int?)note.Revision).SingleOrDefaultAsync();
            if (stored is not null && stored != basedOn)
            {
                return null;
            }

            // A note that was deleted elsewhere comes back, because its newest ink would otherwise be lost.
            var row = new NoteRow
            {
                AccountId = accountId,
                Id = id,
                Title = Storable(content.Title),
                Language = content.Language,
                Ink = WritingCodec.Encode(content.Ink),
                Text = Storable(content.Text),
                SearchText = Fold($"{content.Title} {content.Text}"),
                Corrections = content.Corrections,
                Revision = (stored ?? 0) + 1,
                Saved = DateTime.UtcNow,
            };
            _ =
                stored is not null ? db.Notes.Update(row)
                : await All.CountAsync() < MostNotes ? db.Notes.Add(row)
                : throw new InvalidInputException($"a user can keep {MostNotes} notes");
            return row.Revision;
        });

    public async Task<bool> DeleteAsync(Guid id) => await All.Where(note => note.Id == id).ExecuteDeleteAsync() > 0;

    private static string Storable(string text) => SvgCanvas.Printable(text.ReplaceLineEndings("\n")).Normalize();

    private static string Fold(string text) => Storable(text).ReplaceLineEndings(" ").ToLowerInvariant();
}
