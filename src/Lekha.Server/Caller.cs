using System.Security.Claims;
using Lekha.Store;
using Microsoft.AspNetCore.DataProtection;

namespace Lekha.Server;

/// <summary>Who is asking, and the only way in which a route reaches stored data: each store is bound to this one account.</summary>
internal sealed class Caller(HttpContext context)
{
    /// <summary>Null when nobody is signed in.</summary>
    public string? Id => context.User.FindFirstValue(ClaimTypes.NameIdentifier);

    public string? Name => context.User.Identity?.Name;

    public TaughtSamples Taught => new(Db, Required);

    public Notes Notes => new(Db, Required);

    public ApiTokens Tokens => new(Db, Required);

    public Enrolments Enrolments => new(Db, context.RequestServices.GetRequiredService<IDataProtectionProvider>(), Required);

    private string Required => Id ?? throw new BadHttpRequestException("sign in first", StatusCodes.Status401Unauthorized);

    private LekhaDb Db => context.RequestServices.GetRequiredService<LekhaDb>();

    /// <summary>Lets a route take this as a parameter.</summary>
    public static ValueTask<Caller?> BindAsync(HttpContext context) => new(new Caller(context));
}
