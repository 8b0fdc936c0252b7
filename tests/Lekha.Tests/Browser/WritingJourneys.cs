using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lekha.Tests.Browser;

[Collection("Browser")]
public class WritingJourneys
{
    [Fact]
    public async Task Real_ink_is_read_as_it_is_written_and_only_the_changed_line_again()
    {
        var ink = InkFile.Load(Places.Shared("formats/inkml/powerpoint_ink1.xml"));
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        await page.WriteAsync(
            ink.Moved(-ink.Box.Left, -ink.Box.Top).Moved(40, 40, 700 / ink.Box.Width).Map(point => point with { Pressure = 0.5 })
        );
        await page.ReadsAsync("The quick brown", "fox jumped.");

        var readings = new List<IRequest>();
        page.Request += (_, request) => readings.AddRange(request.Url.EndsWith("recognize", StringComparison.Ordinal) ? [request] : []);
        await page.WriteAsync("hello", row: 6);
        await page.ReadsAsync("The quick brown", "fox jumped.", "hello");
        Assert.All(readings, request => Assert.InRange(request.PostDataJSON()!.Value.GetProperty("strokes").GetArrayLength(), 1, 5));
    }

    [Fact]
    public async Task A_mouse_draws_a_palm_does_not_and_erasing_can_be_undone()
    {
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        var (strokes, box) = (page.Locator("#write-paper g path"), (await page.Locator("#write-paper").BoundingBoxAsync())!);
        async Task DragAsync(float fromX, float fromY, float toX, float toY)
        {
            await page.Mouse.MoveAsync(box.X + fromX, box.Y + fromY);
            await page.Mouse.DownAsync();
            await page.Mouse.MoveAsync(box.X + toX, box.Y + toY, new() { Steps = 30 });
            await page.Mouse.UpAsync();
        }

        await DragAsync(100, 300, 100, 360);
        await page.WriteAsync("hello");
        await page.WriteAsync(Inks.Path("M500 500L520 560"), "touch");
        await Expect(strokes).ToHaveCountAsync(6);

        await page.PressAsync("Eraser");
        await DragAsync(80, 330, 120, 330);
        await Expect(strokes).ToHaveCountAsync(5);
        await page.ReadsAsync("hello");
        await page.Keyboard.PressAsync("Control+z");
        await Expect(strokes).ToHaveCountAsync(6);
        await page.PressAsync("Redo");
        await Expect(strokes).ToHaveCountAsync(5);
    }

    [Fact]
    public async Task A_late_answer_does_not_replace_a_newer_one()
    {
        await using var pad = await Pad.StartAsync();
        var (page, held) = (await pad.OpenAsync(), new TaskCompletionSource<IRoute>());
        await page.RouteAsync("**/recognize", route => held.SetResult(route), new() { Times = 1 });
        await page.WriteAsync("hello");
        var late = await held.Task;
        await page.PressAsync("Clear");
        await page.WriteAsync("world", seed: 2);
        await page.ReadsAsync("world");
        await page.RunAndWaitForRequestFinishedAsync(() => late.ContinueAsync());
        await page.EvaluateAsync("new Promise(requestAnimationFrame)");
        await page.ReadsAsync("world");
    }

    [Fact]
    public async Task A_word_is_corrected_taught_translated_and_saved()
    {
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        await page.EnterAsync();
        await page.WriteAsync("good Zorvuk");
        await page.Locator(".word.misspelled").PressAsync("Enter");
        await page.AuditAsync("correction");
        await page.PressAsync("Add to dictionary");
        await Expect(page.Locator(".word.misspelled")).ToHaveCountAsync(0);

        await page.Locator(".word").Last.PressAsync("Enter");
        await page.GetByLabel("Or type it").FillAsync("<i>friend");
        await page.RunAndWaitForResponseAsync(
            () => page.Keyboard.PressAsync("Enter"),
            response => response.Url.EndsWith("samples", StringComparison.Ordinal)
        );
        await page.ReadsAsync("good <i>friend");
        Assert.Equal("1\t<i>friend\n", pad.Server.Sandbox.Lekha("samples", "list", "--user", "mina").Output);

        await page.GetByLabel("Translation").SelectOptionAsync("zh");
        await page.ShowsAsync("#translation", "朋友");
        await page.PressAsync("Save as…");
        var download = await page.RunAndWaitForDownloadAsync(() => page.PressAsync("Text"));
        Assert.Equal("good <i>friend\n", File.ReadAllText(await download.PathAsync()));
    }

    [Fact]
    public async Task A_photo_is_shown_with_its_words_boxed_and_a_foreign_file_is_explained()
    {
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        await page.Locator("#file").SetInputFilesAsync(Places.Sample("photo.png"));
        await page.ReadsAsync(Inks.Note.Split('\n'));
        await Expect(page.Locator("#file-pages rect")).ToHaveCountAsync(18);
        await page.AuditAsync("photo");
        await page.Locator("#file").SetInputFilesAsync(Path.Combine(Places.Root, "LICENSE"));
        await page.ShowsAsync("#toast", "LICENSE: the content is in no format");
    }

    [Theory]
    [InlineData(1240, ColorScheme.Light)]
    [InlineData(360, ColorScheme.Dark)]
    public async Task Every_page_is_accessible_and_fits_the_screen(int width, ColorScheme scheme)
    {
        await using var pad = await Pad.StartAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 740 },
                ColorScheme = scheme,
            }
        );
        var page = await pad.OpenAsync("#account");
        await page.AuditAsync($"sign-in-{width}");
        await page.EnterAsync();
        await page.GetByLabel("Title of the note").FillAsync("This week");
        await page.WriteAsync(InkFile.Load(Places.Sample("note.inkml")).Moved(45, 36, 1.18));
        await page.ReadsAsync(Inks.Note.Split('\n'));
        await page.ShowsAsync("#save-state", "Saved");
        foreach (var name in new[] { "write", "notes", "teach", "methods", "signature", "account" })
        {
            await page.GoAsync(name);
            await page.WaitForLoadStateAsync(LoadState.NetworkIdle);
            await page.AuditAsync($"{name}-{width}");
        }
    }
}
