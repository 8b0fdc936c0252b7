namespace Lekha.Cli.Evaluation;

internal static class TextReport
{
    public static string Of(Tally tally) => Terminal.Harmless(string.Join('\n', Lines(tally)) + "\n");

    /// <summary>A side of a confusion, made visible when it is a space or nothing.</summary>
    public static string Show(string text) =>
        text switch
        {
            "" => "(none)",
            " " => "(space)",
            _ => text,
        };

    private static IEnumerable<string> Lines(Tally tally) =>
        [
            $"Samples   {tally.Samples}{(tally.Unreadable > 0 ? $", and {tally.Unreadable} that could not be read" : "")}",
            .. tally.Figures.Select(figure => $"{figure.Name, -9} {100 * figure.Share:F2}%  ({figure.Detail})"),
            .. tally.Confusions.Any() ? ["", "Confusions (label -> read)"] : Array.Empty<string>(),
            .. tally.Confusions.Select(confusion => $"{confusion.Count, 7}  {Show(confusion.Expected)} -> {Show(confusion.Actual)}"),
            "",
            "Confidence    Words   Mean  Right",
            .. tally.Calibration.Select(band =>
                $"{band.From:F2}-{band.To:F2} {band.Words, 9} {band.MeanConfidence, 6:F2} {band.ShareRight, 6:F2}"
            ),
        ];
}
