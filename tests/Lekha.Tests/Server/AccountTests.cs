using System.Text.Json;

namespace Lekha.Tests.Server;

/// <summary>All that is stored for a user, on both kinds of database.</summary>
public class AccountTests(Postgres postgres) : IClassFixture<Postgres>
{
    private const string Note = "notes/00000000-0000-0000-0000-000000000001";

    public static TheoryData<string> Databases => ["SQLite", "PostgreSQL"];

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Every_route_keeps_one_users_data_from_another_and_from_guests(string database)
    {
        await using var server = Start(database);
        var (mina, raj) = (await FilledAsync(server, "mina"), await server.Visit().RegisterAsync("raj"));
        var before = (await mina.GetAsync("account/export")).Ok().Body;
        var (sample, token) = (
            (await mina.GetAsync("samples")).Json[0].GetProperty("id"),
            (await mina.GetAsync("tokens")).Json[0].GetProperty("id")
        );
        var strokes = Visitor.Strokes("7");

        // Each route that needs an account, with what it gives to a user who has nothing.
        (string Method, string Route, object? Body, int Status, string? Answer)[] routes =
        [
            ("GET", "samples", null, 200, "[]"),
            ("GET", "samples/counts", null, 200, "[]"),
            ("GET", "samples/confusions", null, 200, "[]"),
            ("GET", "words", null, 200, "[]"),
            ("GET", "notes", null, 200, "[]"),
            ("GET", "tokens", null, 200, "[]"),
            ("GET", "account/export", null, 200, """{"user":"raj","taught":[],"words":[],"signatures":[],"tokens":[],"notes":[]}"""),
            ("GET", Note, null, 404, null),
            ("GET", "signature", null, 404, null),
            ("POST", "signature/verify", new { strokes }, 404, null),
            ("DELETE", $"samples/{sample}", null, 404, null),
            ("DELETE", $"tokens/{token}", null, 404, null),
            ("DELETE", Note, null, 404, null),
            ("DELETE", "words?word=Zorvu", null, 404, null),
            ("DELETE", "signature", null, 404, null),
            ("PUT", Note, new { strokes, revision = 1 }, 200, """{"revision":1}"""),
            ("PUT", "signature", Signatures("Raj"), 200, null),
            ("POST", "samples", new { samples = new[] { new { label = "x", strokes } } }, 200, """{"added":1}"""),
            ("POST", "words", new { word = "Zorvu" }, 200, """{"added":1}"""),
            ("POST", "tokens", new { name = "a" }, 200, null),
            ("POST", "account/password", new { password = Visitor.Password, newPassword = Visitor.Password }, 200, null),
            ("POST", "account/delete", new { password = Visitor.Password }, 200, null),
        ];
        Assert.Equal("7", (await raj.PostAsync("recognize", new { strokes, mode = "char" })).Text);
        (await raj.PostAsync("recognize", new { strokes, alphabet = "runes" })).Refused(400);
        foreach (var (method, route, body, status, expected) in routes)
        {
            (await server.Visit().SendAsync(method, route, body)).Refused(401);
            var answer = await raj.SendAsync(method, route, body);
            Assert.Equal((route, status, expected ?? answer.Body), (route, answer.Status, answer.Body));
        }

        Assert.Equal(before, (await mina.GetAsync("account/export")).Body);
        var guarded = (await mina.GetAsync("/openapi/v1.json"))
            .Json.GetProperty("paths")
            .EnumerateObject()
            .SelectMany(path => path.Value.EnumerateObject());
        Assert.Equal(routes.Length, guarded.Count(operation => operation.Value.TryGetProperty("security", out _)));
    }

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Everything_is_exported_and_goes_with_the_account(string database)
    {
        await using var server = Start(database);
        var mina = await FilledAsync(server, "mina");
        int[] Sizes(JsonElement export) => [.. export.EnumerateObject().Skip(1).Select(member => member.Value.GetArrayLength())];
        var sizes = Sizes((await mina.GetAsync("account/export")).Json);
        Assert.Equal([2, 1, 3, 1, 1], sizes);
        Assert.Equal("é", (await mina.PostAsync("recognize", new { strokes = Visitor.Strokes("7", 9), mode = "char" })).Text);

        (await mina.PostAsync("account/delete", new { password = "not the password" })).Refused(401);
        (await mina.PostAsync("account/delete", new { password = Visitor.Password })).Ok();
        await using var db = server.Database.Connect();
        Assert.Equal(
            0,
            db.Users.Count() + db.Samples.Count() + db.Notes.Count() + db.Enrolments.Count() + db.Tokens.Count() + db.Words.Count()
        );
    }

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Notes_are_found_by_their_words_and_a_stale_save_is_refused(string database)
    {
        await using var server = Start(database);
        var mina = await FilledAsync(server, "mina");
        async Task<int> Found(string query) => (await mina.GetAsync($"notes?query={Uri.EscapeDataString(query)}")).Json.GetArrayLength();
        int[] found = [await Found("CAFÉ plan"), await Found("বাজার"), await Found("%"), await Found("' OR 1=1 --"), await Found("\0")];
        Assert.Equal([1, 1, 0, 0, 0], found);

        var saves = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => mina.SendAsync("PUT", Note, new { strokes = Visitor.Strokes("a"), revision = 1 }))
        );
        Assert.Equal([200, 409, 409, 409, 409, 409], saves.Select(answer => answer.Status).Order());
    }

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Signature_attempts_are_limited_and_the_ink_is_encrypted(string database)
    {
        await using var server = Start(database);
        var mina = await FilledAsync(server, "mina");
        var answers = await Task.WhenAll(
            Enumerable.Range(0, 25).Select(_ => mina.PostAsync("signature/verify", new { strokes = Visitor.Strokes("Lekha", 6) }))
        );
        Assert.True(answers.MinBy(answer => answer.Status)!.Json.GetProperty("genuine").GetBoolean());

        // Twenty, should the attempts straddle two periods.
        Assert.InRange(answers.Count(answer => answer.Status == 200), 10, 20);
        answers.MaxBy(answer => answer.Status)!.Refused(429);
        await using var db = server.Database.Connect();
        Assert.Throws<InvalidInputException>(() => SignatureEnrolment.Load(new MemoryStream(db.Enrolments.Single().Secret)));
    }

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task Passwords_lock_out_and_a_change_ends_other_sessions(string database)
    {
        await using var server = Start(database);
        var (mina, elsewhere) = (await server.Visit().RegisterAsync("মিনা"), server.Visit());
        (await elsewhere.SignInAsync("মিনা")).Ok();
        (await mina.PostAsync("account/password", new { password = Visitor.Password, newPassword = "another long one" })).Ok();
        (await elsewhere.GetAsync("notes")).Refused(401);
        (await mina.GetAsync("notes")).Ok();
        for (var i = 0; i < 4; i++)
        {
            (await elsewhere.SignInAsync("মিনা")).Refused(401);
        }

        (await elsewhere.SignInAsync("মিনা")).Refused(429);
        (await elsewhere.SignInAsync("মিনা", "another long one")).Refused(429);
    }

    [Theory]
    [MemberData(nameof(Databases))]
    public async Task A_token_is_stored_hashed_and_works_until_revoked(string database)
    {
        await using var server = Start(database);
        var (mina, program) = (await server.Visit().RegisterAsync("mina"), server.Visit());
        var made = (await mina.PostAsync("tokens", new { name = "script" })).Json;
        program.Headers["Authorization"] = $"Bearer {made.GetProperty("token")}";
        Assert.Equal("mina", (await program.GetAsync("info")).Json.GetProperty("user").GetString());
        await using var db = server.Database.Connect();
        Assert.DoesNotContain(made.GetProperty("token").GetString()!, JsonSerializer.Serialize(db.Tokens.ToList()));
        (await mina.SendAsync("DELETE", $"tokens/{made.GetProperty("id")}")).Ok();
        (await program.GetAsync("info")).Refused(401);
    }

    private static object Signatures(string text) =>
        new { signatures = Enumerable.Range(1, 3).Select(seed => Visitor.Strokes(text, seed)) };

    private static async Task<Visitor> FilledAsync(TestServer server, string name)
    {
        var visitor = await server.Visit().RegisterAsync(name);
        var samples = Enumerable.Range(1, 3).Select(seed => new { label = "é", strokes = Visitor.Strokes("7", seed) });
        (await visitor.PostAsync("samples", new { samples })).Ok();
        (await visitor.PostAsync("samples", new { samples, alphabet = "runes" })).Ok();
        (await visitor.PostAsync("words", new { word = "Zorvu" })).Ok();
        (await visitor.PostAsync("tokens", new { name = "script" })).Ok();
        (
            await visitor.SendAsync(
                "PUT",
                Note,
                new
                {
                    strokes = Visitor.Strokes("plan"),
                    title = "Café",
                    text = "plan\nবাজার",
                }
            )
        ).Ok();
        (await visitor.SendAsync("PUT", "signature", Signatures("Lekha"))).Ok();
        return visitor;
    }

    private TestServer Start(string database)
    {
        var connection = database == "PostgreSQL" ? postgres.NewDatabase() : null;
        return new TestServer(settings => settings with { Database = settings.Database with { Postgres = connection } });
    }
}
