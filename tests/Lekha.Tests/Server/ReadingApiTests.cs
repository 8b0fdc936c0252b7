using System.Text;
using System.Text.Json;

namespace Lekha.Tests.Server;

public sealed class ReadingApiTests : IAsyncDisposable
{
    private readonly TestServer server = new();

    private Visitor Guest => field ??= server.Visit();

    [Fact]
    public async Task Strokes_images_and_files_are_read_without_an_account()
    {
        var png = Lekha.Documents.ImageCodec.EncodePng(Scribe.Draw(Inks.Write("good day")));
        Assert.Equal("good day", (await Guest.PostAsync("recognize", new { strokes = Visitor.Strokes("good day") })).Text);
        Assert.Equal("good day", (await Guest.PostAsync("recognize", new { image = png })).Text);
        var pages = (await Guest.PostAsync("recognize/file", new ByteArrayContent(File.ReadAllBytes(Places.Sample("note.inkml"))))).Json;
        Assert.Equal(Inks.Note, pages[0].GetProperty("reading").GetProperty("text").GetString());
        Assert.Equal("[[0],[1,2]]", (await Guest.PostAsync("lines", new { strokes = Visitor.Strokes("b\nD") })).Body);
    }

    [Fact]
    public async Task Spelling_translation_export_and_the_methods_answer()
    {
        var reading = await Guest.PostAsync(
            "recognize",
            new
            {
                strokes = Visitor.Strokes("definately"),
                lexicon = false,
                spelling = true,
            }
        );
        Assert.Equal(
            "definitely",
            reading.Json.GetProperty("lines")[0].GetProperty("words")[0].GetProperty("suggestions")[0].GetProperty("text").GetString()
        );
        Assert.Equal(
            "水",
            (
                await Guest.PostAsync(
                    "translate",
                    new
                    {
                        text = "জল",
                        source = "bn",
                        target = "zh",
                    }
                )
            ).Text
        );
        Assert.StartsWith("%PDF", (await Guest.PostAsync("export", new { text = "a", format = "pdf" })).Ok().Body);
        (
            await Guest.PostAsync(
                "export",
                new
                {
                    text = "a",
                    format = "pdf",
                    font = "/etc/some.ttf",
                }
            )
        ).Refused(400, "family");
        var methods = (await Guest.PostAsync("methods", new { strokes = Visitor.Strokes("H") })).Json.EnumerateArray();
        Assert.Equal(["H", "H", "H", "H"], methods.Select(method => method.GetProperty("candidates")[0].GetProperty("text").GetString()));
    }

    [Theory]
    [InlineData("{", "malformed")]
    [InlineData("{}", "either")]
    [InlineData("""{"strokes":[[[1]]]}""", "a point must be")]
    [InlineData("""{"strokes":[null]}""", "no points")]
    [InlineData("""{"strokes":[[[1,null]]]}""", "not a position")]
    [InlineData("""{"strokes":[],"language":"fr"}""", "en, bn or hi")]
    [InlineData("""{"strokes":[],"allow":"\ud800"}""", "")]
    [InlineData("""{"image":"AAAA"}""", "image is damaged")]
    public async Task A_bad_request_gets_problem_details(string body, string cause) =>
        (await Guest.PostAsync("recognize", new StringContent(body, Encoding.UTF8, "application/json"))).Refused(400, cause);

    [Fact]
    public async Task Points_and_body_size_have_limits()
    {
        (await Guest.PostAsync("recognize", new { strokes = new[] { Enumerable.Repeat(new[] { 1, 2 }, 500_001) } })).Refused(413, "points");
        Guest.Headers["Expect"] = "100-continue";
        (await Guest.PostAsync("recognize/file", new ByteArrayContent(new byte[33 << 20]))).Refused(413);
    }

    [Theory]
    [InlineData("/inputtools/request?ime=handwriting", 0)]
    [InlineData("/request", 1)]
    [InlineData("/request", 2)]
    public async Task Input_Tools_clients_work_with_times_missing_empty_or_given(string route, int times)
    {
        var ink = Inks.Write("hello")
            .Strokes.Select(stroke =>
                new[]
                {
                    stroke.Points.Select(point => point.X),
                    stroke.Points.Select(point => point.Y),
                    times == 2 ? stroke.Points.Select(point => point.Time) : [],
                }.Take(times == 0 ? 2 : 3)
            );
        Guest.Headers["Origin"] = "https://app.example";
        var answer = await Guest.PostAsync(
            route,
            new
            {
                options = "enable_pre_space",
                requests = new[]
                {
                    new
                    {
                        writing_guide = new { },
                        language = "en-GB",
                        max_num_results = 1,
                        ink,
                    },
                },
            }
        );
        Assert.Matches("""^\["SUCCESS",\[\["\w+",\["hello"\],\[\],\{"is_html_escaped":false\}\]\]\]$""", answer.Body);
        Assert.Equal(["*"], answer.Response.Headers.GetValues("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("{\"requests\":[{}]}")]
    [InlineData("{\"requests\":[{\"ink\":[[[1,2],[1]]]}]}")]
    public async Task Input_Tools_says_so_of_a_bad_body_with_status_200(string body) =>
        Assert.Equal("[\"FAILED_TO_PARSE_REQUEST_BODY\"]", (await Guest.PostAsync("/request", new StringContent(body))).Ok().Body);

    [Fact]
    public async Task A_browsers_preflight_passes_for_Input_Tools_and_not_for_the_API()
    {
        (Guest.Headers["Origin"], Guest.Headers["Access-Control-Request-Method"]) = ("https://app.example", "POST");
        Assert.True((await Guest.SendAsync("OPTIONS", "/inputtools/request")).Response.Headers.Contains("Access-Control-Allow-Origin"));
        Assert.False((await Guest.SendAsync("OPTIONS", "recognize")).Response.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Fact]
    public async Task The_server_describes_itself_and_reports_health_and_metrics()
    {
        (await Guest.PostAsync("recognize", new { strokes = Visitor.Strokes("secret") })).Ok();
        Assert.Equal(
            JsonValueKind.Object,
            (await Guest.GetAsync("/openapi/v1.json")).Json.GetProperty("paths").GetProperty("/api/v1/notes/{id}").ValueKind
        );
        Assert.Equal("Healthy", (await Guest.GetAsync("/health/ready")).Body);
        var metrics = (await Guest.GetAsync("/metrics")).Ok().Body;
        Assert.Contains("lekha_lines_total", metrics);
        Assert.DoesNotContain("secret", metrics);
        Assert.StartsWith("default-src 'none'", (await Guest.GetAsync("/")).Response.Headers.GetValues("Content-Security-Policy").Single());
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();
}
