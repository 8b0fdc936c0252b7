using Deque.AxeCore.Playwright;
using Lekha.Server.Api;
using Lekha.Tests.Server;
using Microsoft.Playwright;

namespace Lekha.Tests.Browser;

/// <summary>The writing pad in Chromium, on a server of its own. Any error in the page fails the test.</summary>
internal sealed class Pad(TestServer server, IPlaywright playwright, IBrowser browser, IBrowserContext context) : IAsyncDisposable
{
    private readonly List<string> errors = [];

    public TestServer Server => server;

    public IBrowserContext Context => context;

    public static async Task<Pad> StartAsync(BrowserNewContextOptions? options = null)
    {
        var (path, playwright) = (Places.Variable("LEKHA_TEST_BROWSER", "the path of Chromium"), await Playwright.CreateAsync());
        Assertions.SetDefaultExpectTimeout(30_000);
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
        return new Pad(
            new TestServer(),
            playwright,
            browser,
            await browser.NewContextAsync(
                options
                    ?? new()
                    {
                        ViewportSize = new() { Width = 1240, Height = 800 },
                    }
            )
        );
    }

    public async Task<IPage> OpenAsync(string address = "")
    {
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => errors.Add(error);
        page.Console += (_, message) =>
            errors.AddRange(message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []);
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await page.GotoAsync(address.StartsWith("http", StringComparison.Ordinal) ? address : $"{server.Url}/{address}");
        await page.Locator("section:visible").WaitForAsync();
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        await server.DisposeAsync();
        Assert.Empty(errors);
    }
}

internal static class PadActions
{
    private const string Replay = """
        (svg, [strokes, pointerType]) => {
          for (const points of JSON.parse(strokes)) {
            const start = performance.now();
            points.forEach(([x, y, time, pressure], i) => {
              const { x: clientX, y: clientY } = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
              for (const type of [i === 0 ? "pointerdown" : "pointermove", ...(i === points.length - 1 ? ["pointerup"] : [])]) {
                const event = new PointerEvent(type, { clientX, clientY, pointerType, pressure: pressure ?? 0.5, buttons: 1, pointerId: 7 });
                svg.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: time ?? start + 10 * i }));
              }
            });
          }
        }
        """;

    /// <summary>Replays ink, in the paper's own units, as pointer events.</summary>
    public static Task WriteAsync(this IPage page, Ink ink, string pointer = "pen") =>
        page.Locator(".paper:visible svg")
            .EvaluateAsync(Replay, new[] { System.Text.Json.JsonSerializer.Serialize(Wire.ToStrokes(ink)), pointer });

    public static Task WriteAsync(this IPage page, string text, int row = 0, int seed = 1) =>
        page.WriteAsync(new Scribe(seed + row).Write(text, 40, 48 + 88 * row));

    public static Task PressAsync(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).PressAsync("Enter");

    public static async Task GoAsync(this IPage page, string name)
    {
        await page.Locator($"nav a[href='#{name}']").PressAsync("Enter");
        await page.Locator($"#{name}-page").WaitForAsync();
    }

    public static Task ShowsAsync(this IPage page, string selector, string text) =>
        Assertions.Expect(page.Locator(selector)).ToContainTextAsync(text);

    public static Task ReadsAsync(this IPage page, params string[] lines) =>
        Assertions.Expect(page.Locator("#transcript p")).ToHaveTextAsync(lines);

    public static async Task EnterAsync(this IPage page, string action = "Register")
    {
        await page.GoAsync("account");
        await page.Locator("#sign-in [name=name]").FillAsync("mina");
        await page.Locator("#sign-in [name=password]").FillAsync(Visitor.Password);
        await page.PressAsync(action);
        await page.Locator("#write-page").WaitForAsync();
    }

    /// <summary>Checks what is on the screen with axe-core. With LEKHA_TEST_SCREENSHOTS set to a folder, it saves a picture too.</summary>
    public static async Task AuditAsync(this IPage page, string name)
    {
        if (Environment.GetEnvironmentVariable("LEKHA_TEST_SCREENSHOTS") is { } folder)
        {
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png"), FullPage = true });
        }

        Assert.Empty(
            (await page.RunAxe())
                .Violations.Where(finding => finding.Impact is "serious" or "critical")
                .Select(finding => $"{finding.Id}: {finding.Nodes[0].Html}")
        );
        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), $"{name} scrolls sideways");
    }
}
