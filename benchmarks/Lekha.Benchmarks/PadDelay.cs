using Microsoft.Playwright;

namespace Lekha.Benchmarks;

/// <summary>The time from lifting the pen to the next frame with new text, for each stroke of a line written in Chromium.</summary>
internal static class PadDelay
{
    private const string Watch = """
        addEventListener("pointerup", () => {
          const lifted = performance.now();
          window.delay = new Promise((resolve) =>
            new MutationObserver((_, observer) => {
              observer.disconnect();
              requestAnimationFrame(() => resolve(performance.now() - lifted));
            }).observe(document.querySelector("#transcript"), { childList: true }));
        }, true)
        """;

    public static async Task ReportAsync(Uri server)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = "/usr/bin/chromium" });
        var page = await browser.NewPageAsync();
        await page.GotoAsync(server.AbsoluteUri);
        await page.EvaluateAsync(Watch);
        var paper = (await page.Locator("#write-paper svg").BoundingBoxAsync())!;

        var delays = new List<double>();
        foreach (var stroke in new Scribe(1).Write("Budget meeting on Friday", paper.X + 30, paper.Y + 40).Strokes)
        {
            foreach (var (i, point) in stroke.Points.Index())
            {
                await page.Mouse.MoveAsync((float)point.X, (float)point.Y);
                await (i == 0 ? page.Mouse.DownAsync() : Task.CompletedTask);
            }

            await page.Mouse.UpAsync();
            delays.Add(await page.EvaluateAsync<double>("window.delay"));
        }

        Console.WriteLine($"\nFrom pen to text in the pad: median {delays.Order().ElementAt(delays.Count / 2):0} ms, longest {delays.Max():0} ms.");
    }
}
