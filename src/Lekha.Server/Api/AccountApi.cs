using Lekha.Server.Security;
using Lekha.Store;
using Lekha.Store.Tables;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Server.Api;

internal sealed record Credentials(string Name, string Password);

internal sealed record PasswordChange(string Password, string NewPassword);

internal sealed record PasswordRequest(string Password);

/// <summary>What a client needs to know before it shows anything.</summary>
internal sealed record ServerInfo(
    string? User,
    bool RequiresAccount,
    bool AllowsRegistration,
    string Translator,
    Dictionary<string, IReadOnlyList<string>> Alphabets
);

internal static class AccountApi
{
    public static void MapAccount(this RouteGroupBuilder api)
    {
        api.MapGet("/info", (Caller caller, ServerSettings settings) =>
                new ServerInfo(
                    caller.Name,
                    settings.RequiresAccount,
                    settings.AllowsRegistration,
                    settings.Translator.Name,
                    TeachingApi.Alphabets()
                )
            )
            .WithSummary("Who is signed in, and what the server offers.");

        var account = api.MapGroup("/account").RequireRateLimiting(RequestLimits.Passwords);
        account.MapPost("/register", RegisterAsync).WithSummary("Makes an account and signs in.");
        account.MapPost("/sign-in", SignInAsync).WithSummary("Sets the cookie. Five wrong passwords lock the account for five minutes.");
        account.MapPost("/sign-out", (SignInManager<Account> signIn) => signIn.SignOutAsync()).WithSummary("Clears the cookie.");
        account
            .MapPost("/password", ChangePasswordAsync)
            .RequireAuthorization()
            .WithSummary("Changes the password, and ends every other session.");
        account.MapPost("/delete", DeleteAsync).RequireAuthorization().WithSummary("Deletes the account and all that it holds.");
        account.MapGet("/export", AccountExport.OfAsync).RequireAuthorization().WithSummary("All that is stored for the user.");
    }

    /// <summary>A name that the command line made is taken like any other, so nobody can claim its samples.</summary>
    private static async Task RegisterAsync(Credentials credentials, ServerSettings settings, SignInManager<Account> signIn)
    {
        var account = settings.AllowsRegistration
            ? new Account { UserName = Names.Checked(credentials.Name, "user") }
            : throw new BadHttpRequestException("registration is closed on this server", StatusCodes.Status403Forbidden);
        var taken = new BadHttpRequestException("that name is taken", StatusCodes.Status409Conflict);
        try
        {
            (
                await signIn.UserManager.FindByNameAsync(account.UserName!) is null
                    ? await signIn.UserManager.CreateAsync(account, credentials.Password)
                    : throw taken
            ).Check();
        }
        catch (DbUpdateException error) when (Database.IsDuplicate(error))
        {
            throw taken;
        }

        await signIn.SignInAsync(account, isPersistent: true);
    }

    private static async Task SignInAsync(Credentials credentials, SignInManager<Account> signIn) =>
        await signIn.SignInAsync(
            await ProveAsync(
                await signIn.UserManager.FindByNameAsync(Names.Checked(credentials.Name, "user")),
                credentials.Password,
                signIn
            ),
            isPersistent: true
        );

    private static async Task ChangePasswordAsync(PasswordChange change, Caller caller, SignInManager<Account> signIn)
    {
        var account = await ProveAsync(await signIn.UserManager.FindByIdAsync(caller.Id!), change.Password, signIn);
        (await signIn.UserManager.ChangePasswordAsync(account, change.Password, change.NewPassword)).Check();
        await signIn.SignInAsync(account, isPersistent: true);
    }

    private static async Task DeleteAsync(PasswordRequest request, Caller caller, SignInManager<Account> signIn)
    {
        (
            await signIn.UserManager.DeleteAsync(
                await ProveAsync(await signIn.UserManager.FindByIdAsync(caller.Id!), request.Password, signIn)
            )
        ).Check();
        await signIn.SignOutAsync();
    }

    /// <summary>Every wrong password counts towards the lockout, whichever route it is tried on.</summary>
    private static async Task<Account> ProveAsync(Account? account, string password, SignInManager<Account> signIn) =>
        (account is null ? SignInResult.Failed : await signIn.CheckPasswordSignInAsync(account, password, lockoutOnFailure: true)) switch
        {
            { Succeeded: true } => account!,
            { IsLockedOut: true } => throw new BadHttpRequestException(
                "too many wrong passwords; try again in five minutes",
                StatusCodes.Status429TooManyRequests
            ),
            _ => throw new BadHttpRequestException("the name or the password is wrong", StatusCodes.Status401Unauthorized),
        };
}
