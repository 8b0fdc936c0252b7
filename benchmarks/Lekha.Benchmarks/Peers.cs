using System.Text.RegularExpressions;
using Lekha.Documents;

namespace Lekha.Benchmarks;

/// <summary>Lekha beside Zinnia and Tesseract, as whole processes on one core.</summary>
internal static class Peers
{
    private const int TaughtOfClass = 100;

    public static void Report()
    {
        Console.WriteLine("| Work | Lekha | Peer | Lekha's rate against the peer's |\n|---|---|---|---|");
        Zinnia();
        Tesseract();
    }

    private static void Zinnia()
    {
        var (tested, model) = (
            Workload.Load("latin-chars/other-device").Cycle(100_000).ToList(),
            Path.Combine(Workload.Folder, "zinnia.model")
        );
        var labels = tested.Select(sample => sample.Label).ToHashSet();

        // Zinnia's trainer runs out of memory on the whole set.
        var taught = Workload
            .Load("latin-chars/train")
            .Where(sample => labels.Contains(sample.Label))
            .GroupBy(sample => sample.Label)
            .SelectMany(label => label.Where((_, i) => i % (label.Count() / TaughtOfClass + 1) == 0));
        Timing.Of("zinnia_learn", SaveExpressions("taught.s", taught), model);

        var file = SaveExpressions("tested.s", tested);
        var (ours, theirs) = (
            Timing.OnOneCore("lekha", "read", Workload.Save("tested.jsonl", tested), "--mode", "char", "--allow", string.Concat(labels)),
            Timing.OnOneCore("zinnia", "-m", model, "-n", "1", file)
        );
        Console.WriteLine(
            $"| pen characters, 62 classes, case folded | {Summary(ours, @"^(\S)$")} | Zinnia: {Summary(theirs, @"^(\S) \S+$")} | {theirs.Seconds / ours.Seconds:0.00} |"
        );

        string Summary(Timing run, string answer)
        {
            var answers = Regex.Matches(run.Output, answer, RegexOptions.Multiline);
            ArgumentOutOfRangeException.ThrowIfNotEqual(answers.Count, tested.Count);
            var wrong = answers
                .Zip(tested)
                .Average(pair => pair.First.Groups[1].Value.Equals(pair.Second.Label, StringComparison.OrdinalIgnoreCase) ? 0 : 100);
            return $"{tested.Count / run.Seconds:N0} a second, {wrong:0.0}% wrong";
        }
    }

    private static void Tesseract()
    {
        var pages = Workload
            .Load("latin-images/scanned-pages")
            .Take(8)
            .Select((page, i) => Workload.Save($"scan-{i}.png", file => file.Write(ImageCodec.EncodePng((GrayImage)page.Writing))))
            .ToList();
        var ours = pages.Average(page => Timing.OnOneCore("lekha", "read", page).Seconds);
        var theirs = pages.Average(page => Timing.OnOneCore("env", "OMP_THREAD_LIMIT=1", "tesseract", page, "stdout").Seconds);
        Console.WriteLine($"| a scanned page | {ours:0.00} s | Tesseract: {theirs:0.00} s | {theirs / ours:0.00} |");
    }

    /// <summary>Each character fills a square of 300, as Zinnia expects.</summary>
    private static string SaveExpressions(string name, IEnumerable<Sample> samples) => Workload.Save(name, file =>
        {
            using var writer = new StreamWriter(file);
            foreach (var sample in samples)
            {
                var box = sample.Writing.Box;
                int Place(double value, double start, double length) =>
                    (int)(150 + 280 * (value - start - length / 2) / Math.Max(box.LongerSide, 1e-9));
                var strokes = ((Ink)sample.Writing).Strokes.Select(stroke =>
                    $"({string.Concat(stroke.Points.Select(point => $"({Place(point.X, box.Left, box.Width)} {Place(point.Y, box.Top, box.Height)})"))})"
                );
                writer.Write($"(character (value {sample.Label}) (width 300) (height 300) (strokes {string.Concat(strokes)}))\n");
            }
        });
}
