using System.Text.Json;
using Lekha.Formats;
using Lekha.Server.Security;
using Lekha.Store;
using Lekha.Store.Tables;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Lekha.Server.Api;

/// <summary>A note. In a save, the revision is the one that it builds on, and 0 for a new note.</summary>
internal sealed record NoteBody(
    double?[][][] Strokes,
    int Revision = 0,
    string Title = "",
    string Language = "en",
    string Text = "",
    Dictionary<string, string>? Corrections = null
)
{
    public static NoteBody Of(NoteRow row) =>
        new(
            Wire.ToStrokes((Ink)WritingCodec.Decode(row.Ink)),
            row.Revision,
            row.Title,
            row.Language,
            row.Text,
            JsonSerializer.Deserialize<Dictionary<string, string>>(row.Corrections)
        );
}

internal sealed record NoteSaved(int Revision);

internal static class NotesApi
{
    private const int LongestTitle = 500;

    public static RouteGroupBuilder MapNotes(this RouteGroupBuilder api)
    {
        api.MapGet("/notes", (Caller caller, string? query) => caller.Notes.ListAsync(Wire.Text(query)))
            .WithSummary("The notes that hold every word of a query, newest first.");
        api.MapGet("/notes/{id:guid}", async Task<Results<Ok<NoteBody>, NotFound>> (Guid id, Caller caller) =>
                await caller.Notes.FindAsync(id) is { } row ? TypedResults.Ok(NoteBody.Of(row)) : TypedResults.NotFound()
            )
            .WithSummary("One note.");
        api.MapPut("/notes/{id:guid}", SaveAsync)
            .WithSummary("Saves a note. With 409, someone else has saved it since: get it, merge, and save again.");
        api.MapDelete("/notes/{id:guid}", async (Guid id, Caller caller) => Wire.DoneOrNotFound(await caller.Notes.DeleteAsync(id)))
            .WithSummary("Deletes a note.");
        return api;
    }

    private static async Task<NoteSaved> SaveAsync(Guid id, NoteBody note, Caller caller)
    {
        RequestLimits.Check(note.Title.Length, LongestTitle, "characters in a title");
        var corrections = Wire.Text(JsonSerializer.Serialize(note.Corrections ?? []));
        var content = new NoteContent(
            note.Title,
            Wire.Language(note.Language),
            Wire.ToInk(note.Strokes),
            Wire.Text(note.Text),
            corrections
        );
        return new NoteSaved(
            await caller.Notes.SaveAsync(id, note.Revision, content)
                ?? throw new BadHttpRequestException("the note has been saved elsewhere since this revision", StatusCodes.Status409Conflict)
        );
    }
}
