using Lekha.Store.Tables;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Store;

/// <summary>The tables. Each kind of database has a subclass, because migrations are written for one kind.</summary>
internal abstract class LekhaDb : IdentityUserContext<Account>, IDataProtectionKeyContext
{
    public DbSet<SampleRow> Samples => Set<SampleRow>();

    public DbSet<NoteRow> Notes => Set<NoteRow>();

    public DbSet<EnrolmentRow> Enrolments => Set<EnrolmentRow>();

    public DbSet<TokenRow> Tokens => Set<TokenRow>();

    public DbSet<WordRow> Words => Set<WordRow>();

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    /// <summary>Makes a change whole or not at all. Changes to one account take turns, on any number of machines.</summary>
    public async Task<T> ChangeAsync<T>(string accountId, Func<Task<T>> change)
    {
        await using var transaction = await Database.BeginTransactionAsync();

        // Writing to the account's row holds its lock until the commit.
        if (
            await Users
                .Where(account => account.Id == accountId)
                .ExecuteUpdateAsync(row => row.SetProperty(account => account.Id, accountId)) == 0
        )
        {
            throw new InvalidInputException("the user no longer exists");
        }

        var result = await change();
        await SaveChangesAsync();
        await transaction.CommitAsync();
        return result;
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder
            .Entity<SampleRow>()
            .HasIndex(sample => new
            {
                sample.AccountId,
                sample.Alphabet,
                sample.Hash,
            })
            .IsUnique();
        builder.Entity<NoteRow>().HasKey(note => new { note.AccountId, note.Id });
        builder.Entity<EnrolmentRow>().HasKey(enrolment => enrolment.AccountId);
        builder
            .Entity<EnrolmentRow>()
            .HasOne(enrolment => enrolment.Account)
            .WithOne()
            .HasForeignKey<EnrolmentRow>(enrolment => enrolment.AccountId);
        builder.Entity<TokenRow>().HasIndex(token => token.Hash).IsUnique();
        builder.Entity<WordRow>().HasKey(word => new { word.AccountId, word.Word });
    }
}

internal sealed class SqliteDb(string connection) : LekhaDb
{
    /// <summary>For <c>dotnet ef</c>, which opens no connection.</summary>
    public SqliteDb()
        : this("Data Source=:memory:") { }

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite(connection);
}

internal sealed class PostgresDb(string connection) : LekhaDb
{
    /// <summary>For <c>dotnet ef</c>, which opens no connection.</summary>
    public PostgresDb()
        : this("Host=localhost") { }

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseNpgsql(connection);
}
