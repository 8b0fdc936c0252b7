using SkiaSharp;

namespace Lekha.Benchmarks;

/// <summary>The installed command as a whole process, start-up included.</summary>
internal static class Commands
{
    public static void Report()
    {
        Console.WriteLine("| Whole process | Time | Peak memory |\n|---|---|---|");
        var (lines, characters) = (Workload.Lines, Workload.Load("latin-chars/other-device"));
        Row("one line, from a cold start", Timing.MedianOnOneCore(9, "lekha", "read", Workload.Save("line.jsonl", lines[0])));
        Row("a 12-megapixel JPEG of a page", Timing.MedianOnOneCore(3, "lekha", "read", Workload.Save("photo.jpg", WritePhoto)));

        var batch = Workload.Save("lines.jsonl", lines.Cycle(2_000));
        Row("2,000 lines, one thread", Timing.Of("lekha", "read", batch, "--threads", "1"));
        Row("2,000 lines, two threads", Timing.Of("lekha", "read", batch, "--threads", "2"));
        foreach (var count in new[] { 10_000, 100_000 })
        {
            Row(
                $"{count:N0} characters",
                Timing.OnOneCore("lekha", "read", Workload.Save("characters.jsonl", characters.Cycle(count)), "--mode", "char")
            );
        }

        foreach (var count in new[] { 100, 1_000 })
        {
            var pages = Workload.Save("pages.jsonl", Enumerable.Range(0, count).Select(Page));
            Row(
                $"{count:N0} pages to a searchable PDF",
                Timing.OnOneCore("lekha", "read", pages, "-o", Path.ChangeExtension(pages, "pdf"))
            );
        }

        var notes = Path.GetDirectoryName(Enumerable.Range(0, 1_000).Select(i => Workload.Save($"notes/{i}.jsonl", Page(i))).ToList()[0])!;
        Row("first search of 1,000 pages, two cores", Timing.Of("lekha", "search", "budget", notes));
        Row("second search of them", Timing.MedianOnOneCore(3, "lekha", "search", "meeting", notes));
    }

    private static void Row(string work, Timing timing) => Console.WriteLine($"| {work} | {timing} |");

    /// <summary>Synthetic, so that no two are the same.</summary>
    private static Sample Page(int seed) => new(new Scribe(seed).Write($"Budget meeting number {seed}\nBring the notes from last week"));

    private static void WritePhoto(Stream file)
    {
        using var scan = SKBitmap.Decode(Documents.ImageCodec.EncodePng((GrayImage)Workload.Load("latin-images/scanned-pages")[0].Writing));
        using var photo = new SKBitmap(4000, 3000);
        using var canvas = new SKCanvas(photo);
        canvas.Clear(SKColors.SaddleBrown);
        canvas.DrawBitmap(scan, new SKRect(200, 150, 3800, 2850).AspectFit(scan.Info.Size), new SKSamplingOptions(SKFilterMode.Linear));
        photo.Encode(file, SKEncodedImageFormat.Jpeg, 90);
    }
}
