using Lekha.Language;
using Lekha.Layout;
using Lekha.Neural;
using Lekha.Strokes;

namespace Lekha.Recognition;

/// <summary>Reads one line of English pen writing with the neural network, and finds each word's strokes.</summary>
internal sealed class PenLineReader
{
    private static readonly Lazy<Network> Shipped = new(() => Network.LoadShipped("pen-lines"));

    private readonly Network network = Shipped.Value;
    private readonly LineDecoder decoder;

    public PenLineReader(AllowedCharacters allowed, TextScorer scorer) =>
        decoder = new LineDecoder(network.Labels, Script.Latin, allowed, scorer);

    /// <param name="page">All the ink.</param>
    /// <param name="line">One of its lines.</param>
    public List<RecognizedWord> Read(Ink page, TextLine line)
    {
        var features = PenLineFeatures.Of([.. line.Blots.Select(blot => blot.Path)]);
        using var input = FeatureMap.Of(features.Values, 1, PenLineFeatures.Channels);
        using var scores = network.Run(input);
        var decoded = decoder.Decode(scores);

        var (words, start) = (new List<RecognizedWord>(), 0);
        for (var i = 0; i < decoded.Count; i++)
        {
            var end = i + 1 < decoded.Count ? Math.Max(BreakBetween(features, decoded[i], decoded[i + 1]), start + 1) : features.Steps;
            int[] strokes = [.. StrokesIn(features, start, end).Select(stroke => line.Blots[stroke].Index).Order()];
            words.Add(new RecognizedWord(decoded[i].Candidates, page.Subset(strokes).Box, strokes));
            start = end;
        }

        return words;
    }

    /// <summary>The step at the widest gap between two words; midway when the pen did not lift.</summary>
    private static int BreakBetween(PenLineFeatures features, DecodedWord before, DecodedWord after)
    {
        var (from, to) = before.StepsBefore(after);
        return Enumerable
            .Range(from, to - from)
            .Where(step => features.StrokeAt[step] < 0)
            .DefaultIfEmpty((from + to) / 2)
            .MaxBy(features.GapAt);
    }

    /// <summary>The strokes that have a step in the range, or else the nearest one.</summary>
    private static IEnumerable<int> StrokesIn(PenLineFeatures features, int start, int end)
    {
        var inside = features.StrokeAt.Take(start..end).Where(stroke => stroke >= 0).Distinct();
        return inside.Any() ? inside : [features.StrokeAt.Take(start).LastOrDefault(stroke => stroke >= 0, 0)];
    }
}
