using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Lekha.Server;
using Lekha.Server.Api;
using Lekha.Store;
using Microsoft.AspNetCore.Builder;

namespace Lekha.Tests.Server;

/// <summary>The real server on a free loopback port, with a home of its own.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private readonly WebApplication app;

    public TestServer(Func<ServerSettings, ServerSettings>? change = null)
    {
        var settings = new ServerSettings(["http://127.0.0.1:0"], new Database(Sandbox.PathOf("home")));
        settings = change?.Invoke(settings) ?? settings;
        (Database, app) = (settings.Database, LekhaServer.Build(settings));
        app.StartAsync().Wait();
    }

    public Sandbox Sandbox { get; } = new();

    public Database Database { get; }

    public string Url => app.Urls.Single();

    public Visitor Visit() => new(Url);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        Sandbox.Dispose();
    }
}

internal sealed record Answer(int Status, string Body, HttpResponseMessage Response)
{
    public JsonElement Json => JsonElement.Parse(Ok().Body);

    public string? Text => Json.GetProperty("text").GetString();

    public Answer Ok()
    {
        Assert.True(Status is >= 200 and < 300, $"{Status}: {Body}");
        return this;
    }

    public void Refused(int status, string cause = "")
    {
        Assert.Equal((status, "application/problem+json"), (Status, Response.Content.Headers.ContentType?.MediaType));
        Assert.Contains(cause, Body);
    }
}

/// <summary>One client of a server, with its own cookies.</summary>
internal sealed class Visitor(string url)
{
    public const string Password = "correct horse battery";

    private readonly CookieContainer cookies = new();

    public string Url { get; set; } = url;

    public Dictionary<string, string> Headers { get; } = [];

    public static double?[][][] Strokes(string text, int seed = 1) => Wire.ToStrokes(Inks.Write(text, seed));

    public async Task<Visitor> RegisterAsync(string name)
    {
        (await PostAsync("account/register", new { name, password = Password })).Ok();
        return this;
    }

    public Task<Answer> SignInAsync(string name, string password = Password) => PostAsync("account/sign-in", new { name, password });

    public Task<Answer> GetAsync(string route) => SendAsync("GET", route);

    public Task<Answer> PostAsync(string route, object? body = null) => SendAsync("POST", route, body);

    /// <summary>A route is below /api/v1 unless it starts with a slash.</summary>
    public async Task<Answer> SendAsync(string method, string route, object? body = null)
    {
        using var http = new HttpClient(new SocketsHttpHandler { CookieContainer = cookies, UseProxy = false });
        using var request = new HttpRequestMessage(HttpMethod.Parse(method), Url + (route.StartsWith('/') ? route : $"/api/v1/{route}"));
        request.Content = body is null ? null : body as HttpContent ?? JsonContent.Create(body);
        Headers.ToList().ForEach(header => request.Headers.Add(header.Key, header.Value));
        var response = await http.SendAsync(request);
        return new Answer((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response);
    }
}
