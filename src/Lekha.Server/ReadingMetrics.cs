using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Lekha.Server;

/// <summary>Counts and times recognition. Nothing of the ink or the text is recorded.</summary>
internal sealed class ReadingMetrics(IMeterFactory meters)
{
    public const string Name = "Lekha";

    private readonly Counter<long> lines = meters.Create(Name).CreateCounter<long>("lekha.lines", "{line}", "Lines that were read");
    private readonly Histogram<double> duration = meters
        .Create(Name)
        .CreateHistogram<double>(
            "lekha.reading.duration",
            "s",
            "Time to read one page, line or character",
            advice: new() { HistogramBucketBoundaries = [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5] }
        );

    public RecognizedPage Read(Recognizer recognizer, Handwriting writing)
    {
        var (start, input) = (Stopwatch.GetTimestamp(), KeyValuePair.Create("input", (object?)(writing is Ink ? "ink" : "image")));
        var page = recognizer.Read(writing);
        duration.Record(Stopwatch.GetElapsedTime(start).TotalSeconds, input);
        lines.Add(page.Lines.Count, input);
        return page;
    }
}
