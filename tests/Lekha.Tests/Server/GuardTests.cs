using System.Text;

namespace Lekha.Tests.Server;

public class GuardTests
{
    [Theory]
    [InlineData("Origin", "https://other.example")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task A_request_from_another_site_changes_nothing(string header, string value)
    {
        await using var server = new TestServer();
        var mina = await server.Visit().RegisterAsync("mina");
        mina.Headers[header] = value;
        (await mina.PostAsync("words", new { word = "x" })).Refused(403);
        Assert.Equal("[]", (await mina.GetAsync("words")).Body);
    }

    [Fact]
    public async Task Only_known_host_names_are_answered()
    {
        await using var server = new TestServer(settings => settings with { Hosts = ["ink.example"] });
        var visitor = server.Visit();
        visitor.Headers["Host"] = "rebound.example";
        (await visitor.GetAsync("/")).Refused(400, "--host");
        visitor.Headers["Host"] = "ink.example:443";
        (await visitor.GetAsync("/")).Ok();
    }

    [Fact]
    public async Task Too_many_requests_get_429_for_that_address_alone()
    {
        await using var server = new TestServer(settings => settings with { RequestsPerSecond = 1, IsBehindProxy = true });
        var (eager, other) = (server.Visit(), server.Visit());
        (eager.Headers["X-Forwarded-For"], other.Headers["X-Forwarded-For"]) = ("192.0.2.1", "192.0.2.2");
        var answers = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => eager.GetAsync("/health/live")));
        answers.MaxBy(answer => answer.Status)!.Refused(429);
        (await other.GetAsync("/health/live")).Ok();
    }

    [Fact]
    public async Task Overload_gets_503()
    {
        await using var server = new TestServer(settings => settings with { RequestsPerSecond = 100_000 });
        var held = new TaskCompletionSource();
        var requests = Enumerable
            .Range(0, 34 * Environment.ProcessorCount + 1)
            .Select(_ => server.Visit().PostAsync("recognize/file", new HeldContent(held.Task)))
            .ToList();
        await Task.WhenAny(Task.WhenAny(requests), Task.Delay(3_000, TestContext.Current.CancellationToken));
        held.SetResult();
        (await Task.WhenAll(requests)).MaxBy(answer => answer.Status)!.Refused(503, "busy");
    }

    [Fact]
    public async Task The_operator_can_close_registration_and_require_an_account()
    {
        await using var server = new TestServer(settings => settings with { AllowsRegistration = false, RequiresAccount = true });
        var (visitor, body) = (server.Visit(), new { strokes = Visitor.Strokes("hello") });
        (await visitor.PostAsync("account/register", new { name = "mina", password = Visitor.Password })).Refused(403, "closed");
        (await visitor.PostAsync("recognize", body)).Refused(401);
        (await visitor.PostAsync("/request", body)).Refused(401);
        server.Sandbox.LekhaWithInput(Encoding.UTF8.GetBytes(Visitor.Password + "\n"), "user", "password", "--user", "mina").Succeeded();
        (await visitor.SignInAsync("mina")).Ok();
        Assert.Equal("hello", (await visitor.PostAsync("recognize", body)).Text);
    }

    [Fact]
    public async Task A_command_line_user_cannot_be_claimed_but_can_be_given_a_password()
    {
        await using var server = new TestServer();
        server.Sandbox.Lekha("teach", server.Sandbox.Save("a.jsonl", Inks.Letters("A", 1)), "--user", "Mina").Succeeded();
        var visitor = server.Visit();
        (await visitor.PostAsync("account/register", new { name = " mina", password = Visitor.Password })).Refused(409);
        (await visitor.SignInAsync("Mina", "")).Refused(401);
        server.Sandbox.LekhaWithInput("short"u8.ToArray(), "user", "password", "--user", "Mina").Failed("at least 10");
        server.Sandbox.LekhaWithInput(Encoding.UTF8.GetBytes(Visitor.Password), "user", "password", "--user", "Mina").Succeeded();
        (await visitor.SignInAsync("mina")).Ok();
        Assert.Equal(1, (await visitor.GetAsync("samples")).Json.GetArrayLength());
    }

    /// <summary>A body that starts and then waits, so that its request keeps its place in the server.</summary>
    private sealed class HeldContent(Task released) : HttpContent
    {
        protected override async Task SerializeToStreamAsync(Stream stream, System.Net.TransportContext? context)
        {
            await stream.WriteAsync("1 2 1"u8.ToArray());
            await stream.FlushAsync();
            await released;
        }

        protected override bool TryComputeLength(out long length) => (length = 0) != 0;
    }
}
