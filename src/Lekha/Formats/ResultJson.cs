namespace Lekha.Formats;

/// <summary>A reading as JSON, for the command line and the server. Scripts rely on this shape: add members, and never rename one.</summary>
internal record ResultJson(string Text, double? Confidence, IReadOnlyList<Candidate>? Candidates, IReadOnlyList<LineJson>? Lines)
{
    /// <param name="page">The reading.</param>
    /// <param name="suggest">Gives a misspelled word's corrections, and null for any other word.</param>
    public static ResultJson Of(RecognizedPage page, Func<RecognizedWord, IReadOnlyList<Candidate>?>? suggest = null) =>
        new(
            page.Text,
            Rounded(page.Confidence),
            Rounded(page.Candidates),
            [
                .. page.Lines.Select(line => new LineJson(
                    line.Text,
                    Rounded(line.Confidence),
                    Corners(line.Box),
                    [
                        .. line.Words.Select(word => new WordJson(
                            word.Text,
                            Rounded(word.Confidence),
                            Rounded(word.Candidates),
                            Corners(word.Box),
                            word.Strokes,
                            suggest?.Invoke(word)
                        )),
                    ]
                )),
            ]
        );

    public static double[] Corners(Box box) => [box.Left, box.Top, box.Right, box.Bottom];

    private static double Rounded(double probability) => Math.Round(probability, 6);

    private static Candidate[] Rounded(IEnumerable<Candidate> candidates) =>
        [.. candidates.Select(candidate => candidate with { Score = Rounded(candidate.Score) })];
}

internal sealed record LineJson(string Text, double Confidence, double[] Box, IReadOnlyList<WordJson> Words);

internal sealed record WordJson(
    string Text,
    double Confidence,
    IReadOnlyList<Candidate> Candidates,
    double[] Box,
    IReadOnlyList<int> Strokes,
    IReadOnlyList<Candidate>? Suggestions
);
