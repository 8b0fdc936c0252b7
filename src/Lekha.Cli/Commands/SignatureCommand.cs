using System.CommandLine;
using System.Text.Json.Nodes;
using Lekha.Formats;
using Lekha.Signatures;
using Lekha.Store;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Lekha.Cli.Commands;

internal sealed class SignatureCommand : Command
{
    private readonly Option<string> user = new("--user")
    {
        Description = "Whose signature it is",
        HelpName = "NAME",
        Required = true,
    };
    private readonly Terminal terminal;

    public SignatureCommand(Terminal terminal)
        : base(
            "signature",
            Usage.Describe(
                "Enrol a signature, and check others against it. A verdict is evidence, not proof.",
                "signature enroll five.jsonl --user mina",
                "signature verify cheque.json --user mina"
            )
        )
    {
        this.terminal = terminal;
        Array.ForEach([Enroll(), Verify(), List(), Delete()], Add);
    }

    private static string AsJson(Outcome<SignatureVerdict> outcome)
    {
        var (verdict, json) = (outcome.Value, new JsonObject());
        (json["score"], json["genuine"]) = (Math.Round(verdict?.Score ?? 0, 12), verdict?.IsGenuine ?? false);
        json.Add(verdict is null ? new("error", outcome.Error) : new("replay", verdict.IsReplay));
        json["source"] = outcome.Place;
        return json.ToJsonString(InkWriters.ReadableNodes);
    }

    private static string AsText(string place, SignatureVerdict verdict) =>
        $"{place}: {(verdict.IsGenuine ? "genuine" : "rejected")}, score {verdict.Score:F3}{(verdict.IsReplay ? ": it is an exact replay of an enrolled sample" : "")}";

    private Command Enroll()
    {
        var replace = new Option<bool>("--replace") { Description = "Replace the user's enrolment, if there is one" };
        var command = new Command(
            "enroll",
            Usage.Describe("Store 3 to 20 signatures, with their times, as a user's reference.", "signature enroll five.jsonl --user mina")
        )
        {
            user,
            replace,
        };
        var inputs = new InputOptions(command, terminal);
        command.SetAction(parsed =>
        {
            var pending = inputs.Samples(parsed).Take(SignatureEnrolment.MostSamples + 1).ToList();
            var enrolment = new SignatureEnrolment(Batch.AllOrFail(pending, terminal, sample => SignatureTrace.Checked(sample.Writing)));
            terminal.Say(
                Use(parsed, store => store.SaveAsync(enrolment, parsed.GetValue(replace)))
                    ? $"Signatures enrolled: {enrolment.Count}."
                    : throw new InvalidInputException(
                        $"{parsed.GetValue(user)} has already enrolled a signature; add --replace to replace it"
                    )
            );
            enrolment
                .Outliers.ToList()
                .ForEach(i =>
                    terminal.Say($"warning: {pending[i].Place} is unlike the rest, which makes forgery easier; enrol again without it")
                );
        });
        return command;
    }

    private Command Verify()
    {
        var format = new Option<string>("--format")
        {
            Description = "In text, a rejection exits with 1",
            DefaultValueFactory = _ => "text",
        }.AcceptOnlyFromAmong("text", "jsonl");
        var strict = new Option<bool>("--strict") { Description = "Let fewer forgeries pass, and turn away more genuine signatures" };
        var command = new Command(
            "verify",
            Usage.Describe("Score signatures against a user's enrolment.", "signature verify cheque.json --user mina --strict")
        )
        {
            user,
            format,
            strict,
        };
        var inputs = new InputOptions(command, terminal);
        command.SetAction(parsed =>
        {
            var enrolment = Use(parsed, store => store.LoadAsync()) ?? throw NotEnrolled(parsed);
            var (isText, rejections) = (parsed.GetValue(format) == "text", 0);
            foreach (
                var outcome in Batch.Run(inputs.Samples(parsed), Environment.ProcessorCount, terminal, sample =>
                    enrolment.Verify(sample.Writing, parsed.GetValue(strict))
                )
            )
            {
                terminal.Print(
                    !isText ? [AsJson(outcome)]
                    : outcome.Value is { } verdict ? [AsText(outcome.Place, verdict)]
                    : []
                );
                rejections += outcome.Value?.IsGenuine == true ? 0 : 1;
            }

            return isText && rejections > 0 ? ExitCode.No : ExitCode.Success;
        });
        return command;
    }

    private Command List()
    {
        var only = new Option<string>("--user") { Description = "Only this user", HelpName = "NAME" };
        var command = new Command("list", Usage.Describe("Print each enrolment's user, samples and date.", "signature list")) { only };
        command.SetAction(parsed =>
        {
            var key = parsed.GetValue(only) is { } name ? Names.UserKey(name) : null;
            var rows = new Home(terminal).Use(db =>
                db.Enrolments.Where(row => key == null || row.Account!.NormalizedUserName == key)
                    .Select(row => new
                    {
                        row.Account!.UserName,
                        row.Samples,
                        row.Enrolled,
                    })
                    .OrderBy(row => row.UserName)
                    .ToListAsync()
            );
            terminal.Print(rows.Select(row => $"{row.UserName}\t{row.Samples}\t{row.Enrolled:yyyy-MM-dd}"));
        });
        return command;
    }

    private Command Delete()
    {
        var command = new Command("delete", Usage.Describe("Delete a user's enrolment.", "signature delete --user mina")) { user };
        command.SetAction(parsed =>
            terminal.Say(Use(parsed, store => store.DeleteAsync()) ? "The enrolment is deleted." : throw NotEnrolled(parsed))
        );
        return command;
    }

    private InvalidInputException NotEnrolled(ParseResult parsed) =>
        new($"{parsed.GetValue(user)} has not enrolled a signature; see: lekha signature enroll --help");

    private T Use<T>(ParseResult parsed, Func<Enrolments, Task<T>> work) =>
        new Home(terminal).UseServices(
            async (db, services) =>
                await work(
                    new Enrolments(
                        db,
                        services.GetRequiredService<IDataProtectionProvider>(),
                        (await db.FindOrAddUserAsync(parsed.GetRequiredValue(user))).Id
                    )
                )
        );
}
