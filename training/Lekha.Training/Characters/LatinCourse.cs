using Lekha.Characters;
using Lekha.Neural;
using Lekha.Training.Torch;

namespace Lekha.Training.Characters;

/// <summary>Latin letters, digits and punctuation. The embedding tells whether one writer made two samples as the same character.</summary>
internal sealed class LatinCourse : IGlyphCourse
{
    private const int PenPairs = 68,
        Letters = 72,
        Digits = 44,
        ScribblesInBatch = 4,
        EmbeddingSize = 64;

    private readonly GlyphAugmenter augmenter = new(GlyphInput.Latin);
    private readonly ClassSampler pen,
        letters,
        digits;
    private readonly Dictionary<(string Writer, string Label), List<Specimen>> repeats;

    public LatinCourse(string data)
    {
        var written = Specimen.Load(data, "latin-chars/train");
        repeats = written.GroupBy(specimen => (specimen.Writer, specimen.Label)).ToDictionary(group => group.Key, group => group.ToList());
        pen = new ClassSampler(written);
        letters = new ClassSampler(Specimen.Load(data, "latin-images/letters-train"));
        digits = new ClassSampler(Specimen.Load(data, "latin-images/digits-train"));
    }

    public string Name => "latin";

    public GlyphInput Input => GlyphInput.Latin;

    public IEnumerable<string> Labels => pen.Labels;

    public IEnumerable<string> DevSets => ["latin-chars/dev", "latin-images/letters-dev", "latin-images/digits-dev"];

    public double EmbeddingWeight => 0.2;

    public int BatchesInRound => 600;

    public static TrainableLayer[] Layers(int labels)
    {
        var (same, half) = (Window.Same(3), new Window(3, 2, 1));
        return
        [
            new TrainableConvolution(GlyphInput.Latin.Channels, 32, new Window(4, 2, 1), new Window(4, 2, 1), Activation.Relu),
            new TrainableConvolution(32, 32, same, same, Activation.ResidualRelu),
            new TrainableConvolution(32, 64, half, half, Activation.Relu),
            new TrainableConvolution(64, 64, same, same, Activation.ResidualRelu),
            new TrainableConvolution(64, 96, half, half, Activation.Relu),
            new TrainableConvolution(96, 192, new Window(3), new Window(3), Activation.Relu),
            new TrainableConvolution(192, labels + EmbeddingSize, Window.Single, Window.Single, Activation.None, dropout: 0.05),
        ];
    }

    public IEnumerable<Exercise> Draw(Random random, double progress) =>
        [
            .. Enumerable.Range(0, PenPairs).SelectMany(_ => Pair(random)),
            .. Enumerable
                .Range(0, Letters + Digits)
                .Select(i => (i < Letters ? letters : digits).Draw(random))
                .Select(image => new Exercise(augmenter.Vary(image, new Warp(random, random.Between(0.2, 0.9)), random), image.Label)),
            .. Enumerable
                .Range(0, ScribblesInBatch)
                .Select(_ => new Exercise(augmenter.Vary(Scribbles.Draw(random), new Warp(random, 1), random), "")),
        ];

    /// <summary>Two samples of one character by one writer, who keeps the same slant and proportions in both.</summary>
    private IEnumerable<Exercise> Pair(Random random)
    {
        var (first, hand) = (pen.Draw(random), new Warp(random, random.Between(0.3, 1.2)));
        return new[] { first, random.Pick(repeats[(first.Writer, first.Label)]) }.Select(specimen => new Exercise(
            augmenter.Vary(specimen, hand, random),
            first.Label,
            $"{first.Writer} {first.Label}"
        ));
    }
}
