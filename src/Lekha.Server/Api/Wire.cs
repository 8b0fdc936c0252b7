using Lekha.Documents;
using Lekha.Formats;
using Lekha.Server.Security;

namespace Lekha.Server.Api;

/// <summary>Between the values of a request and the engine's, with every check that a stranger's input needs.</summary>
internal static class Wire
{
    public static SampleReader Files { get; } = DocumentFile.ReaderUpTo(RequestLimits.MostPixels);

    public static Ink ToInk(double?[][][]? strokes)
    {
        static InkPoint Point(double?[]? values) =>
            values is { Length: >= 2 and <= 4 }
                ? new InkPoint(
                    values[0] ?? double.NaN,
                    values[1] ?? double.NaN,
                    values.ElementAtOrDefault(2) ?? double.NaN,
                    values.ElementAtOrDefault(3) ?? double.NaN
                )
                : throw new InvalidInputException("a point must be [x, y, ms?, pressure?]");

        RequestLimits.Check(strokes?.Sum(stroke => (long)(stroke?.Length ?? 0)) ?? 0, RequestLimits.MostPoints, "points");
        return new Ink(
            (strokes ?? throw new InvalidInputException("the strokes are missing")).Select(stroke => new Stroke(
                (stroke ?? []).Select(Point)
            ))
        );
    }

    public static Handwriting ToWriting(double?[][][]? strokes, byte[]? image) =>
        strokes is null == image is null ? throw new InvalidInputException("give either \"strokes\" or \"image\"")
        : image is null ? ToInk(strokes)
        : Files.DecodeImage!(image);

    public static double?[][][] ToStrokes(Ink ink) =>
        [
            .. ink.Strokes.Select(stroke =>
                stroke
                    .Points.Select(point =>
                        new[] { point.X, point.Y, point.Time, point.Pressure }
                            .Take(
                                !double.IsNaN(point.Pressure) ? 4
                                : !double.IsNaN(point.Time) ? 3
                                : 2
                            )
                            .Select(value => double.IsNaN(value) ? null : (double?)value)
                            .ToArray()
                    )
                    .ToArray()
            ),
        ];

    /// <summary>A code such as en-GB or bn_IN gives its language.</summary>
    public static string Language(string? code) =>
        (code ?? "en").Split('-', '_')[0].ToLowerInvariant() is var language && Script.All.Any(script => script.Language == language)
            ? language
            : throw new InvalidInputException("the language must be en, bn or hi");

    public static string Text(string? text)
    {
        RequestLimits.Check(text?.Length ?? 0, RequestLimits.LongestText, "characters of text");
        return SvgCanvas.Printable((text ?? "").ReplaceLineEndings("\n"));
    }

    public static IResult DoneOrNotFound(bool done) => done ? Results.NoContent() : Results.NotFound();
}
