using Lekha.Documents;
using Lekha.Formats;
using Lekha.Layout;
using Lekha.Server.Security;

namespace Lekha.Server.Api;

internal sealed record RecognizeRequest(
    double?[][][]? Strokes = null,
    byte[]? Image = null,
    string? Language = null,
    string? Mode = null,
    string? Allow = null,
    string[]? Words = null,
    bool Lexicon = true,
    bool Spelling = false,
    string? Alphabet = null
);

internal sealed record StrokesRequest(double?[][][] Strokes);

/// <summary>A page of a file, with what is needed to show it: its strokes, or a JPEG that fills its box.</summary>
internal sealed record FilePage(ResultJson Reading, double[] Box, double?[][][]? Strokes, byte[]? Jpeg);

internal static class RecognitionApi
{
    private const int PreviewSize = 1_600;

    public static RouteGroupBuilder MapRecognition(this RouteGroupBuilder api)
    {
        api.MapPost("/recognize", RecognizeAsync).WithSummary("Reads strokes or a base64 image. A signed-in user's samples count.");
        api.MapPost("/recognize/file", RecognizeFileAsync)
            .Accepts<Stream>("application/octet-stream", "*/*")
            .WithSummary("Reads a photo, PDF or notes file, sent as the body.");
        api.MapPost("/lines", (StrokesRequest request) =>
                PageLayout.Lines(Wire.ToInk(request.Strokes), isPage: true).ConvertAll(line => line.Blots.ConvertAll(blot => blot.Index))
            )
            .WithSummary("Groups strokes into lines without reading them, so that a client can read only the lines that changed.");
        return api;
    }

    private static async Task<ResultJson> RecognizeAsync(
        RecognizeRequest request,
        Caller caller,
        Recognizers recognizers,
        ReadingMetrics metrics
    )
    {
        var (writing, language) = (Wire.ToWriting(request.Strokes, request.Image), Wire.Language(request.Language));
        var options = new RecognizerOptions
        {
            Mode = request.Mode switch
            {
                null or "page" => ReadingMode.Page,
                "line" => ReadingMode.Line,
                "char" => ReadingMode.Character,
                _ => throw new InvalidInputException("the mode must be page, line or char"),
            },
            AllowedCharacters = request.Allow is null ? null : Wire.Text(request.Allow),
            Words = request.Words is null ? [] : [Wire.Text(string.Join(' ', request.Words))],
            UseLexicon = request.Lexicon,
        };
        var (recognizer, ownWords) = await recognizers.CreateAsync(caller, language, options, request.Alphabet);
        var checker = request is { Spelling: true, Alphabet: null } ? new SpellChecker(language, ownWords) : null;
        return ResultJson.Of(metrics.Read(recognizer, writing), word =>
            checker?.IsMisspelled(word.Text) == true ? checker.Suggest(word.Text, word.Candidates) : null
        );
    }

    private static async Task<List<FilePage>> RecognizeFileAsync(
        HttpRequest request,
        Caller caller,
        Recognizers recognizers,
        ReadingMetrics metrics,
        string? language = null
    )
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body);
        body.Position = 0;
        var (recognizer, _) = await recognizers.CreateAsync(caller, Wire.Language(language), new RecognizerOptions());
        var (pages, points) = (new List<FilePage>(), 0L);
        foreach (var writing in Wire.Files.Read(body, "the file").Select(page => page.Load().Writing))
        {
            RequestLimits.Check(pages.Count + 1, RequestLimits.MostPages, "pages");
            RequestLimits.Check(
                points += (writing as Ink)?.Strokes.Sum(stroke => stroke.Points.Length) ?? 0,
                4 * RequestLimits.MostPoints,
                "points"
            );
            var reading = ResultJson.Of(metrics.Read(recognizer, writing));
            pages.Add(
                writing is Ink ink
                    ? new FilePage(
                        reading,
                        ResultJson.Corners(ink.WholeBox),
                        Wire.ToStrokes(new Ink(ink.Strokes.Where(stroke => !stroke.IsHighlight))),
                        null
                    )
                    : new FilePage(reading, ResultJson.Corners(writing.Box), null, ImageCodec.Photo((GrayImage)writing, PreviewSize).Jpeg)
            );
        }

        return pages;
    }
}
