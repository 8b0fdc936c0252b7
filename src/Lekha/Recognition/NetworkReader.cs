using Lekha.Imaging;
using Lekha.Language;
using Lekha.Layout;

namespace Lekha.Recognition;

/// <summary>Sends each line to the shipped network that reads it. Only English has a network for the pen's own path.</summary>
internal sealed class NetworkReader : ILineReader
{
    private readonly Lazy<PenLineReader>? pen;
    private readonly ImageLineReader images;

    public NetworkReader(Script script, AllowedCharacters allowed, TextScorer scorer, Action<Raster>? show)
    {
        allowed.Among([
            .. Enumerable.Range(' ', Script.Bengali.First + 128).Select(code => (char)code).Where(script.Writes).Select(char.ToString),
        ]);
        pen = script == Script.Latin ? new(() => new PenLineReader(allowed, scorer)) : null;
        images = new ImageLineReader(script, allowed, scorer, show);
    }

    public List<RecognizedWord> Read(Ink page, TextLine line) => pen?.Value.Read(page, line) ?? images.Read(page, line);

    public List<RecognizedWord> Read(ScannedPage page, TextLine line) => images.Read(page, line);
}
