using System.Text.Json;
using Lekha.Strokes;

namespace Lekha.Training.PenLines;

/// <summary>The training ink, and the mix of real and composed lines that is drawn from it.</summary>
internal sealed class PenCorpus
{
    private readonly List<LabelledInk> lines,
        words;
    private readonly LineComposer composer;

    private PenCorpus(List<LabelledInk> samples)
    {
        Samples = samples;
        lines = samples.FindAll(sample => sample.Label.Contains(' '));
        words = samples.FindAll(sample => sample.Label.Length > 1 && !sample.Label.Contains(' '));
        composer = new LineComposer(samples.FindAll(sample => !sample.Label.Contains(' ')));
    }

    /// <summary>Every character, word and single-row line.</summary>
    public List<LabelledInk> Samples { get; }

    public static PenCorpus Load(string data)
    {
        var samples = DataSet
            .Read(data, "latin-text/words-train")
            .Concat(DataSet.Read(data, "latin-chars/train"))
            .Select(LabelledInk.From)
            .Concat(DataSet.Read(data, "latin-text/text-train").SelectMany(LinesAndWords))
            .Where(sample => sample.Paths.Length > 0 && sample.Label.Length > 0 && sample.Label.All(PenLineTrainer.Alphabet.Contains))
            .DistinctBy(sample =>
                (sample.Writer, sample.Label, sample.Paths.Sum(path => path.Length)) is var key && sample.Label.Length > 1
                    ? key
                    : (object)sample
            );
        return new PenCorpus([.. samples]);
    }

    public PenCorpus Without(IReadOnlySet<int> sampleIndices) => new([.. Samples.Where((_, index) => !sampleIndices.Contains(index))]);

    /// <param name="random">The source of every choice.</param>
    /// <param name="withOddities">Adds drawings, boxed letters and program text, and leaves a share of the real ink as it is.</param>
    public LabelledInk Draw(Random random, bool withOddities)
    {
        if (withOddities && random.Happens(0.2))
        {
            return random.Pick(random.Happens(0.25) ? lines : words);
        }

        var sample = random.Next(withOddities ? 108 : 100) switch
        {
            < 17 => random.Pick(lines),
            < 44 => random.Pick(words),
            < 52 => random.Pick(Samples),
            < 82 => composer.FromWords(random),
            < 100 => composer.FromCharacters(random),
            < 103 => composer.InBoxes(random),
            < 106 => composer.AsProgramText(random),
            _ => new LabelledInk("", Doodles.Draw(random)),
        };
        var paths = InkAugmenter.Restroke(LineNormalizer.Normalize(sample.Paths), random);
        return sample with { Paths = InkAugmenter.Redigitize(InkAugmenter.Reshape(paths, random), random) };
    }

    /// <summary>A text of several rows has no line breaks in its label, so only its words can be used.</summary>
    private static IEnumerable<LabelledInk> LinesAndWords(Sample text)
    {
        if (text.Extras["rows"] == "1")
        {
            yield return LabelledInk.From(text);
        }

        using var words = JsonDocument.Parse(text.Extras.GetValueOrDefault("words", "[]"));
        foreach (var word in words.RootElement.EnumerateArray())
        {
            var (first, last) = (word[1].GetInt32(), word[2].GetInt32());
            yield return LabelledInk.From(
                ((Ink)text.Writing).Subset(Enumerable.Range(first, last - first + 1)),
                word[0].GetString()!,
                text
            );
        }
    }
}
