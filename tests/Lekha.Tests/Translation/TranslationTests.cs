using Lekha.Translation;

namespace Lekha.Tests.Translation;

public class TranslationTests
{
    [Theory]
    [InlineData("আমার বন্ধু ১২ বই।", "bn", "zh", "我的 朋友 12 书。")]
    [InlineData("Thank you, dear Zorvu", "en", "hi", "धन्यवाद, प्रिय [Zorvu]")]
    [InlineData("the books 2026", "en", "bn", "বই ২০২৬")]
    [InlineData("notes not", "en", "zh", "笔记 不")]
    [InlineData("我们的学校\n星期五", "zh-Hans", "en", "our school\nFriday")]
    [InlineData("भारत में पानी", "hi", "en", "India in water")]
    public async Task The_glossary_goes_word_by_word_marks_gaps_and_converts_numerals(
        string text,
        string source,
        string target,
        string gloss
    ) => Assert.Equal(gloss, await Glossary.BuiltIn.TranslateAsync(text, source, target, TestContext.Current.CancellationToken));

    [Fact]
    public void A_users_table_comes_first_and_the_original_stays_beside_the_gloss()
    {
        using var sandbox = new Sandbox();
        var (note, table) = (
            sandbox.Save("note.jsonl", new Sample(Inks.Write("good budget"))),
            sandbox.Save("mine.tsv", "\uFEFFMy words\r\nZH\tEN\r\n预算\tbudget\r\n")
        );
        Assert.Equal(
            "good budget\n[zh, word-by-word glossary]\n好 预算\n",
            sandbox.Lekha("read", note, "--translate", "zh", "--glossary", table).Succeeded().Output
        );
        sandbox
            .Lekha("read", note, "--translate", "zh", "--glossary", sandbox.Save("bare.tsv", "budget\t预算"))
            .Failed("must name the columns");
    }

    [Fact]
    public async Task Text_past_the_servers_limits_is_split_and_keeps_its_lines()
    {
        await using var server = new StandIn
        {
            Key = "secret",
            BatchLimit = 2,
            CharacterLimit = 9,
        };
        Assert.Equal("A\n\nONE TWO THREE FOUR\nB\nC", await Translate(server, "a\n\none two three four\nb\nc", key: "secret"));
    }

    [Fact]
    public async Task A_busy_server_is_asked_again()
    {
        await using var server = new StandIn { Failures = new([429, 503]) };
        Assert.Equal("A", await Translate(server, "a"));
    }

    [Theory]
    [InlineData(429, "limiting requests", 3)]
    [InlineData(403, "refused the API key", 1)]
    [InlineData(400, "answered 400", 1)]
    [InlineData(200, "not in the LibreTranslate protocol", 1)]
    [InlineData(0, "did not answer", 1)]
    public async Task A_refusal_gets_its_cause_after_a_bounded_number_of_tries(int status, string cause, int tries)
    {
        await using var server = new StandIn { Failures = new(Enumerable.Repeat(status, 9)) };
        Assert.Contains(
            cause,
            (await Assert.ThrowsAsync<TranslationException>(() => Translate(server, "a", seconds: status == 0 ? 5 : 60))).Message
        );
        Assert.Equal(tries, server.Requests);
    }

    [Fact]
    public async Task The_server_is_used_only_when_asked_and_the_text_survives_its_failure()
    {
        await using var server = new StandIn();
        using var sandbox = new Sandbox();
        var note = sandbox.Save("note.jsonl", new Sample(Inks.Write("good day")));
        sandbox.Variables["LEKHA_TRANSLATE_URL"] = server.Address.ToString();
        sandbox.Lekha("read", note).Succeeded();
        Assert.Equal(0, server.Requests);
        Assert.Equal(
            "GOOD DAY",
            sandbox.Lekha("read", note, "--translate", "zh", "--format", "jsonl").JsonLines[0].GetProperty("translation").GetString()
        );

        var failed = sandbox.Lekha("read", note, "--translate", "fr");
        failed.Failed("does not translate from en to fr");
        Assert.Equal("good day\n", failed.Output);
    }

    private static Task<string> Translate(StandIn server, string text, string? key = null, int seconds = 60) =>
        new LibreTranslateClient(server.Address, key) { FirstWait = TimeSpan.Zero, Timeout = TimeSpan.FromSeconds(seconds) }.TranslateAsync(
            text,
            "en",
            "zh"
        );
}
