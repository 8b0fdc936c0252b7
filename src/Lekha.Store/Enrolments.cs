using System.Security.Cryptography;
using Lekha.Store.Tables;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Store;

/// <summary>One user's enrolled signature, which is encrypted for that user alone.</summary>
internal sealed class Enrolments(LekhaDb db, IDataProtectionProvider keys, string accountId)
{
    public const int AttemptsInPeriod = 10,
        PeriodMinutes = 10;

    private readonly IDataProtector protector = keys.CreateProtector("signatures", accountId);

    private IQueryable<EnrolmentRow> Own => db.Enrolments.AsNoTracking().Where(row => row.AccountId == accountId);

    public Task<EnrolmentRow?> FindAsync() => Own.SingleOrDefaultAsync();

    /// <summary>Returns false, and changes nothing, when there is one already and it is not to be replaced.</summary>
    public Task<bool> SaveAsync(SignatureEnrolment enrolment, bool replace)
    {
        using var plain = new MemoryStream();
        enrolment.Save(plain);
        var (secret, now) = (protector.Protect(plain.ToArray()), DateTime.UtcNow);
        return db.ChangeAsync(accountId, async () =>
        {
            if (!await Own.AnyAsync())
            {
                db.Enrolments.Add(
                    new EnrolmentRow
                    {
                        AccountId = accountId,
                        Secret = secret,
                        Samples = enrolment.Count,
                        Enrolled = now,
                    }
                );
                return true;
            }

            return replace
                && await Own.ExecuteUpdateAsync(row =>
                    row.SetProperty(own => own.Secret, secret)
                        .SetProperty(own => own.Samples, enrolment.Count)
                        .SetProperty(own => own.Enrolled, now)
                ) > 0;
        });
    }

    public async Task<SignatureEnrolment?> LoadAsync()
    {
        try
        {
            return await FindAsync() is { } row ? SignatureEnrolment.Load(new MemoryStream(protector.Unprotect(row.Secret))) : null;
        }
        catch (CryptographicException error)
        {
            throw new InvalidInputException(
                "the enrolled signature cannot be decrypted, because its key is missing; restore the keys, or enrol again",
                error
            );
        }
    }

    public async Task<bool> DeleteAsync() => await Own.ExecuteDeleteAsync() > 0;

    /// <summary>Counts an attempt in one statement, so that no race gets more. Returns false when the period's attempts are used up.</summary>
    public async Task<bool> TryAttemptAsync(DateTimeOffset now)
    {
        var period = now.ToUnixTimeSeconds() / (60 * PeriodMinutes);
        return await Own.Where(row => row.AttemptPeriod != period || row.Attempts < AttemptsInPeriod)
                .ExecuteUpdateAsync(row =>
                    row.SetProperty(own => own.Attempts, own => own.AttemptPeriod == period ? own.Attempts + 1 : 1)
                        .SetProperty(own => own.AttemptPeriod, period)
                ) > 0;
    }
}
