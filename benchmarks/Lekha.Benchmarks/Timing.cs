using System.Diagnostics;
using System.Globalization;

namespace Lekha.Benchmarks;

/// <summary>The wall time, peak memory and output of a whole process.</summary>
internal sealed record Timing(double Seconds, double Megabytes, string Output)
{
    public static Timing OnOneCore(params string[] command) => Of(["taskset", "-c", "0", .. command]);

    public static Timing MedianOnOneCore(int runs, params string[] command) =>
        Enumerable.Range(0, runs).Select(_ => OnOneCore(command)).OrderBy(run => run.Seconds).ElementAt(runs / 2);

    public static Timing Of(params string[] command)
    {
        var (memory, output) = (Path.Combine(Workload.Folder, "peak-memory"), Path.Combine(Workload.Folder, "output"));

        // Output goes to a file, so that reading it takes no core from the process.
        var start = new ProcessStartInfo("sh", ["-c", "exec \"$@\" >\"$0\"", output, "/usr/bin/time", "-f", "%M", "-o", memory, .. command])
        {
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var messages = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? new Timing(
                clock.Elapsed.TotalSeconds,
                double.Parse(File.ReadAllText(memory), CultureInfo.InvariantCulture) / 1024,
                File.ReadAllText(output)
            )
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed: {messages}");
    }

    public override string ToString() => $"{Seconds:0.00} s | {Megabytes:0} MB";
}
