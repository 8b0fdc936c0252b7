using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Lekha.Server.Api;

namespace Lekha.Benchmarks;

/// <summary>Lines sent to the installed server at a fixed rate over loopback, whether or not earlier ones were answered.</summary>
internal static class ServerLoad
{
    private const int LinesPerSecond = 80,
        SecondsInRow = 10;

    public static async Task ReportAsync()
    {
        var bodies = Workload.Lines.ConvertAll(line =>
            JsonSerializer.Serialize(new { strokes = Wire.ToStrokes((Ink)line.Writing), mode = "line" })
        );
        using var server = Process.Start(
            new ProcessStartInfo("lekha", ["serve", "--urls", "http://127.0.0.1:0"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                BaseAddress = new Uri((await server.StandardOutput.ReadLineAsync())!.Split(' ')[^1]),
            };
            await MillisecondsAsync(client, bodies[0]);
            Console.WriteLine($"| {LinesPerSecond} lines a second | Median | 99th percentile | Server's memory |\n|---|---|---|---|");
            for (var start = 0; start < 3 * SecondsInRow; start += SecondsInRow)
            {
                var times = (await SendAsync(client, bodies.Cycle(LinesPerSecond * SecondsInRow))).Order().ToList();
                server.Refresh();
                Console.WriteLine(
                    $"| seconds {start} to {start + SecondsInRow} | {times[times.Count / 2]:0} ms | {times[times.Count * 99 / 100]:0} ms | {server.WorkingSet64 >> 20} MB |"
                );
            }

            await PadDelay.ReportAsync(client.BaseAddress);
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task<double[]> SendAsync(HttpClient client, IEnumerable<string> bodies)
    {
        var (clock, requests) = (Stopwatch.StartNew(), new List<Task<double>>());
        foreach (var body in bodies)
        {
            await Task.Delay(TimeSpan.FromSeconds(Math.Max((double)requests.Count / LinesPerSecond - clock.Elapsed.TotalSeconds, 0)));
            requests.Add(MillisecondsAsync(client, body));
        }

        return await Task.WhenAll(requests);
    }

    private static async Task<double> MillisecondsAsync(HttpClient client, string body)
    {
        var clock = Stopwatch.StartNew();
        using var content = new StringContent(body, Encoding.UTF8, "application/json");
        using var response = await client.PostAsync("/api/v1/recognize", content);
        response.EnsureSuccessStatusCode();
        return clock.Elapsed.TotalMilliseconds;
    }
}
