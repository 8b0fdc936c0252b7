using System.Text.Json;
using Lekha.Store;
using Lekha.Translation;
using Microsoft.AspNetCore.Diagnostics;

namespace Lekha.Server;

/// <summary>Turns the faults that are expected into problem details. They are not logged, because their messages may quote a user's text.</summary>
internal sealed class Faults : IExceptionHandler
{
    public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        var (status, detail) = exception switch
        {
            _ when Database.IsFault(exception) => (StatusCodes.Status503ServiceUnavailable, "the database cannot be reached; try again"),
            InvalidInputException => (StatusCodes.Status400BadRequest, exception.Message),
            BadHttpRequestException { InnerException: JsonException json } => (
                StatusCodes.Status400BadRequest,
                $"the JSON is malformed, lacks a member, or has a value of the wrong kind at {json.Path}; see /openapi/v1.json"
            ),
            BadHttpRequestException refused => (refused.StatusCode, refused.Message),
            TranslationException => (StatusCodes.Status502BadGateway, exception.Message),
            _ => (0, ""),
        };
        if (status != 0)
        {
            await Results.Problem(detail, statusCode: status).ExecuteAsync(httpContext);
        }

        return status != 0;
    }
}
