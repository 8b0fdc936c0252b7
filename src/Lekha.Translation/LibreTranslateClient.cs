using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Lekha.Translation;

/// <summary>Sends text to a server that speaks the LibreTranslate protocol. Thread-safe.</summary>
/// <param name="server">Its address, with any path that it is served under.</param>
/// <param name="apiKey">Null when it needs none.</param>
public sealed class LibreTranslateClient(Uri server, string? apiKey = null) : ITranslator
{
    private const int MostTries = 3,
        LinesInBatch = 32,
        LargestAnswer = 16 << 20;

    /// <summary>A redirect would take the text and the key to a host that the user did not name.</summary>
    private static readonly HttpClient Http = new(
        new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(5) }
    )
    {
        Timeout = System.Threading.Timeout.InfiniteTimeSpan,
        MaxResponseContentBufferSize = LargestAnswer,
    };

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    /// <summary>Newer servers list these codes where older ones list the plain ones.</summary>
    private static readonly string[][] Synonyms =
    [
        ["zh", "zh-Hans", "zh-CN"],
        ["zt", "zh-Hant", "zh-TW"],
        ["pb", "pt-BR"],
    ];

    private Dictionary<string, string[]?>? targetsOf;

    /// <inheritdoc/>
    public string Name => "LibreTranslate";

    /// <summary>How long one request may take.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The wait before a second try where the server names none. It doubles for the third.</summary>
    internal TimeSpan FirstWait { get; init; } = TimeSpan.FromSeconds(1);

    /// <inheritdoc/>
    public async Task<string> TranslateAsync(string text, string source, string target, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (lines, done) = (text.Split('\n'), new Queue<string>());

        // The server refuses an empty text.
        foreach (var batch in lines.Where(line => !string.IsNullOrWhiteSpace(line)).Chunk(LinesInBatch))
        {
            var pair = await CodesAsync(source, target, cancellation).ConfigureAwait(false);
            Array.ForEach(await TranslateAsync(batch, pair, cancellation).ConfigureAwait(false), done.Enqueue);
        }

        return string.Join('\n', lines.Select(line => string.IsNullOrWhiteSpace(line) ? line : done.Dequeue()));
    }

    private static TranslationException Unexpected(Exception? error = null) =>
        new("the translation server's answer is not in the LibreTranslate protocol", error);

    private static T Shaped<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            throw Unexpected(error);
        }
    }

    private static TranslationException Refusal(HttpStatusCode status, string body)
    {
        string reason;
        try
        {
            reason = $": {string.Concat(JsonElement.Parse(body).GetProperty("error").ToString().Take(300))}";
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            reason = "";
        }

        return new TranslationException(
            status switch
            {
                HttpStatusCode.Forbidden => $"the translation server refused the API key or this machine (403){reason}",
                HttpStatusCode.TooManyRequests => $"the translation server is limiting requests (429){reason}",
                _ => $"the translation server answered {(int)status}{reason}",
            }
        );
    }

    private async Task<(string Source, string Target)> CodesAsync(string source, string target, CancellationToken cancellation)
    {
        if (targetsOf is null)
        {
            var (status, body) = await SendAsync("languages", null, cancellation).ConfigureAwait(false);
            targetsOf =
                status != HttpStatusCode.OK
                    ? throw Refusal(status, body)
                    : Shaped(() =>
                        JsonElement
                            .Parse(body)
                            .EnumerateArray()
                            .ToDictionary(
                                language => language.GetProperty("code").ToString(),
                                language =>
                                    language.TryGetProperty("targets", out var targets)
                                        ? targets.EnumerateArray().Select(code => code.ToString()).ToArray()
                                        : null
                            )
                    );
        }

        string Among(IEnumerable<string> codes, string wanted, string role) =>
            codes
                .Intersect(
                    Synonyms.FirstOrDefault(same => same.Contains(wanted, StringComparer.OrdinalIgnoreCase)) ?? [wanted],
                    StringComparer.OrdinalIgnoreCase
                )
                .FirstOrDefault()
            ?? throw new TranslationException(
                $"the translation server does not translate {role} {wanted}; it has: {string.Join(", ", codes.Take(60))}"
            );

        var from = Among(targetsOf.Keys, source, "from");
        return (from, Among(targetsOf[from] ?? [.. targetsOf.Keys], target, $"from {source} to"));
    }

    /// <summary>A batch or a line past the server's limits is halved until it fits. Each halving makes it smaller, so this ends.</summary>
    private async Task<string[]> TranslateAsync(string[] texts, (string Source, string Target) pair, CancellationToken cancellation)
    {
        var request = new JsonObject
        {
            ["q"] = new JsonArray([.. texts.Select(text => JsonValue.Create(text))]),
            ["source"] = pair.Source,
            ["target"] = pair.Target,
            ["format"] = "text",
        };
        if (apiKey is not null)
        {
            request["api_key"] = apiKey;
        }

        var (status, body) = await SendAsync("translate", request.ToJsonString(), cancellation).ConfigureAwait(false);
        if (status == HttpStatusCode.OK)
        {
            var answers = Shaped(() =>
                JsonElement
                    .Parse(body)
                    .GetProperty("translatedText")
                    .EnumerateArray()
                    .Select(answer => answer.ToString().ReplaceLineEndings(" "))
                    .ToArray()
            );
            return answers.Length == texts.Length ? answers : throw Unexpected();
        }

        var parts = texts.Length > 1 ? texts : texts[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (status != HttpStatusCode.BadRequest || !body.Contains("exceeds", StringComparison.Ordinal) || parts.Length < 2)
        {
            throw Refusal(status, body);
        }

        var results = new List<string>();
        foreach (var half in parts.Chunk((parts.Length + 1) / 2))
        {
            results.AddRange(
                await TranslateAsync(texts.Length > 1 ? half : [string.Join(' ', half)], pair, cancellation).ConfigureAwait(false)
            );
        }

        return texts.Length > 1 ? [.. results] : [string.Join(' ', results)];
    }

    /// <summary>Tries again only when the server says that it is busy. Too many refused requests get a client banned, so the tries are few.</summary>
    private async Task<(HttpStatusCode Status, string Body)> SendAsync(string route, string? json, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            using var request = new HttpRequestMessage(
                json is null ? HttpMethod.Get : HttpMethod.Post,
                $"{server.AbsoluteUri.TrimEnd('/')}/{route}"
            );
            request.Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
            request.Headers.AcceptLanguage.ParseAdd("en");
            using var response = await SendOnceAsync(request, cancellation).ConfigureAwait(false);
            var wait = response.Headers.RetryAfter?.Delta ?? FirstWait * attempt;
            if ((int)response.StatusCode is not (429 or 502 or 503 or 504) || attempt == MostTries || wait > LongestWait)
            {
                return (
                    response.StatusCode,
                    Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false))
                );
            }

            await Task.Delay(wait, cancellation).ConfigureAwait(false);
        }
    }

    private async Task<HttpResponseMessage> SendOnceAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(Timeout);
        try
        {
            return await Http.SendAsync(request, deadline.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException error) when (!cancellation.IsCancellationRequested)
        {
            throw new TranslationException(
                FormattableString.Invariant($"the translation server did not answer in {Timeout.TotalSeconds:0.#} s"),
                error
            );
        }
        catch (HttpRequestException error)
        {
            throw new TranslationException($"the translation server cannot be reached: {error.Message}", error);
        }
    }
}
