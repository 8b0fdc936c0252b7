using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Benchmarks;

/// <summary>The real writing that is timed, and a folder for the files made from it.</summary>
internal static class Workload
{
    public static string Folder => Variable("LEKHA_BENCHMARK_FOLDER");

    /// <summary>The lines of 28 to 32 characters.</summary>
    public static List<Sample> Lines => Load("latin-text/other-device-lines").FindAll(line => line.Label!.Length is >= 28 and <= 32);

    public static List<Sample> Load(string set) =>
        [.. DocumentFile.LoadAll(Path.Combine(Variable("LEKHA_TEST_DATA"), "data", $"{set}.jsonl.gz"))];

    public static IEnumerable<T> Cycle<T>(this IReadOnlyList<T> items, int count) =>
        Enumerable.Range(0, count).Select(i => items[i % items.Count]);

    public static string Save(string name, params IEnumerable<Sample> samples) => Save(name, file =>
        {
            foreach (var sample in samples)
            {
                InkWriters.WriteJsonLine(file, sample, ImageCodec.EncodePng);
            }
        });

    public static string Save(string name, Action<Stream> write)
    {
        var path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);
        write(file);
        return path;
    }

    private static string Variable(string name) =>
        Environment.GetEnvironmentVariable(name) ?? throw new InvalidOperationException($"{name} is not set; use benchmarks/run.");
}
