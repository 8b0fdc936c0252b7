using System.Text;
using Lekha.Documents;
using Lekha.Server.Security;

namespace Lekha.Server.Api;

internal sealed record TranslateRequest(string Text, string Source, string Target);

internal sealed record TranslateResponse(string Text, string By);

internal sealed record ExportRequest(string Text, string Format, string? Font = null, double FontSize = 12, string? Language = null);

/// <summary>What can be done with a text once it has been read.</summary>
internal static class TextApi
{
    public static RouteGroupBuilder MapText(this RouteGroupBuilder api)
    {
        api.MapPost("/translate", async (TranslateRequest request, ServerSettings settings, CancellationToken cancellation) =>
                new TranslateResponse(
                    await settings.Translator.TranslateAsync(Wire.Text(request.Text), request.Source, request.Target, cancellation),
                    settings.Translator.Name
                )
            )
            .RequireRateLimiting(RequestLimits.Translations)
            .WithSummary("Translates with the operator's server, or else with the glossary.");
        api.MapPost("/export", Export).WithSummary("Makes a txt, html, docx or pdf file of a text.");
        return api;
    }

    private static IResult Export(ExportRequest request)
    {
        // A font is only ever a family's name here, never a file of the server's.
        var document =
            request is { FontSize: >= TypedDocument.SmallestFont and <= TypedDocument.LargestFont, Font: null or { Length: <= 100 } }
            && request.Font?.IndexOfAny(['/', '\\', '.', ':']) is null or < 0
                ? new TypedDocument
                {
                    Font = request.Font,
                    FontSize = request.FontSize,
                    Language = Wire.Language(request.Language),
                }
                : throw new InvalidInputException("the font must be a family's name, and its size from 4 to 200");
        var (type, save) = request.Format switch
        {
            "txt" => ("text/plain; charset=utf-8", (stream, pages) => stream.Write(Encoding.UTF8.GetBytes(pages.Single() + "\n"))),
            "html" => ("text/html; charset=utf-8", document.SaveHtml),
            "docx" => ("application/vnd.openxmlformats-officedocument.wordprocessingml.document", document.SaveDocx),
            "pdf" => ("application/pdf", (Action<Stream, IEnumerable<string>>)document.SavePdf),
            _ => throw new InvalidInputException("the format must be txt, html, docx or pdf"),
        };
        using var file = new MemoryStream();
        save(file, [Wire.Text(request.Text)]);
        return Results.File(file.ToArray(), type, $"note.{request.Format}");
    }
}
