namespace Lekha.Methods;

/// <summary>Labelled characters, each with the index of its label.</summary>
internal sealed record TrainingSet(string[] Labels, List<(int Label, Handwriting Writing)> Samples)
{
    /// <summary>More samples of one label than this teach a classic method nothing new, and only cost time and memory.</summary>
    private const int MostOfLabel = 2_000;

    public static TrainingSet Of(IEnumerable<Sample> samples)
    {
        var (random, kept) = (new Random(1), new SortedDictionary<string, (int Seen, List<Handwriting> Writings)>(StringComparer.Ordinal));
        foreach (var sample in samples)
        {
            // Reservoir sampling: every sample of a label has the same chance to be kept.
            var label = sample.Label!.Trim().Normalize();
            var (seen, writings) = kept.GetValueOrDefault(label, (0, []));
            if (seen < MostOfLabel)
            {
                writings.Add(sample.Writing);
            }
            else if (random.Next(seen + 1) is < MostOfLabel and var place)
            {
                writings[place] = sample.Writing;
            }

            kept[label] = (seen + 1, writings);
        }

        return new TrainingSet(
            [.. kept.Keys],
            [.. kept.Values.SelectMany((label, index) => label.Writings.Select(writing => (index, writing)))]
        );
    }

    /// <exception cref="InvalidInputException">A label has fewer samples.</exception>
    public void Require(int fewest, string purpose)
    {
        var (label, count) = Samples.CountBy(sample => sample.Label).MinBy(entry => entry.Value);
        if (count < fewest)
        {
            throw new InvalidInputException(
                $"too few samples: \"{Labels[label]}\" has {count}, and {purpose} needs {fewest} of each label"
            );
        }
    }
}
