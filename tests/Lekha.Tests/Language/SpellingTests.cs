using Lekha.Language;

namespace Lekha.Tests.Language;

public class SpellingTests
{
    [Theory]
    [InlineData("en", "recieve", "receive")]
    [InlineData("en", "(Tomorow),", "(Tomorrow),")]
    [InlineData("en", "definately", "definitely")]
    [InlineData("bn", "বাংলাদেস", "বাংলাদেশ")]
    [InlineData("hi", "सरकर", "सरकार")]
    public void The_first_suggestion_is_the_word_that_was_meant(string language, string written, string meant) =>
        Assert.Equal(meant, new SpellChecker(language).Suggest(written)[0].Text);

    [Theory]
    [InlineData("meeting.")]
    [InlineData("teacher's")]
    [InlineData("1O24")]
    [InlineData("XQZT")]
    [InlineData("recieve@mail.org")]
    [InlineData("#recieve")]
    [InlineData("Lekhaa,")]
    public void Words_numbers_codes_and_the_users_own_are_not_flagged(string word) =>
        Assert.False(new SpellChecker("en", ["lekhaa"]).IsMisspelled(word));

    [Fact]
    public void The_recognisers_alternative_breaks_a_tie() =>
        Assert.Equal(
            ["house", "horse"],
            new[] { "house", "horse" }.Select(other => new SpellChecker().Suggest("hovse", [new Candidate(other, 0.1)])[0].Text)
        );

    [Fact]
    public void Reading_reports_what_was_written_and_spell_corrects_it()
    {
        using var sandbox = new Sandbox();
        var path = sandbox.Save("note.jsonl", new Sample(Inks.Write("we definately need 47")));
        Assert.Equal("we definately need 47\n", sandbox.Lekha("read", path, "--no-lexicon").Output);
        Assert.Equal("we definitely need 47\n", sandbox.Lekha("read", path, "--no-lexicon", "--spell").Output);
        Assert.Equal(
            "we definately need 47\n",
            sandbox.Lekha("read", path, "--spell", "--words", sandbox.Save("words.txt", "definately")).Output
        );
    }

    [Theory]
    [Trait("Category", "Accuracy")]
    [InlineData("en", 0.85)]
    [InlineData("bn", 0.75)]
    [InlineData("hi", 0.75)]
    public void Generated_misspellings_are_corrected(string language, double floor)
    {
        var (lexicon, checker, random) = (LanguageModel.Of(Script.Of(language)).Lexicon, new SpellChecker(language), new Random(1));
        var common = lexicon
            .Words()
            .Where(entry => entry.Word.Length >= 5)
            .OrderByDescending(entry => lexicon.WordLogProbability(entry.Node))
            .Take(5_000)
            .ToList();
        var trials = Enumerable
            .Range(0, 500)
            .Select(_ => common[random.Next(common.Count)].Word)
            .Select(word =>
            {
                var (at, letter) = (random.Next(word.Length - 1), common[random.Next(common.Count)].Word[random.Next(5)].ToString());
                var slips = new[]
                {
                    word.Remove(at, 1),
                    word.Insert(at, letter),
                    word.Remove(at, 1).Insert(at, letter),
                    word.Remove(at, 1).Insert(at + 1, $"{word[at]}"),
                };
                return (Meant: word, Written: slips[random.Next(4)]);
            })
            .Where(trial => checker.IsMisspelled(trial.Written))
            .Select(trial =>
                (
                    trial.Meant,
                    Suggestions: checker
                        .Suggest(trial.Written)
                        .Select(other => other with { Text = other.Text.ToLowerInvariant() })
                        .ToList()
                )
            )
            .ToList();
        var applied = trials.FindAll(trial => trial.Suggestions is [{ Score: >= SpellChecker.Confident }, ..]);

        Figures.AtLeast(
            $"spelling {language}: first suggestion right",
            trials.Average(trial => trial.Suggestions.FirstOrDefault().Text == trial.Meant ? 1 : 0),
            floor
        );
        Figures.AtLeast($"spelling {language}: applied", (double)applied.Count / trials.Count, 0.3);
        Figures.AtLeast(
            $"spelling {language}: right of those applied",
            applied.Average(trial => trial.Suggestions[0].Text == trial.Meant ? 1 : 0),
            0.95
        );
    }
}
