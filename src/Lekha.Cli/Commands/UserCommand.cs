using System.CommandLine;
using Lekha.Formats;
using Lekha.Store;
using Lekha.Store.Tables;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Lekha.Cli.Commands;

internal sealed class UserCommand : Command
{
    private readonly Option<string> user = new("--user")
    {
        Description = "The user",
        HelpName = "NAME",
        Required = true,
    };

    public UserCommand(Terminal terminal)
        : base("user", Usage.Describe("List or delete users, or let one sign in to the server.", "user list", "user password --user mina"))
    {
        var list = new Command("list", Usage.Describe("Print the users' names.", "user list"));
        list.SetAction(_ =>
            terminal.Print(new Home(terminal).Use(db => db.Users.Select(account => account.UserName!).Order().ToListAsync()))
        );

        var password = new Command(
            "password",
            Usage.Describe("Set a user's password, from standard input. It also ends a lockout.", "user password --user mina")
        )
        {
            user,
        };
        password.SetAction(parsed => SetPassword(parsed.GetRequiredValue(user), terminal));

        var delete = new Command(
            "delete",
            Usage.Describe("Delete a user with all their samples, notes and signatures.", "user delete --user mina")
        )
        {
            user,
        };
        delete.SetAction(parsed =>
        {
            var key = Names.UserKey(parsed.GetRequiredValue(user));
            terminal.Say(
                new Home(terminal).Use(db => db.Users.Where(account => account.NormalizedUserName == key).ExecuteDeleteAsync()) > 0
                    ? "The user is deleted."
                    : throw new InvalidInputException($"there is no user {parsed.GetValue(user)}")
            );
        });
        Array.ForEach([list, password, delete], Add);
    }

    private static void SetPassword(string name, Terminal terminal)
    {
        var password = terminal.AskSecret("New password: ")
            ?? new InputFile(terminal.Input, "standard input").ReadText().Split('\r', '\n')[0];
        new Home(terminal).UseServices(
            async (db, services) =>
            {
                var accounts = services.GetRequiredService<UserManager<Account>>();
                var account = (await accounts.FindByIdAsync((await db.FindOrAddUserAsync(name)).Id))!;

                // The old password goes only when the new one is stored.
                (account.PasswordHash, account.LockoutEnd, account.AccessFailedCount) = (null, null, 0);
                (await accounts.AddPasswordAsync(account, password)).Check();
                return account;
            }
        );
        terminal.Say("The password is set.");
    }
}
