using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Lekha.Store.Tables;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Store;

/// <summary>The tokens by which programs act for one user. A token is 256 random bits, so a plain hash keeps it safe.</summary>
internal sealed class ApiTokens(LekhaDb db, string accountId)
{
    private const int MostTokens = 100;

    private IQueryable<TokenRow> Own => db.Tokens.AsNoTracking().Where(row => row.AccountId == accountId);

    public static Task<Account?> OwnerAsync(LekhaDb db, string token)
    {
        var hash = Hash(token);
        return db.Tokens.AsNoTracking().Where(row => row.Hash == hash).Select(row => row.Account).SingleOrDefaultAsync();
    }

    public async Task<(TokenRow Row, string Token)> AddAsync(string name)
    {
        var token = "lekha_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        var row = new TokenRow
        {
            AccountId = accountId,
            Name = Names.Checked(name, "token"),
            Hash = Hash(token),
            Created = DateTime.UtcNow,
        };
        await db.ChangeAsync(accountId, async () =>
            await Own.CountAsync() < MostTokens
                ? db.Tokens.Add(row)
                : throw new InvalidInputException($"a user can have {MostTokens} tokens")
        );
        return (row, token);
    }

    public Task<List<TokenRow>> ListAsync() => Own.OrderBy(row => row.Id).ToListAsync();

    public async Task<bool> RevokeAsync(long id) => await Own.Where(row => row.Id == id).ExecuteDeleteAsync() > 0;

    private static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
