using System.Text.RegularExpressions;
using Lekha.Language;
using Lekha.Layout;
using Lekha.Neural;
using Lekha.Recognition;
using Lekha.Strokes;

namespace Lekha.Training.Fitting;

/// <summary>Fits the weights of <see cref="WordConfidence"/> to the words that the shipped pen-line network reads in the dev sets.</summary>
internal static partial class ConfidenceFitter
{
    public static void Run(string data)
    {
        var network = Network.LoadShipped("pen-lines");
        var decoder = new LineDecoder(
            network.Labels,
            Script.Latin,
            new AllowedCharacters(null),
            new TextScorer(LanguageModel.Of(Script.Latin), null)
        );
        var cases =
            from sample in DataSet.Read(data, "latin-text/words-dev").Concat(DataSet.Read(data, "latin-text/text-dev"))
            from line in PageLayout.Lines((Ink)sample.Writing, true)
            from word in Decode(line)
            select (word.Evidence, Tokens(sample.Label!).Contains(Tokens(word.Candidates[0].Text), StringComparison.Ordinal), 1.0);
        Console.WriteLine($"Coefficients = {LogisticRegression.AsCode(LogisticRegression.Fit([.. cases], ridge: 1))}");

        List<DecodedWord> Decode(TextLine line)
        {
            using var input = FeatureMap.Of(
                PenLineFeatures.Of([.. line.Blots.Select(blot => blot.Path)]).Values,
                1,
                PenLineFeatures.Channels
            );
            using var scores = network.Run(input);
            return decoder.Decode(scores);
        }
    }

    /// <summary>With a space on both sides of every word and mark, since the labels space punctuation in many ways.</summary>
    private static string Tokens(string text) => $" {string.Join(' ', Token().Matches(text))} ";

    [GeneratedRegex(@"\w+|\S")]
    private static partial Regex Token();
}
