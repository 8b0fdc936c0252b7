using Lekha.Language;

namespace Lekha.Tests.Language;

public class LanguageTests
{
    private static readonly TextScorer NoLanguage = new(null, null),
        English = new(LanguageModel.Of(Script.Latin), null);

    [Fact]
    public void The_beam_sums_all_paths_that_spell_a_text()
    {
        // The best single path is two blanks, 0.36; but "a" has three paths, 0.16 + 0.24 + 0.24.
        var frame = new Frame(MathF.Log(0.6f), [new Emission('a', MathF.Log(0.4f))]);
        var best = BeamSearch.Run([frame, frame], NoLanguage, TextScorer.LineStart, "", 2);
        Assert.Equal([("a", 0.64), ("", 0.36)], best.Select(reading => (reading.Text, Math.Round(Math.Exp(reading.Score), 3))));
    }

    [Fact]
    public void Language_settles_a_doubtful_letter() =>
        Assert.Equal(("mceting", "meeting"), (Read("m[ce]eting", NoLanguage), Read("m[ce]eting", English)));

    [Theory]
    [InlineData("Xqzvort")]
    [InlineData("AB-7731")]
    [InlineData("j.okafor@mail.org")]
    public void Language_is_no_cage(string text) => Assert.Equal(text, Read(text, English));

    [Fact]
    public void A_users_word_wins_a_doubtful_letter() =>
        Assert.Equal(
            ("meeting", "mceting"),
            (Read("m[ec]eting", English), Read("m[ec]eting", new TextScorer(LanguageModel.Of(Script.Latin), new UserWords(["mceting"]))))
        );

    [Theory]
    [InlineData("[িক]ত", "কত")]
    [InlineData("কে[াত]", "কেত")]
    [InlineData("अ[ाब]", "अब")]
    [InlineData("न[़म]", "नम")]
    public void Indic_text_is_well_formed_even_without_a_lexicon(string frames, string text) =>
        Assert.Equal(text, Read(frames, NoLanguage));

    [Theory]
    [InlineData("bn", "বাংলাদেশ")]
    [InlineData("hi", "क्षत्रिय")]
    public void The_Indic_lexicons_are_in_NFC_and_hold_ordinary_words(string language, string word)
    {
        var lexicon = LanguageModel.Of(Script.Of(language)).Lexicon;
        Assert.NotEqual(Lexicon.Nowhere, lexicon.Find(word));
        Assert.All(lexicon.Words(), entry => Assert.True(entry.Word.IsNormalized() && Orthography.IsWellFormed(entry.Word), entry.Word));
    }

    /// <summary>One frame and a blank for each character. In [ab], a is a little likelier than b.</summary>
    private static string Read(string pattern, TextScorer scorer)
    {
        var frames = System
            .Text.RegularExpressions.Regex.Matches(pattern, @"\[(.)(.)\]|.")
            .SelectMany(match =>
                new[]
                {
                    new Frame(
                        -20,
                        match.Length == 1
                            ? [new(match.Value[0], 0)]
                            : [new(match.Value[1], MathF.Log(0.6f)), new(match.Value[2], MathF.Log(0.4f))]
                    ),
                    new Frame(0, []),
                }
            );
        return BeamSearch.Run([.. frames], scorer, TextScorer.LineStart, "\n", 1)[0].Text;
    }
}
