using System.CommandLine;
using Lekha.Store;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Cli.Commands;

/// <summary>The flags that say whose taught samples a command works with.</summary>
internal sealed class UserOptions
{
    /// <summary>Who owns an alphabet that was taught without naming a user.</summary>
    private const string DefaultUser = "default";

    private readonly Option<string> user = new("--user") { Description = "Whose taught samples to use", HelpName = "NAME" };
    private readonly Option<string> alphabet = new("--alphabet")
    {
        Description = "A taught alphabet, and not the user's own hand",
        HelpName = "NAME",
    };
    private readonly Terminal terminal;

    public UserOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(user);
        command.Add(alphabet);
    }

    public bool AreGiven(ParseResult parsed) => (parsed.GetValue(user) ?? Alphabet(parsed)) is not null;

    public string? Alphabet(ParseResult parsed) => parsed.GetValue(alphabet);

    /// <summary>Works with the samples of the user named, or else of the one user who has the alphabet named.</summary>
    public T Use<T>(ParseResult parsed, Func<TaughtSamples, Task<T>> work) =>
        new Home(terminal).Use(async db =>
        {
            var name = parsed.GetValue(user)
                ?? await OwnerAsync(db, Alphabet(parsed) ?? throw new InvalidInputException("say whose samples with --user NAME"));
            return await work(new TaughtSamples(db, (await db.FindOrAddUserAsync(name)).Id));
        });

    /// <summary>The samples, of which an alphabet must have some.</summary>
    public async Task<Profile> ProfileAsync(ParseResult parsed, TaughtSamples taught)
    {
        var profile = await taught.ProfileAsync(Alphabet(parsed));
        return profile.Samples.IsEmpty && Alphabet(parsed) is { } name
            ? throw new InvalidInputException($"no alphabet \"{name}\" has been taught; see: lekha teach --help")
            : profile;
    }

    private static async Task<string> OwnerAsync(LekhaDb db, string alphabet)
    {
        var name = Names.Alphabet(alphabet);
        return await db
            .Samples.Where(sample => sample.Alphabet == name)
            .Select(sample => sample.Account!.UserName!)
            .Distinct()
            .Take(2)
            .ToListAsync() switch
        {
            [] => DefaultUser,
            [var owner] => owner,
            _ => throw new InvalidInputException($"several users have an alphabet \"{name}\"; say whose with --user NAME"),
        };
    }
}
