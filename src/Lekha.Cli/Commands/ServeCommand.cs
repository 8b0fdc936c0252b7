using System.CommandLine;
using Lekha.Server;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;

namespace Lekha.Cli.Commands;

internal sealed class ServeCommand : Command
{
    private readonly Option<string> urls = new("--urls")
    {
        Description = "Where to listen; several are parted by ;",
        HelpName = "URL",
        DefaultValueFactory = _ => "http://127.0.0.1:5354",
    };
    private readonly Option<string[]> hosts = new("--host")
    {
        Description = "A name by which the server is reached; may be repeated",
        HelpName = "NAME",
    };
    private readonly Option<bool> behindProxy = new("--behind-proxy")
    {
        Description = "Take the client's address and scheme from X-Forwarded-For and X-Forwarded-Proto",
    };
    private readonly Option<string> postgres = new("--postgres")
    {
        Description = "A PostgreSQL connection string [default: LEKHA_POSTGRES, else SQLite]",
        HelpName = "TEXT",
    };
    private readonly Option<bool> requireAccount = new("--require-account") { Description = "Recognise only for users who are signed in" };
    private readonly Option<bool> closeRegistration = new("--close-registration")
    {
        Description = "Let nobody register; add users with: lekha user password",
    };
    private readonly Option<int> rate = new("--rate")
    {
        Description = "Requests a second from one address",
        HelpName = "N",
        DefaultValueFactory = _ => 200,
    };
    private readonly Option<string[]> models = new("--model")
    {
        Description = "A model from lekha train, for the Methods page; may be repeated",
        HelpName = "FILE",
    };
    private readonly Option<string> glossary = TranslationOptions.Glossary();

    public ServeCommand(Terminal terminal)
        : base(
            "serve",
            Usage.Describe(
                "Run the writing pad and the API.",
                "serve",
                "serve --urls http://0.0.0.0:8080 --host ink.example.org --behind-proxy --require-account"
            )
        )
    {
        Array.ForEach<Option>([urls, hosts, behindProxy, postgres, requireAccount, closeRegistration, rate, models, glossary], Add);
        SetAction(parsed =>
        {
            var settings = Settings(parsed, terminal);
            using var app = settings.Database.Explaining(() => LekhaServer.Build(settings));
            Start(app);
            terminal.Print(app.Urls.Select(url => $"Lekha is listening at {url}"));
            terminal.Say("Open it in a browser to write. Ctrl+C stops it.");
            LekhaServer.WarmUp();
            app.WaitForShutdown();
        });
    }

    private static void Start(WebApplication app)
    {
        try
        {
            app.Start();
        }
        catch (Exception error)
            when (error is IOException or InvalidOperationException or ArgumentException or System.Net.Sockets.SocketException)
        {
            throw new InvalidInputException(
                $"cannot listen there: {error.Message.TrimEnd('.')}; choose another address with --urls",
                error
            );
        }
    }

    private ServerSettings Settings(ParseResult parsed, Terminal terminal)
    {
        var (addresses, database) = (parsed.GetRequiredValue(urls).Split(';', StringSplitOptions.TrimEntries), new Home(terminal).Database);
        if (
            addresses.FirstOrDefault(url =>
                !url.StartsWith("http://", StringComparison.Ordinal) || url.Length == 7 || url[7] is '/' or ':'
            ) is
            { } wrong
        )
        {
            throw new InvalidInputException(
                $"--urls has \"{wrong}\"; it must be like http://127.0.0.1:5354. For TLS, put a proxy in front"
            );
        }

        return new ServerSettings(addresses, database with { Postgres = parsed.GetValue(postgres) ?? database.Postgres })
        {
            Hosts = parsed.GetValue(hosts) ?? [],
            IsBehindProxy = parsed.GetValue(behindProxy),
            RequiresAccount = parsed.GetValue(requireAccount),
            AllowsRegistration = !parsed.GetValue(closeRegistration),
            RequestsPerSecond = parsed.GetValue(rate) is >= 1 and <= 1_000_000 and var limit
                ? limit
                : throw new InvalidInputException("--rate must be from 1 to 1000000"),
            Models = [.. (parsed.GetValue(models) ?? []).Select(path => MethodOptions.Load(path)!)],
            Translator = TranslationOptions.Choose(terminal, parsed.GetValue(glossary)),
        };
    }
}
