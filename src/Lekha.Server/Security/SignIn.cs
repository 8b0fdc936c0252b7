using System.Security.Claims;
using System.Text.Encodings.Web;
using Lekha.Store;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Lekha.Server.Security;

/// <summary>A browser signs in with Identity's cookie, and a program with a token.</summary>
internal static class SignIn
{
    private const string Either = "either",
        Token = "token";

    public static void AddSignIn(this IServiceCollection services, IdentityBuilder identity)
    {
        identity.AddSignInManager();
        services
            .AddAuthorization()
            .AddAuthentication(Either)
            .AddPolicyScheme(Either, null, choice =>
                choice.ForwardDefaultSelector = context =>
                    context.Request.Headers.Authorization.ToString().StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase)
                    || !context.Request.Path.StartsWithSegments("/api")
                        ? Token
                        : IdentityConstants.ApplicationScheme
            )
            .AddScheme<AuthenticationSchemeOptions, TokenHandler>(Token, null)
            .AddIdentityCookies();

        // Every request checks the account, so that a new password or a deletion ends other sessions at once.
        services.Configure<SecurityStampValidatorOptions>(validator => validator.ValidationInterval = TimeSpan.Zero);
        services.ConfigureApplicationCookie(cookie =>
        {
            (cookie.Cookie.Name, cookie.Cookie.SameSite) = ("lekha", SameSiteMode.Strict);
            cookie.Events.OnValidatePrincipal = async context =>
            {
                await SecurityStampValidator.ValidatePrincipalAsync(context);

                // A fresh cookie on every answer would let a late answer undo a sign-out.
                context.ShouldRenew = false;
            };
            cookie.Events.OnRedirectToLogin = redirect => Task.FromResult(redirect.Response.StatusCode = StatusCodes.Status401Unauthorized);
        });
    }

    private sealed class TokenHandler(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
        : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
    {
        protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
        {
            if (
                Request.Headers.Authorization.ToString().Split(' ', 2) is not [var kind, var token]
                || !kind.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            )
            {
                return AuthenticateResult.NoResult();
            }

            // A bad token is refused even where none is needed, or its owner's samples would silently stop counting.
            var owner = await ApiTokens.OwnerAsync(Context.RequestServices.GetRequiredService<LekhaDb>(), token.Trim())
                ?? throw new BadHttpRequestException("the token is unknown or revoked", StatusCodes.Status401Unauthorized);
            var identity = new ClaimsIdentity(
                [new Claim(ClaimTypes.NameIdentifier, owner.Id), new Claim(ClaimTypes.Name, owner.UserName!)],
                Token
            );
            return AuthenticateResult.Success(new AuthenticationTicket(new ClaimsPrincipal(identity), Token));
        }
    }
}
