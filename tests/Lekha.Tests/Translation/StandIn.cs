using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Lekha.Tests.Translation;

/// <summary>A loopback server that answers and refuses as LibreTranslate does. It "translates" into capitals.</summary>
internal sealed class StandIn : IAsyncDisposable
{
    private readonly WebApplication app;

    public StandIn()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        app = builder.Build();
        app.MapGet("/lt/languages", () => new[] { new { code = "en", targets = new[] { "bn", "zh-Hans" } } });
        app.MapPost("/lt/translate", TranslateAsync);
        app.StartAsync().Wait();
    }

    public Uri Address => new($"{app.Urls.Single()}/lt");

    public string? Key { get; init; }

    public int BatchLimit { get; init; } = 100;

    public int CharacterLimit { get; init; } = 1_000;

    /// <summary>The statuses of the first requests, in place of their answers. 0 never answers.</summary>
    public Queue<int> Failures { get; init; } = [];

    public int Requests { get; private set; }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static IResult Error(int status, string error) => Results.Json(new { error }, statusCode: status);

    private async Task<IResult> TranslateAsync(JsonElement request, CancellationToken aborted)
    {
        Requests++;
        var texts = request.GetProperty("q").Deserialize<string[]>()!;
        if (Failures.TryDequeue(out var status))
        {
            await Task.Delay(status == 0 ? Timeout.Infinite : 0, aborted);
            return Error(status, "Slowdown");
        }

        return Key is not null && !(request.TryGetProperty("api_key", out var key) && key.GetString() == Key)
                ? Error(403, "Invalid API key")
            : texts.Length > BatchLimit || texts.Any(text => text.Length > CharacterLimit)
                ? Error(400, "Invalid request: request (9) exceeds text limit (5)")
            : request.GetProperty("target").GetString() is not ("bn" or "zh-Hans") || texts.Contains("") ? Error(400, "not supported")
            : Results.Json(new { translatedText = texts.Select(text => text.ToUpperInvariant()) });
    }
}
