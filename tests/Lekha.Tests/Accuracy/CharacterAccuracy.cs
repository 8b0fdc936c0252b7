using Lekha.Cli.Evaluation;
using Lekha.Documents;

namespace Lekha.Tests.Accuracy;

/// <summary>Floors on real characters. docs/accuracy.md has the figures.</summary>
[Trait("Category", "Accuracy")]
public class CharacterAccuracy
{
    private const string Digits = "0123456789";

    [Theory]
    [InlineData("latin-chars/other-device", "en", null, 0.9)] // The goal of 93% is not met.
    [InlineData("latin-chars/other-device", "en", Digits, 0.99)]
    [InlineData("latin-images/digits-dev", "en", null, 0.992)]
    [InlineData("latin-images/letters-dev", "en", null, 0.88)]
    [InlineData("bengali/letter-images-dev", "bn", null, 0.935)] // The goal of 95% is not met.
    [InlineData("bengali/digit-and-compound-images-dev", "bn", null, 0.915)]
    [InlineData("bengali/ink-dev", "bn", null, 0.9)]
    [InlineData("devanagari/consonant-images-dev", "hi", null, 0.985)]
    [InlineData("devanagari/digit-images-dev", "hi", null, 0.985)]
    [InlineData("devanagari/ink-dev", "hi", null, 0.9)]
    public void Shipped_models(string set, string language, string? only, double floor)
    {
        var samples = Load(set, only);
        var recognizer = Inks.Characters(language: language, allow: string.Concat(samples.Select(sample => sample.Label).Distinct()));
        var right = samples.Average(sample =>
            recognizer.Read(sample.Writing).Text.Equals(sample.Label, StringComparison.OrdinalIgnoreCase) ? 1 : 0
        );
        Figures.AtLeast($"{set} {only}", right, floor);
    }

    [Fact]
    public void Three_taught_samples_of_each_character()
    {
        var trials = Trial.ForEachWriter(Load("latin-chars/other-device"), 3);
        Figures.AtLeast("untaught, case-sensitive", Trial.Accuracy(trials, _ => new Profile([]).Adapt(Script.Latin)), 0.7);
        Figures.AtLeast("taught, case-sensitive", Trial.Accuracy(trials, taught => new Profile(taught).Adapt(Script.Latin)), 0.94);
    }

    [Fact]
    public void Teaching_a_few_characters_does_not_hurt_the_others()
    {
        const string Few = "agrt47GK";
        var trials = Trial
            .ForEachWriter(Load("latin-chars/other-device"), 3)
            .ConvertAll(trial => new Trial(
                trial.Taught.FindAll(sample => Few.Contains(sample.Label!)),
                trial.Tested.FindAll(sample => !Few.Contains(sample.Label!))
            ));
        var (before, after) = (
            Trial.Accuracy(trials, _ => new Profile([]).Adapt(Script.Latin)),
            Trial.Accuracy(trials, taught => new Profile(taught).Adapt(Script.Latin))
        );
        Figures.AtLeast("change in the others when eight are taught", after - before, -0.005);
    }

    [Theory]
    [InlineData(1, 0.82)]
    [InlineData(5, 0.93)]
    public void A_new_alphabet(int examples, double floor)
    {
        // Three different groups of writers teach each alphabet, and all the other writers are tested.
        var trials = Load("alphabets/dev")
            .GroupBy(sample => sample.Label!.Split('/')[0])
            .SelectMany(alphabet =>
                Enumerable
                    .Range(0, 3)
                    .Select(group =>
                    {
                        var teachers = alphabet
                            .GroupBy(sample => sample.Writer)
                            .OrderByDescending(writer => writer.Count())
                            .Skip(group * examples)
                            .Take(examples)
                            .Select(writer => writer.Key)
                            .ToList();
                        var taught = alphabet.Where(sample => teachers.Contains(sample.Writer)).ToList();
                        return new Trial(
                            taught,
                            [
                                .. alphabet.Where(sample =>
                                    !teachers.Contains(sample.Writer) && taught.Exists(known => known.Label == sample.Label)
                                ),
                            ]
                        );
                    })
            );
        Figures.AtLeast($"new alphabet from {examples}", Trial.Accuracy(trials, taught => new Profile(taught).ToAlphabet()), floor);
    }

    [Theory]
    [InlineData("ellipse", "bengali/ink-train", "bengali/ink-dev", null, 0.9)]
    [InlineData("moments", "devanagari/digit-images-train", "devanagari/digit-images-dev", null, 0.95)]
    [InlineData("skeleton", "latin-chars/train", "latin-chars/other-device", Inks.Capitals, 0.75)]
    public void Classic_methods(string method, string training, string test, string? only, double floor) =>
        Figures.AtLeast(
            $"{method} on {test}",
            Trial.Accuracy([new Trial(Load(training, only), Load(test, only))], samples =>
                ClassicMethod.All.Single(known => known.Name == method).Train(samples)
            ),
            floor
        );

    [Fact]
    public void The_skeletons_built_in_dictionary_on_real_capitals() =>
        Figures.AtLeast(
            "skeleton, built in, real capitals",
            Trial.Accuracy([new Trial([], Load("latin-chars/other-device", Inks.Capitals))], _ => ClassicModel.SkeletonCapitals),
            0.7
        );

    [Fact]
    public void Templates_from_a_writers_own_samples_alone_and_in_lines()
    {
        var (trials, random) = (Trial.ForEachWriter(Load("latin-chars/other-device"), 3), new Random(1));
        Figures.AtLeast("templates", Trial.Accuracy(trials, taught => ClassicMethod.Templates.Train(taught)), 0.9);

        var lines = trials
            .SelectMany(trial =>
            {
                var recognizer = Recognizer.Create(
                    "en",
                    new RecognizerOptions { Mode = ReadingMode.Line, CharacterModel = ClassicMethod.Templates.Train(trial.Taught) }
                );
                return trial
                    .Tested.OrderBy(_ => random.Next())
                    .Chunk(12)
                    .Select(Compose)
                    .Select(line => new Comparison(line, recognizer.Read(line.Writing), ReadingMode.Line, false));
            })
            .ToList();
        Figures.AtMost(
            "templates, CER of composed lines",
            (double)lines.Sum(line => line.Mistakes.Count) / lines.Sum(line => line.CharacterCount),
            0.12
        );
    }

    private static List<Sample> Load(string set, string? only = null) =>
        [.. DocumentFile.LoadAll(Places.DataSet(set)).Where(sample => only?.Contains(sample.Label!) != false)];

    /// <summary>Words of four characters, each at the height where it was written.</summary>
    private static Sample Compose(Sample[] characters)
    {
        var (line, height) = (new Ink([]), characters.Average(character => character.Writing.Box.Height));
        foreach (var (i, character) in characters.Index())
        {
            line = line.And(
                ((Ink)character.Writing).Moved(line.Box.Right - character.Writing.Box.Left + height * (i % 4 == 0 ? 0.9 : 0.2), 0)
            );
        }

        return new Sample(
            line,
            string.Join(' ', characters.Chunk(4).Select(word => string.Concat(word.Select(character => character.Label))))
        );
    }
}
