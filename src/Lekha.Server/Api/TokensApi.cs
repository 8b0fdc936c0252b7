using Lekha.Store.Tables;

namespace Lekha.Server.Api;

internal sealed record TokenRequest(string Name);

/// <summary>The token itself comes only once, when it is made.</summary>
internal sealed record TokenBody(long Id, string Name, DateTime Created, string? Token = null)
{
    public static TokenBody Of(TokenRow row) => new(row.Id, row.Name, DateTime.SpecifyKind(row.Created, DateTimeKind.Utc));
}

internal static class TokensApi
{
    public static void MapTokens(this RouteGroupBuilder api)
    {
        api.MapGet("/tokens", async (Caller caller) => (await caller.Tokens.ListAsync()).ConvertAll(TokenBody.Of))
            .WithSummary("The user's API tokens.");
        api.MapPost("/tokens", async (TokenRequest request, Caller caller) =>
            {
                var (row, token) = await caller.Tokens.AddAsync(request.Name);
                return TokenBody.Of(row) with { Token = token };
            })
            .WithSummary("Makes a token, to be sent as Authorization: Bearer.");
        api.MapDelete("/tokens/{id:long}", async (long id, Caller caller) => Wire.DoneOrNotFound(await caller.Tokens.RevokeAsync(id)))
            .WithSummary("Revokes a token.");
    }
}
