using System.CommandLine;
using System.Numerics;
using Lekha.Cli.Output;
using Lekha.Documents;
using Lekha.Formats;
using Lekha.Imaging;
using Lekha.Strokes;

namespace Lekha.Cli.Commands;

internal sealed class ConvertCommand : Command
{
    /// <summary>The longer side of a picture, in pixels.</summary>
    private const int PictureSize = 1600;

    private readonly Option<string> output = Destination.Option(
        "The ending picks the format: .jsonl, .inkml, .txt (x y pen rows), .svg or .png",
        required: true
    );
    private readonly Option<int?> page = new("--page") { Description = "Only this page or sample, counted from 1", HelpName = "N" };

    public ConvertCommand(Terminal terminal)
        : base(
            "convert",
            Usage.Describe(
                "Save ink in another format, or draw it.",
                "convert note.inkml -o note.jsonl",
                "convert samples.jsonl --page 3 -o third.png"
            )
        )
    {
        var inputs = new InputOptions(this, terminal);
        Add(output);
        Add(page);
        SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            var samples = parsed.GetValue(page) is { } number ? [inputs.Page(parsed, number)] : inputs.Samples(parsed);
            var write = Writer(path, samples, terminal);
            Destination.Write(path, inputs.Paths(parsed), terminal, write);
        });
    }

    private static Action<Stream> Writer(string path, IEnumerable<PendingSample> samples, Terminal terminal) =>
        (path == "-" ? ".jsonl" : Path.GetExtension(path).ToLowerInvariant()) switch
        {
            ".jsonl" => stream => WriteJsonLines(samples, stream, terminal),
            ".inkml" => AsText(samples, (writer, ink, label) => InkWriters.WriteInkML(writer, ink, label)),
            ".txt" => AsText(samples, (writer, ink, _) => InkWriters.WriteRows(writer, ink)),
            ".svg" => AsText(samples, (writer, ink, _) => writer.Write(SvgCanvas.Draw(ink, PictureSize, PictureSize))),
            ".png" => stream =>
                stream.Write(
                    ImageCodec.EncodePng(
                        Only(samples).Load().Writing switch
                        {
                            Ink ink => Draw(ink),
                            var image => (GrayImage)image,
                        }
                    )
                ),
            _ => throw new InvalidInputException($"{path}: the ending must be .jsonl, .inkml, .txt, .svg or .png"),
        };

    private static void WriteJsonLines(IEnumerable<PendingSample> samples, Stream stream, Terminal terminal)
    {
        var written = 0;
        foreach (var sample in Batch.Values(samples, terminal, sample => sample))
        {
            InkWriters.WriteJsonLine(stream, sample, ImageCodec.EncodePng);
            written++;
        }

        if (written == 0)
        {
            throw new InvalidInputException("nothing could be converted, so nothing was written");
        }
    }

    private static Action<Stream> AsText(IEnumerable<PendingSample> samples, Action<TextWriter, Ink, string?> write) =>
        stream =>
        {
            var only = Only(samples);
            var sample = only.Load();
            using var writer = new StreamWriter(stream, leaveOpen: true);
            write(
                writer,
                sample.Writing as Ink ?? throw new InvalidInputException($"{only.Place}: an image has no strokes to save in this format"),
                sample.Label
            );
        };

    private static PendingSample Only(IEnumerable<PendingSample> samples) =>
        samples.Where(sample => sample.Load().Writing is not Ink { Strokes: [] }).Take(2).ToList() switch
        {
            [] => new PendingSample("", () => new Sample(new Ink([]))),
            [var only] => only,
            var several => throw new InvalidInputException(
                $"{several[1].Place}: this format holds one page, and there are more; choose one with --page, or save as .jsonl"
            ),
        };

    private static GrayImage Draw(Ink ink)
    {
        const int Margin = 16;
        var paths = new Ink(ink.Strokes.Where(stroke => !stroke.IsHighlight)).ToPaths();

        // Strokes come out about 60 pixels high, so that a word is not a poster and the pen's width suits the writing.
        var usualHeight = paths.Select(path => path.Bounds().Height).Order().ElementAtOrDefault(paths.Length * 3 / 4);
        var scale = (float)Math.Clamp(60 / Math.Max(usualHeight, 1e-9), 200, 2 * PictureSize);
        var bounds = paths.Bounds();
        var raster = new Raster((int)(bounds.Right * scale) + 2 * Margin, (int)(bounds.Bottom * scale) + 2 * Margin);
        Pen.Draw(raster, paths.Map(point => point * scale + new Vector2(Margin)), (float)Math.Clamp(usualHeight * scale / 18, 1.5, 8));
        return raster.ToImage();
    }
}
