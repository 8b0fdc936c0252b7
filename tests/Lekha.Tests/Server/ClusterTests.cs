using System.Collections.Concurrent;
using System.Diagnostics;

namespace Lekha.Tests.Server;

/// <summary>Two instances, each a process with a home of its own, on one PostgreSQL database.</summary>
public sealed class ClusterTests(Postgres postgres) : IClassFixture<Postgres>, IDisposable
{
    private readonly List<(Sandbox Home, Process Process)> instances = [];

    [Fact]
    public async Task Instances_share_all_state_and_lose_no_acknowledged_write()
    {
        var connection = postgres.NewDatabase();
        var urls = await Task.WhenAll(StartAsync(connection), StartAsync(connection));
        var mina = await new Visitor(urls[0]).RegisterAsync("mina");
        async Task<Answer> On(int instance, string method, string route, object? body = null)
        {
            mina.Url = urls[instance];
            return await mina.SendAsync(method, route, body);
        }

        // One cookie serves both, and what one learns the other knows at once, even after it has cached the user's samples.
        var seven = new { strokes = Visitor.Strokes("7", 9), mode = "char" };
        Assert.Equal("7", (await On(1, "POST", "recognize", seven)).Text);
        (
            await On(
                0,
                "POST",
                "samples",
                new { samples = Enumerable.Range(1, 3).Select(seed => new { label = "é", strokes = Visitor.Strokes("7", seed) }) }
            )
        ).Ok();
        Assert.Equal("é", (await On(1, "POST", "recognize", seven)).Text);

        var acknowledged = await WriteUntilKilledAsync(mina, instances[1].Process);
        async Task<HashSet<Guid>> StoredAsync() =>
            [.. (await On(0, "GET", "notes")).Json.EnumerateArray().Select(note => note.GetProperty("id").GetGuid())];
        Assert.Superset(acknowledged, await StoredAsync());

        postgres.Kill();
        (await On(0, "GET", "notes")).Refused(503);
        Assert.Equal(503, (await On(0, "GET", "/health/ready")).Status);
        Assert.Equal("7", (await new Visitor(urls[0]).PostAsync("recognize", seven)).Text);
        postgres.Start();
        Assert.Superset(acknowledged, await StoredAsync());
    }

    public void Dispose() =>
        instances.ForEach(instance =>
        {
            instance.Process.Kill();
            instance.Process.WaitForExit();
            instance.Home.Dispose();
        });

    private static async Task<HashSet<Guid>> WriteUntilKilledAsync(Visitor visitor, Process server)
    {
        var acknowledged = new ConcurrentBag<Guid>();
        async Task WriteAsync()
        {
            for (var id = Guid.NewGuid(); ; id = Guid.NewGuid())
            {
                (await visitor.SendAsync("PUT", $"notes/{id}", new { strokes = Visitor.Strokes("a") })).Ok();
                acknowledged.Add(id);
                if (acknowledged.Count >= 40)
                {
                    server.Kill();
                }
            }
        }

        await Assert.ThrowsAsync<HttpRequestException>(() => Task.WhenAll(Enumerable.Range(0, 4).Select(_ => WriteAsync())));
        return [.. acknowledged];
    }

    private async Task<string> StartAsync(string connection)
    {
        var home = new Sandbox();
        var process = home.Start("serve", "--urls", "http://127.0.0.1:0", "--postgres", connection);
        instances.Add((home, process));
        process.BeginErrorReadLine();
        return (await process.StandardOutput.ReadLineAsync())!.Split(' ')[^1];
    }
}
