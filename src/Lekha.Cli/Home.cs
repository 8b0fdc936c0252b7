using Lekha.Store;

namespace Lekha.Cli;

/// <summary>The stored data of this machine's users, as the environment locates it.</summary>
internal sealed class Home(Terminal terminal)
{
    public Database Database { get; } = new(
        Path.GetFullPath(terminal.Variable("LEKHA_HOME") ?? Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "lekha")),
        terminal.Variable("LEKHA_POSTGRES"));

    /// <summary>Does one piece of work in the database, and words any fault of the database for a user.</summary>
    public T Use<T>(Func<LekhaDb, Task<T>> work)
    {
        try
        {
            Database.Migrate();
            using var db = Database.Connect();
            return work(db).GetAwaiter().GetResult();
        }
        catch (Exception error) when (Database.IsFault(error) || error is ArgumentException { ParamName: not null } && Database.Postgres is not null)
        {
            throw new InvalidInputException($"{Database.Name}: {error.GetBaseException().Message}", error);
        }
    }
}
