using static Microsoft.Playwright.Assertions;

namespace Lekha.Tests.Browser;

[Collection("Browser")]
public class TeachingJourneys
{
    [Fact]
    public async Task An_alphabet_is_taught_checked_reviewed_and_given_to_the_methods()
    {
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        await page.EnterAsync();
        await page.GoAsync("teach");
        await page.PressAsync("New alphabet…");
        await page.GetByLabel("Its name").FillAsync("signs");
        await page.GetByLabel("Its letters").FillAsync("sun moon");
        await page.PressAsync("Start");

        // The last sun is drawn as a moon, so the two are confused until it is deleted.
        foreach (var (i, shape) in "HSHSS".Index())
        {
            await page.ShowsAsync("#teach-count", $"{i} of 6");
            await page.WriteAsync(Inks.Write($"{shape}", i).Moved(130, 60, 4));
            await page.PressAsync("Save and next");
        }

        await page.ShowsAsync("#teach-confusions", "sun is read as moon");
        await page.Locator("#teach-letters button").First.PressAsync("Enter");
        await Expect(page.Locator("#teach-samples li")).ToHaveCountAsync(3);
        await page.AuditAsync("teaching");
        await page.PressAsync("Delete sample 3 of sun");
        await page.ShowsAsync("#teach-confusions", "No taught character is confused");

        await page.GoAsync("methods");
        await page.WriteAsync(Inks.Write("H", 9).Moved(90, 50, 5));
        await Expect(page.Locator(".chip:first-child")).ToContainTextAsync(["H", "H", "H", "H"]);
        await page.AuditAsync("methods");
        await page.GetByLabel("What the methods learn from").SelectOptionAsync("signs");
        await Expect(page.Locator(".chip:first-child")).ToContainTextAsync(["sun", "sun", "sun", "sun"]);
    }

    [Fact]
    public async Task A_signature_is_enrolled_and_a_forgery_is_shown_where_it_differs()
    {
        await using var pad = await Pad.StartAsync();
        var page = await pad.OpenAsync();
        await page.EnterAsync();
        await page.GoAsync("signature");
        Task SignAsync(string text, int seed) => page.WriteAsync(Inks.Write(text, seed).Moved(140, 80, 3));
        for (var seed = 1; seed <= 5; seed++)
        {
            await SignAsync("Lekha", seed);
            await page.PressAsync("Add this one");
        }

        await page.PressAsync("Enrol");
        await page.ShowsAsync("#signature-state", "5 signatures were enrolled");
        await SignAsync("Lekha", 6);
        await page.PressAsync("Verify");
        await page.ShowsAsync("#signature-verdict", "Genuine");
        await page.PressAsync("Clear");
        await SignAsync("LekhZ", 6);
        await page.PressAsync("Verify");
        await page.ShowsAsync("#signature-verdict", "Rejected");
        await Expect(page.Locator(".marks circle").First).ToBeVisibleAsync();
        await page.AuditAsync("forgery");
    }
}
