using Lekha.Store.Tables;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Store;

/// <summary>Users as the command line knows them: by name alone.</summary>
internal static class Accounts
{
    public static Task<Account?> FindUserAsync(this LekhaDb db, string name)
    {
        var key = Names.UserKey(name);
        return db.Users.SingleOrDefaultAsync(account => account.NormalizedUserName == key);
    }

    public static async Task<Account> FindOrAddUserAsync(this LekhaDb db, string name)
    {
        if (await db.FindUserAsync(name) is { } known)
        {
            return known;
        }

        var account = new Account
        {
            UserName = Names.Checked(name, "user"),
            NormalizedUserName = Names.UserKey(name),
            SecurityStamp = Guid.NewGuid().ToString(),
            LockoutEnabled = true,
        };
        try
        {
            db.Users.Add(account);
            await db.SaveChangesAsync();
            return account;
        }
        catch (DbUpdateException error) when (Database.IsDuplicate(error))
        {
            db.ChangeTracker.Clear();
            return await db.FindOrAddUserAsync(name);
        }
    }
}
