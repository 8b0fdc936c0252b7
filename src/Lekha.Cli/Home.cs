using Lekha.Store;
using Microsoft.Extensions.DependencyInjection;

namespace Lekha.Cli;

/// <summary>The stored data of this machine's users, as the environment locates it.</summary>
internal sealed class Home(Terminal terminal)
{
    public string Folder { get; } =
        Path.GetFullPath(
            terminal.Variable("LEKHA_HOME")
                ?? Path.Combine(
                    Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
                    "lekha"
                )
        );

    public Database Database => new(Folder, terminal.Variable("LEKHA_POSTGRES"), terminal.Variable("LEKHA_KEY_CERTIFICATE"));

    /// <summary>Does one piece of work in the database.</summary>
    public T Use<T>(Func<LekhaDb, Task<T>> work) =>
        Database.Explaining(() =>
        {
            Database.Migrate();
            using var db = Database.Connect();
            return work(db).GetAwaiter().GetResult();
        });

    /// <summary>The same, for work that needs keys or passwords too.</summary>
    public T UseServices<T>(Func<LekhaDb, IServiceProvider, Task<T>> work) =>
        Use(async db =>
        {
            var services = new ServiceCollection();
            services.AddStore(Database);
            await using var provider = services.BuildServiceProvider();
            return await work(db, provider);
        });
}
