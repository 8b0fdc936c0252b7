using System.Xml.Linq;
using Lekha.Cli.Evaluation;

namespace Lekha.Tests.Methods;

public class ClassicMethodTests
{
    private const string Some = "ACEHLOSTX";

    public static TheoryData<string> Names => [.. ClassicMethod.All.Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_method_trains_from_the_command_line_and_reads_in_every_mode(string name)
    {
        using var sandbox = new Sandbox();
        var model = sandbox.PathOf("model.lkm");
        sandbox.Lekha("train", sandbox.Save("train.jsonl", Inks.Letters(Some, 8)), "--method", name, "-o", model).Succeeded();
        string Read(string text, string mode) =>
            sandbox
                .Lekha(
                    "read",
                    sandbox.Save("in.jsonl", new Sample(new Scribe(77) { Spacing = 3 }.Write(text))),
                    "--model",
                    model,
                    "--mode",
                    mode
                )
                .Succeeded()
                .Output;
        Assert.Equal(["S\n", "HELLO CAT\n", "THE\nAXE\n"], [Read("S", "char"), Read("HELLO  CAT", "line"), Read("THE\nAXE", "page")]);
    }

    [Theory]
    [InlineData("moments")]
    [InlineData("skeleton")]
    [InlineData("templates")]
    public void An_image_method_trains_on_a_folder_of_pictures_and_reads_a_page(string name)
    {
        using var sandbox = new Sandbox();
        foreach (var (i, sample) in Inks.Letters(Some, 8).Index())
        {
            sandbox.Save(
                $"letters/{sample.Label}/{i}.png",
                Lekha.Documents.ImageCodec.EncodePng(Scribe.Draw((Ink)sample.Writing, 1, 2.4f + i % 3 / 5f))
            );
        }

        sandbox.Lekha("train", sandbox.PathOf("letters"), "--method", name, "-o", sandbox.PathOf("model.lkm")).Succeeded();
        var recognizer = Recognizer.Create("en", new RecognizerOptions { CharacterModel = ClassicModel.Load(sandbox.PathOf("model.lkm")) });
        Assert.Equal("THE\nCOAT", recognizer.Read(Scribe.Draw(new Scribe(5) { Spacing = 3 }.Write("THE\nCOAT"))).Text);
    }

    [Fact]
    public void The_ellipse_method_says_that_it_needs_a_pen() =>
        Assert.Contains(
            "pen",
            Assert.Throws<InvalidInputException>(() => ClassicMethod.Ellipse.Features(Scribe.Draw(Inks.Write("A")))).Message
        );

    [Theory]
    [MemberData(nameof(Names))]
    public void Dots_lines_and_circles_give_finite_features_scores_and_figures(string name)
    {
        var method = Named(name);
        var model = method.Train(Inks.Letters("AB", 3));
        Assert.All(["M5 5L5 5", "M0 0H9", "M0 0V9", "M0 0L0 0M9 9L9 9", "M0 5A5 5 0 0 1 10 5A5 5 0 0 1 0 5"], path =>
        {
            var features = method.Features(Inks.Path(path));
            Assert.Equal(method.FeatureNames.Count, features.Length);
            Assert.All(features.Concat(model.Score(Inks.Path(path)).Select(score => (double)score)), value =>
                Assert.True(double.IsFinite(value), path)
            );
            Assert.DoesNotContain("NaN", method.Explain(Inks.Path(path), model));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_variant_scores_the_same_after_saving_and_damage_is_noticed(string name) => Assert.All(Named(name).Variants, variant =>
        {
            var (model, stream) = (Named(name).Train(Inks.Letters("AOT", 3), variant), new MemoryStream());
            model.Save(stream);
            var bytes = stream.ToArray();
            Assert.Equal(model.Score(Inks.Write("O")), ClassicModel.Load(new MemoryStream(bytes)).Score(Inks.Write("O")));
            Assert.Contains(
                "cut short",
                Assert.Throws<InvalidInputException>(() => ClassicModel.Load(new MemoryStream(bytes[..^5]))).Message
            );
            bytes[bytes.Length / 2] ^= 1;
            Assert.Contains("checksum", Assert.Throws<InvalidInputException>(() => ClassicModel.Load(new MemoryStream(bytes))).Message);
        });

    [Fact]
    public void Too_little_to_learn_from_is_an_error()
    {
        static string Fault(List<Sample> samples) =>
            Assert.Throws<InvalidInputException>(() => ClassicMethod.Moments.Train(samples)).Message;
        Assert.Contains("no samples", Fault([]));
        Assert.Contains("at least two labels", Fault(Inks.Letters("A", 5)));
        Assert.Contains("too few samples", Fault(Inks.Letters("AB", 1)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Labels_stay_text_in_the_figure_and_the_CSV(string name)
    {
        const string Hostile = "=1<b>,\"x\"";
        using var sandbox = new Sandbox();
        var samples = Inks.Letters("AB", 2).ConvertAll(sample => sample.Label == "A" ? sample with { Label = Hostile } : sample);
        var figure = XElement.Parse(Named(name).Explain(samples[0].Writing, Named(name).Train(samples)));
        Assert.Contains(figure.Descendants(), element => element.Name.LocalName == "text" && element.Value == Hostile);
        var rows = sandbox.Lekha("features", sandbox.Save("in.jsonl", samples), "--method", name).Succeeded().Output.Split('\n');
        Assert.Equal($"label,{string.Join(',', Named(name).FeatureNames)}", rows[0].TrimEnd());
        Assert.StartsWith("\"'=1<b>,\"\"x\"\"\",", rows[1]);
    }

    [Fact]
    [Trait("Category", "Accuracy")]
    public void The_built_in_dictionary_reads_neat_capitals()
    {
        var random = new Random(1);
        var neat = Enumerable
            .Range(0, 40)
            .SelectMany(seed =>
                Inks.Capitals.Select(letter =>
                {
                    var (ink, scale) = (
                        new Scribe(100 * seed + letter, 0.5f) { Slant = 0 }
                            .Write($"{letter}")
                            .Turned(12 * random.NextDouble() - 6),
                        0.6f + 4 * random.NextSingle()
                    );
                    return new Sample(
                        Scribe.Draw(ink, scale, Scribe.LetterHeight * scale * (0.03f + 0.1f * random.NextSingle())),
                        $"{letter}"
                    );
                })
            );
        Figures.AtLeast(
            "skeleton, built in, neat capitals",
            Trial.Accuracy([new Trial([], [.. neat])], _ => ClassicModel.SkeletonCapitals),
            0.99
        );
    }

    [Fact]
    public void With_no_exact_entry_the_dictionary_gives_the_nearest_at_a_low_confidence()
    {
        var page = Inks.Characters(ClassicModel.SkeletonCapitals).Read(Inks.Path("M2 0V10M7 0V10M0 3H10M0 7H10"));
        Assert.NotEmpty(page.Candidates);
        Assert.InRange(page.Confidence, 0.01, 0.4);
    }

    private static ClassicMethod Named(string name) => ClassicMethod.All.Single(method => method.Name == name);
}
