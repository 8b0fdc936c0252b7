using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Lekha.Store;

/// <summary>Where users' data is: a SQLite file in Lekha's home folder, or a PostgreSQL database.</summary>
/// <param name="Home">The folder, which is made on first use.</param>
/// <param name="Postgres">A connection string, or null for SQLite.</param>
/// <param name="KeyCertificate">A PEM file whose certificate encrypts the stored keys, or null.</param>
internal sealed record Database(string Home, string? Postgres = null, string? KeyCertificate = null)
{
    /// <summary>How long a writer waits for another, in seconds.</summary>
    private const int Patience = 120;

    private const int SqliteConstraint = 19;

    /// <summary>What to call it in a message. A connection string may hold a password, so it is never shown.</summary>
    public string Name => Postgres is null ? Path.Combine(Home, "lekha.db") : "the PostgreSQL database";

    /// <summary>Whether an exception came from the database and not from Lekha's own logic.</summary>
    public static bool IsFault(Exception? error) => error is not null && (error is DbException || IsFault(error.InnerException));

    /// <summary>Whether a save failed because another had just stored the same key.</summary>
    public static bool IsDuplicate(DbUpdateException error) =>
        error.InnerException
            is SqliteException { SqliteErrorCode: SqliteConstraint }
                or PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };

    /// <summary>Does some work, and words any fault of the database for a user.</summary>
    public T Explaining<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (IsFault(error))
        {
            throw new InvalidInputException($"{Name}: {error.GetBaseException().Message}", error);
        }
    }

    /// <summary>A unit of work. Call <see cref="Migrate"/> once in a process before this.</summary>
    public LekhaDb Connect() =>
        Postgres is null
            ? new SqliteDb(
                new SqliteConnectionStringBuilder
                {
                    DataSource = Name,
                    DefaultTimeout = Patience,
                    Pooling = false,
                }.ToString()
            )
            : new PostgresDb(PostgresConnection());

    /// <summary>Creates the tables or brings them up to date. Several processes may do so at once.</summary>
    public void Migrate()
    {
        using var turn = Postgres is null ? TakeTurn() : null;
        using var db = Connect();
        var (known, applied) = (db.Database.GetMigrations().ToList(), db.Database.GetAppliedMigrations().ToList());
        if (applied.Except(known).Any())
        {
            throw new InvalidInputException($"{Name}: a newer Lekha has written here; update Lekha");
        }

        if (known.Except(applied).Any())
        {
            if (Postgres is null)
            {
                // A process that was killed while migrating leaves its lock in this table for ever. The file lock stands in for it.
                db.Database.ExecuteSqlRaw("DROP TABLE IF EXISTS \"__EFMigrationsLock\"; PRAGMA journal_mode = WAL");
            }

            db.Database.Migrate();
        }
    }

    private string PostgresConnection()
    {
        try
        {
            // Without Kerberos asked for, the driver must not look for its library, which few machines have.
            var settings = new NpgsqlConnectionStringBuilder(Postgres);
            settings.GssEncryptionMode = settings.ShouldSerialize("GSS Encryption Mode")
                ? settings.GssEncryptionMode
                : GssEncryptionMode.Disable;
            return settings.Host is null ? throw new FormatException() : settings.ToString();
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw new InvalidInputException(
                "the PostgreSQL connection string must be like Host=db;Database=lekha;Username=lekha;Password=secret"
            );
        }
    }

    /// <summary>A lock that the operating system frees however the process ends.</summary>
    private FileStream TakeTurn()
    {
        PrivateFolder.Create(Home);
        for (var deadline = DateTime.UtcNow.AddSeconds(Patience); ; Thread.Sleep(25))
        {
            try
            {
                return new FileStream(Name + ".lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(Name + ".lock") && DateTime.UtcNow < deadline)
            {
                // Another process has its turn.
            }
        }
    }
}
