using System.Numerics;
using Lekha.Characters;
using Lekha.Neural;
using Lekha.Strokes;
using Lekha.Training.Torch;

namespace Lekha.Training.Characters;

/// <summary>Bengali and Devanagari characters, and an embedding that tells whether two people drew the same letter of any alphabet.</summary>
internal sealed class ScriptsCourse(string data) : IGlyphCourse
{
    private const int LettersInEpisode = 20,
        Drawings = 3,
        ScribblesInBatch = 3,
        EmbeddingSize = 128;

    /// <summary>Bengali letters differ in fine details, so from here on a quarter of each batch is those, only gently varied.</summary>
    private const double LastStretch = 0.6;

    private readonly ClassSampler bengaliLetters = new(Specimen.Load(data, "bengali/letter-images-train"));
    private readonly GlyphAugmenter augmenter = new(GlyphInput.Scripts);

    /// <summary>Each source, and how many of a batch come from it.</summary>
    private readonly (ClassSampler Source, int Count)[] sources =
    [
        (new(Specimen.Load(data, "bengali/letter-images-train", "bengali/digit-and-compound-images-train")), 74),
        (new(Specimen.Load(data, "devanagari/consonant-images-train", "devanagari/vowel-images")), 40),
        (new(Specimen.Load(data, "devanagari/digit-images-train")), 9),
        (new(Specimen.Load(data, "bengali/ink-train", "devanagari/ink-train")), 10),
    ];

    /// <summary>Alphabets, of letters, of drawings.</summary>
    private readonly Specimen[][][] alphabets =
    [
        .. Specimen
            .Load(data, "alphabets/train")
            .GroupBy(drawing => drawing.Label)
            .GroupBy(letter => letter.Key.Split('/')[0], letter => letter.ToArray())
            .Select(alphabet => alphabet.ToArray()),
    ];

    public string Name => "scripts";

    public GlyphInput Input => GlyphInput.Scripts;

    public IEnumerable<string> Labels => sources.SelectMany(source => source.Source.Labels);

    public IEnumerable<string> DevSets =>
        ["bengali/letter-images-dev", "bengali/ink-dev", "devanagari/consonant-images-dev", "devanagari/ink-dev"];

    public double EmbeddingWeight => 1;

    public int BatchesInRound => 250;

    public static TrainableLayer[] Layers(int labels)
    {
        var (same, half) = (Window.Same(3), new Window(3, 2, 1));
        return
        [
            new TrainableConvolution(GlyphInput.Scripts.Channels, 32, new Window(6, 2, 2), new Window(6, 2, 2), Activation.Relu),
            new TrainableConvolution(32, 64, half, half, Activation.Relu),
            new TrainableConvolution(64, 64, same, same, Activation.ResidualRelu),
            new TrainableConvolution(64, 64, same, same, Activation.ResidualRelu),
            new TrainableConvolution(64, 128, half, half, Activation.Relu),
            new TrainableConvolution(128, 128, same, same, Activation.ResidualRelu),
            new TrainableConvolution(128, 192, half, half, Activation.Relu),
            new TrainableConvolution(192, 320, new Window(3), new Window(3), Activation.Relu, dropout: 0.05),
            new TrainableConvolution(320, labels + EmbeddingSize, Window.Single, Window.Single, Activation.None, dropout: 0.05),
        ];
    }

    public IEnumerable<Exercise> Draw(Random random, double progress) =>
        [
            .. sources
                .SelectMany(source => Enumerable.Range(0, source.Count).Select(_ => source.Source.Draw(random)))
                .Select(specimen => new Exercise(
                    augmenter.Vary(specimen, new Warp(random, random.Between(0.1, 1.05)), random),
                    specimen.Label,
                    specimen.Label
                )),
            .. Enumerable
                .Range(0, ScribblesInBatch)
                .Select(_ => new Exercise(augmenter.Vary(Scribbles.Draw(random), new Warp(random, 1), random), "")),
            .. Episode(random),
            .. progress < LastStretch
                ? Episode(random)
                : Enumerable
                    .Range(0, LettersInEpisode * Drawings)
                    .Select(_ => bengaliLetters.Draw(random))
                    .Select(letter => new Exercise(
                        augmenter.Bend(letter, new Warp(random, random.Between(0, 0.6))),
                        letter.Label,
                        letter.Label
                    )),
        ];

    /// <summary>
    /// Letters of one alphabet, which are the hardest to tell apart. Turning or mirroring them makes a new alphabet, and
    /// so does joining one same part to each.
    /// </summary>
    private IEnumerable<Exercise> Episode(Random random)
    {
        var letters = random.Pick(alphabets).ToArray();
        random.Shuffle(letters);
        var (mirror, quarters) = (random.Happens(0.5) ? -1 : 1, random.Next(4));
        var turn = Matrix3x2.CreateScale(mirror, 1) * Matrix3x2.CreateRotation(quarters * MathF.PI / 2);
        var part = random.Happens(0.2) ? random.Pick(random.Pick(alphabets)) : null;
        return Enumerable
            .Range(0, LettersInEpisode * Drawings)
            .Select(i => random.Pick(letters[i / Drawings % letters.Length]))
            .Select(drawing =>
            {
                var paths = part is null ? drawing.Paths! : Joined(drawing.Paths!, random.Pick(part).Paths!);
                var values = augmenter.Vary(
                    paths.Map(point => Vector2.Transform(point, turn)),
                    new Warp(random, random.Between(0.3, 1)),
                    random
                );
                return new Exercise(values, null, $"{drawing.Label} {mirror} {quarters} {part?[0].Label}");
            });
    }

    private static Vector2[][] Joined(Vector2[][] letter, Vector2[][] part)
    {
        var main = GlyphAugmenter.Centered(letter);
        return
        [
            .. main,
            .. GlyphAugmenter
                .Centered(part)
                .Map(point => point * new Vector2(0.35f, 0.6f) + new Vector2((float)main.Bounds().Right + 0.35f, 0)),
        ];
    }
}
