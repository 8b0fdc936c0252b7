using System.Text.Json;
using System.Text.RegularExpressions;
using Lekha.Cli.Evaluation;
using Lekha.Documents;
using Lekha.Language;
using Lekha.Translation;

namespace Lekha.Tests.Accuracy;

/// <summary>Ceilings on real words, lines, pages and signatures. docs/accuracy.md has the figures.</summary>
[Trait("Category", "Accuracy")]
public class TextAccuracy
{
    [Theory]
    [InlineData("latin-text/text-dev", "", 0.085)] // The goal of 7% is not met.
    [InlineData("latin-text/other-device-lines", "", 0.015)]
    [InlineData("latin-text/other-device-lines", "--join-pages", 0.015)]
    [InlineData("latin-text/trackpad-words", "--no-lexicon", 0.1)]
    [InlineData("latin-images/scanned-lines", "", 0.07)]
    [InlineData("latin-images/scanned-pages", "", 0.08)]
    [InlineData("latin-images/phone-photos", "", 0.25)]
    [InlineData("bengali/scanned-words", "--lang bn", 0.3)]
    [InlineData("devanagari/scanned-words", "--lang hi", 0.25)]
    public void Character_error_rate(string set, string flags, double ceiling) =>
        Figures.AtMost($"CER {set} {flags}", Evaluate(set, flags).GetProperty("cer").GetDouble(), ceiling);

    [Fact]
    public void Words_with_and_without_the_spelling_pass()
    {
        var plain = Evaluate("latin-text/words-dev").GetProperty("cer").GetDouble();
        Figures.AtMost("CER latin-text/words-dev", plain, 0.06);
        Figures.AtMost(
            "CER latin-text/words-dev --spell",
            Evaluate("latin-text/words-dev", "--spell").GetProperty("cer").GetDouble(),
            plain
        );
    }

    [Theory]
    [InlineData("latin-text/words-dev", "")]
    [InlineData("latin-images/scanned-lines", "")]
    public void Of_words_given_nine_in_ten_about_nine_in_ten_are_right(string set, string flags)
    {
        var band = Evaluate(set, flags)
            .GetProperty("calibration")
            .EnumerateArray()
            .Single(band => band.GetProperty("from").GetDouble() == 0.85);
        Figures.AtMost(
            $"{set}: miscalibration at 0.9",
            Math.Abs(band.GetProperty("right").GetDouble() - band.GetProperty("confidence").GetDouble()),
            0.06
        );
    }

    [Fact]
    public void Photos_of_capitals_and_digits_with_spaces_aside()
    {
        static string Bare(string text) => Regex.Replace(text, @"\s|\\n", "");
        var photos = File.ReadLines(Places.Shared("formats/photos/expected.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(row =>
                (
                    Label: Bare(row[^1]),
                    Read: Bare(Inks.English.Read(DocumentFile.LoadAll(Places.Shared($"formats/photos/{row[0]}")).Single().Writing).Text)
                )
            )
            .ToList();
        Figures.AtMost(
            "CER formats/photos",
            (double)photos.Sum(photo => EditDistance.Between<char>(photo.Label, photo.Read)) / photos.Sum(photo => photo.Label.Length),
            0.05
        );
    }

    [Fact]
    public void Search_finds_the_pages_that_hold_a_word()
    {
        var pages = Pages
            .Join(DocumentFile.Reader.Read(Places.DataSet("latin-text/other-device-lines")))
            .Select(page => page.Load())
            .Select(page =>
                (
                    Words: Regex.Matches(page.Label!.ToLowerInvariant(), "[a-z]{4,}").Select(word => word.Value).ToHashSet(),
                    Reading: Inks.English.Read(page.Writing)
                )
            )
            .ToList();
        var trials = pages
            .SelectMany(page => page.Words)
            .Distinct()
            .Select(word => (word, Query: new TextQuery(word)))
            .SelectMany(search =>
                pages.Select(page => (IsThere: page.Words.Contains(search.word), IsFound: search.Query.Find(page.Reading).Any()))
            )
            .ToList();
        Figures.AtLeast("search recall", trials.Where(trial => trial.IsThere).Average(trial => trial.IsFound ? 1 : 0), 0.97);
        Figures.AtLeast("search precision", trials.Where(trial => trial.IsFound).Average(trial => trial.IsThere ? 1 : 0), 0.95);
    }

    [Fact]
    public void Signatures()
    {
        foreach (var run in Evaluate("signatures/dev").EnumerateObject())
        {
            foreach (
                var (rate, ceiling) in new[]
                {
                    ("eer", 0.07),
                    ("eer_per_signer", 0.03),
                    ("others_passed", 0.005),
                    ("strict_forgeries_passed", 0.04),
                }
            )
            {
                Figures.AtMost($"signatures, {run.Name}, {rate}", run.Value.GetProperty(rate).GetDouble(), ceiling);
            }
        }
    }

    [Theory]
    [InlineData("latin-text/other-device-lines", "en", "bn", 0.4)]
    [InlineData("bengali/scanned-words", "bn", "zh", 0.3)]
    [InlineData("devanagari/scanned-words", "hi", "en", 0.4)]
    public async Task The_glossary_covers_a_share_of_what_people_wrote(string set, string source, string target, double floor)
    {
        var words = DocumentFile
            .LoadAll(Places.DataSet(set))
            .SelectMany(sample => Regex.Matches(sample.Label!, @"[\p{L}\p{M}]+"))
            .Select(word => word.Value)
            .ToList();
        var gloss = await Glossary.BuiltIn.TranslateAsync(string.Join('\n', words), source, target, TestContext.Current.CancellationToken);
        Figures.AtLeast($"glossary coverage, {source} to {target}", 1 - (double)gloss.Count('[') / words.Count, floor);
    }

    private static JsonElement Evaluate(string set, string flags = "")
    {
        var path = Places.DataSet(set);
        using var sandbox = new Sandbox();
        return sandbox
            .Lekha(["eval", path, "--format", "json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
            .Succeeded()
            .JsonLines[0];
    }
}
