using static Microsoft.Playwright.Assertions;

namespace Lekha.Tests.Browser;

[Collection("Browser")]
public class NoteJourneys
{
    [Fact]
    public async Task A_guests_note_survives_a_reload_joins_the_account_and_is_found()
    {
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        await page.WriteAsync("buy bread");
        await page.ReadsAsync("buy bread");
        await page.ReloadAsync();
        await page.ReadsAsync("buy bread");
        await page.EnterAsync();
        await page.ShowsAsync("#save-state", "Saved");

        await page.GoAsync("notes");
        await page.GetByLabel("Search the notes").FillAsync("milk");
        await page.ShowsAsync("#notes-hint", "No note");
        await page.GetByLabel("Search the notes").FillAsync("BREAD");
        await page.PressAsync("Delete buy bread");
        await Expect(page.Locator("#note-list li")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task No_ink_is_lost_to_a_lost_connection_an_expired_sign_in_a_second_tab_or_another_device()
    {
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        await page.EnterAsync();
        await page.WriteAsync("one");
        await page.ReadsAsync("one");
        await page.ShowsAsync("#save-state", "Saved");
        var (tab, device, note) = (await pad.OpenAsync(page.Url), pad.Server.Visit(), $"notes/{page.Url.Split('/')[^1]}");
        await tab.ReadsAsync("one");

        await pad.Context.SetOfflineAsync(true);
        await page.WriteAsync("two", row: 1);
        await Expect(tab.Locator("#write-paper g path")).ToHaveCountAsync(7);
        await tab.WriteAsync("three", row: 2);
        (await device.SignInAsync("mina")).Ok();
        var stored = System.Text.Json.JsonSerializer.Deserialize<Lekha.Server.Api.NoteBody>(
            (await device.GetAsync(note)).Body,
            System.Text.Json.JsonSerializerOptions.Web
        )!;
        (
            await device.SendAsync(
                "PUT",
                note,
                stored with
                {
                    Strokes = [.. stored.Strokes, .. Lekha.Server.Api.Wire.ToStrokes(new Scribe(4).Write("four", 40, 312))],
                }
            )
        ).Ok();
        await pad.Context.SetOfflineAsync(false);
        await page.ReadsAsync("one", "two", "three", "four");

        await pad.Context.ClearCookiesAsync();
        await page.WriteAsync("seven", row: 4);
        await page.ShowsAsync("#save-state", "Sign in again");
        await tab.CloseAsync();
        await page.ReloadAsync();
        await page.EnterAsync("Sign in");
        await page.ReadsAsync("one", "two", "three", "four", "seven");
        await page.ShowsAsync("#save-state", "Saved");
        Assert.Equal("one\ntwo\nthree\nfour\nseven", (await device.GetAsync(note)).Text);
    }
}
