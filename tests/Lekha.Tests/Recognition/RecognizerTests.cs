using CsCheck;

namespace Lekha.Tests.Recognition;

public class RecognizerTests
{
    [Fact]
    public void Words_share_out_the_strokes_and_box_their_own()
    {
        var ink = InkFile.Load(Places.Sample("note.inkml"));
        var page = Inks.English.Read(ink);
        var words = page.Lines.SelectMany(line => line.Words).ToList();
        Assert.Equal(Inks.Note, page.Text);
        Assert.Equal(Enumerable.Range(0, ink.Strokes.Length), words.SelectMany(word => word.Strokes));
        Assert.All(words, word =>
        {
            Assert.Equal(word.Text, Inks.English.Read(ink.Subset(word.Strokes)).Text, ignoreCase: true);
            Assert.Equal(ink.Subset(word.Strokes).Box, word.Box);
            Assert.Equal(word.Candidates.OrderByDescending(candidate => candidate.Score), word.Candidates);
            Assert.InRange(word.Candidates.Sum(candidate => candidate.Score), 0, 1.000001);
        });
    }

    [Fact]
    public void Unit_origin_sampling_rate_and_times_do_not_matter() =>
        Gen.Select(Gen.Double[-6, 6], Gen.Double[-1e6, 1e6], Gen.Int[1, 2])
            .Sample(
                (power, offset, stride) =>
                {
                    var ink = new Ink(
                        Inks.Write("hello there")
                            .Moved(offset, -offset)
                            .Moved(0, 0, Math.Pow(10, power))
                            .Strokes.Select(stroke => new Stroke(
                                stroke
                                    .Points.Where((_, i) => i % stride == 0 || i == stroke.Points.Length - 1)
                                    .Select(point => new InkPoint(point.X, point.Y))
                            ))
                    );
                    Assert.Equal("hello there", Inks.English.Read(ink).Text);
                },
                seed: "0000000000Ab",
                iter: 20,
                threads: 1
            );

    [Theory]
    [InlineData("Mr Okonkwo")]
    [InlineData("code KX-4729")]
    [InlineData("mina@example.org")]
    public void Names_codes_and_addresses_come_out(string text) => Assert.Equal(text, Inks.English.Read(Inks.Write(text)).Text);

    [Fact]
    public void Only_allowed_characters_are_read() =>
        Assert.Equal(
            "2050",
            Recognizer
                .Create("en", new RecognizerOptions { Mode = ReadingMode.Line, AllowedCharacters = "0123456789" })
                .Read(Inks.Write("2O5O"))
                .Text
        );

    [Fact]
    public void Allowing_nothing_that_the_model_knows_is_an_error() =>
        Assert.Contains(
            "none of the allowed",
            Assert.Throws<InvalidInputException>(() => Recognizer.Create("en", new RecognizerOptions { AllowedCharacters = "αβ" })).Message
        );

    [Theory]
    [InlineData("en", ReadingMode.Page)]
    [InlineData("en", ReadingMode.Line)]
    [InlineData("en", ReadingMode.Character)]
    [InlineData("bn", ReadingMode.Page)]
    [InlineData("hi", ReadingMode.Character)]
    public void Degenerate_writing_gets_a_short_result(string language, ReadingMode mode)
    {
        var (recognizer, random) = (Recognizer.Create(language, new RecognizerOptions { Mode = mode }), new Random(1));
        Handwriting[] nothing = [new Ink([]), new GrayImage(1, 1, [0]), new GrayImage(300, 2, new byte[600])];
        Handwriting[] odd =
        [
            new Ink([new Stroke([new InkPoint(5, 5)])]),
            new Ink([new Stroke(Enumerable.Range(0, 100_000).Select(_ => new InkPoint(random.NextDouble(), random.NextDouble())))]).And(
                Inks.Path("M900 0L900 900")
            ),
            Inks.Path("M-1e14 0L1e14 1"),
            Inks.Path("M0 0L1e-20 1e-20"),
            new GrayImage(2, 1, [0, 255]),
        ];
        Assert.All(nothing, writing => Assert.Equal("", recognizer.Read(writing).Text));
        Assert.All(odd.Select(recognizer.Read), page => Assert.True(page.Text.Length < 12 && page.Confidence is >= 0 and <= 1, page.Text));
    }

    [Fact]
    public void One_recogniser_serves_many_threads() =>
        Assert.All(Enumerable.Range(0, 16).AsParallel().Select(_ => Inks.English.Read(Inks.Write(Inks.Note)).Text), text =>
            Assert.Equal(Inks.Note, text)
        );

    [Theory]
    [InlineData("en", 'R')]
    [InlineData("en", '7')]
    [InlineData("bn", 'র')]
    [InlineData("hi", 'क')]
    public void A_character_is_read_from_pen_or_image_in_any_order_size_and_shade(string language, char character)
    {
        var ink = Inks.Write($"{character}");
        Handwriting[] forms =
        [
            ink,
            new Ink(ink.Strokes.Reverse()),
            Scribe.Draw(ink, 0.7f, 3),
            Scribe.Draw(ink, 12, 3),
            Scribe.Draw(ink, 3, 12).Inverted(),
        ];
        Assert.All(forms, form => Assert.Equal($"{character}", Inks.Characters(language: language).Read(form).Text));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("bn")]
    [InlineData("hi")]
    public void A_scribble_gets_a_low_confidence(string language) =>
        Assert.InRange(
            Inks.Characters(language: language).Read(Inks.Path("M1 1L9 7L2 8L8 1L4 9L1 3L9 4L2 6L7 9L5 0L0 7L9 2L6 8L3 2")).Confidence,
            0,
            0.3
        );

    [Fact]
    public void A_character_of_several_code_points_is_allowed_when_all_are_listed()
    {
        IEnumerable<string> Candidates(string allow) =>
            Inks.Characters(language: "hi", allow: allow).Read(Inks.Write("क")).Candidates.Select(candidate => candidate.Text).Order();
        Assert.Equal(["क", "ष"], Candidates("कष"));
        Assert.Equal(["क", "क्ष", "ष"], Candidates("ष्क"));
    }

    [Theory]
    [InlineData("bn", "বাবা")]
    [InlineData("hi", "काम")]
    public void An_Indic_word_is_read_from_pen_and_paper(string language, string word)
    {
        var (recognizer, ink) = (Recognizer.Create(language), Inks.Write(word));
        Assert.Equal([word, word], new Handwriting[] { ink, Scribe.Draw(ink) }.Select(writing => recognizer.Read(writing).Text));
        Assert.Equal(Enumerable.Range(0, ink.Strokes.Length), recognizer.Read(ink).Lines[0].Words[0].Strokes);
    }
}
