using System.Text.Json;
using System.Text.Json.Nodes;
using Lekha.Formats;
using Lekha.Server.Security;

namespace Lekha.Server.Api;

/// <summary>The request shape of Google Input Tools, so that handwriting.js and its kin work by changing one URL. Cookies play no part here.</summary>
internal static class InputToolsApi
{
    private const int MostRequests = 32;

    public static void MapInputTools(this RouteGroupBuilder routes)
    {
        foreach (var route in new[] { "/inputtools/request", "/request" })
        {
            routes
                .MapPost(route, AnswerAsync)
                .RequireCors(cors => cors.AllowAnyOrigin().AllowAnyHeader().WithMethods("POST"))
                .WithSummary(
                    "Google Input Tools' shape: {\"requests\": [{\"language\", \"ink\": [[xs, ys, ts?], ...], \"max_num_results\"?}]}."
                );
        }
    }

    private static async Task<JsonArray> AnswerAsync(
        HttpRequest request,
        Caller caller,
        Recognizers recognizers,
        ReadingMetrics metrics,
        string? itc = null
    )
    {
        using var body = new StreamReader(request.Body);
        var (text, answers) = (await body.ReadToEndAsync(), new JsonArray());
        try
        {
            foreach (var (ink, language, count, lead) in SafeJson.Read(text, "Input Tools", root => Parse(root, itc)))
            {
                if (!Script.All.Any(script => script.Language == language))
                {
                    return ["INVALID_INPUT_METHOD_NAME"];
                }

                var (recognizer, _) = await recognizers.CreateAsync(caller, language, new RecognizerOptions());
                var texts = metrics
                    .Read(recognizer, ink)
                    .Candidates.Select(candidate => lead + candidate.Text.Replace('\n', ' '))
                    .Distinct()
                    .Take(count);
                answers.Add(
                    new JsonArray(
                        Guid.NewGuid().ToString("N")[..16],
                        new JsonArray([.. texts.Select(candidate => JsonValue.Create(candidate))]),
                        new JsonArray(),
                        new JsonObject { ["is_html_escaped"] = false }
                    )
                );
            }
        }
        catch (InvalidInputException)
        {
            return ["FAILED_TO_PARSE_REQUEST_BODY"];
        }

        return ["SUCCESS", answers];
    }

    /// <summary>Each request's ink, language and count of candidates, and the space that parts them from a word before.</summary>
    private static List<(Ink Ink, string Language, int Count, string Lead)> Parse(JsonElement root, string? inputTool)
    {
        var requests = root.Items("requests") is [_, ..] some ? some : throw new InvalidInputException("there are no requests");
        RequestLimits.Check(requests.Count, MostRequests, "requests");
        RequestLimits.Check(
            requests.Sum(request => request.Items("ink").Sum(stroke => (long)stroke[0].GetArrayLength())),
            RequestLimits.MostPoints,
            "points"
        );
        var wantsSpace = root.Member("options")?.ToString().Contains("enable_pre_space", StringComparison.Ordinal) == true;
        return requests.ConvertAll(request =>
            (
                new Ink(
                    request
                        .GetProperty("ink")
                        .EnumerateArray()
                        .Select(PointsOf)
                        .Where(points => points.Count > 0)
                        .Select(points => new Stroke(points))
                ),
                (request.Text("language") ?? inputTool ?? root.Text("itc") ?? "en").Split('-', '_')[0].ToLowerInvariant(),
                request.Number("max_num_results") is > 0 and var count ? (int)Math.Min(count, 100) : RecognizedText.MostCandidates,
                wantsSpace && request.Text("pre_context") is [.., var last] && !char.IsWhiteSpace(last) ? " " : ""
            )
        );
    }

    /// <summary>Clients send times in every state of repair, and reading needs none.</summary>
    private static List<InkPoint> PointsOf(JsonElement stroke) =>
        stroke[0].GetArrayLength() == stroke[1].GetArrayLength()
            ? [.. stroke[0].EnumerateArray().Zip(stroke[1].EnumerateArray(), (x, y) => new InkPoint(x.GetDouble(), y.GetDouble()))]
            : throw new InvalidInputException("a stroke has more of x than of y, or fewer");
}
