using System.Security.Cryptography.X509Certificates;
using Lekha.Store.Tables;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Lekha.Store;

/// <summary>The database, its keys and its accounts, set up alike for the server and for the command line.</summary>
internal static class StoreServices
{
    public const int ShortestPassword = 10;

    public static IdentityBuilder AddStore(this IServiceCollection services, Database database)
    {
        services.AddLogging().AddSingleton(database).AddScoped(_ => database.Connect());

        // With SQLite the keys are apart from what they protect. Several servers must share theirs, so those are in the database.
        var keys = services.AddDataProtection().SetApplicationName("lekha");
        _ = database.Postgres is null
            ? keys.PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(database.Home, "keys")))
            : keys.PersistKeysToDbContext<LekhaDb>();
        if (database.KeyCertificate is { } path)
        {
            var certificate = Certificate(path);
            keys.ProtectKeysWithCertificate(certificate).UnprotectKeysWithAnyCertificate(certificate);
        }

        return services
            .AddIdentityCore<Account>(identity =>
            {
                // Length does more for a password than rules about its characters.
                identity.Password = new PasswordOptions
                {
                    RequiredLength = ShortestPassword,
                    RequireDigit = false,
                    RequireLowercase = false,
                    RequireUppercase = false,
                    RequireNonAlphanumeric = false,
                };
                identity.User.AllowedUserNameCharacters = "";
            })
            .AddEntityFrameworkStores<LekhaDb>();
    }

    /// <exception cref="InvalidInputException">It did not succeed.</exception>
    public static void Check(this IdentityResult result)
    {
        if (!result.Succeeded)
        {
            throw new InvalidInputException(string.Join(' ', result.Errors.Select(error => error.Description)));
        }
    }

    private static X509Certificate2 Certificate(string path)
    {
        try
        {
            return X509Certificate2.CreateFromPemFile(path);
        }
        catch (Exception error)
            when (error is System.Security.Cryptography.CryptographicException or IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{path}: this must be a PEM file with an RSA certificate and its private key", error);
        }
    }
}
