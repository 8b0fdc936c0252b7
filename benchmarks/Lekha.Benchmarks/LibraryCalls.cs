using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Lekha.Benchmarks;

/// <summary>One warm call of the library on one thread. Each call takes the next real sample of its set.</summary>
public class LibraryCalls
{
    private static readonly Dictionary<string, Func<Func<object>>> Setups = new()
    {
        ["30-character pen line"] = () => Reading(Workload.Lines, "en", ReadingMode.Line),
        ["Latin character"] = () => Reading(Workload.Load("latin-chars/other-device"), "en"),
        ["Bengali character"] = () => Reading(Workload.Load("bengali/ink-dev"), "bn"),
        ["Devanagari character, image"] = () => Reading(Workload.Load("devanagari/consonant-images-dev"), "hi"),
        ["ellipse method"] = () => Classic(ClassicMethod.Ellipse, "bengali/ink-train", "bengali/ink-dev"),
        ["moments method"] = () => Classic(ClassicMethod.Moments, "devanagari/digit-images-dev", "devanagari/digit-images-dev"),
        ["skeleton method"] = () => Classic(ClassicMethod.Skeleton, "latin-chars/dev", "latin-chars/other-device"),
        ["templates method"] = () =>
            Reading(Workload.Load("latin-chars/other-device"), "en", model: ClassicMethod.Templates.Train(OneWriter(186))),
        ["teaching 200 samples"] = () => Teaching(OneWriter(200)),
    };

    private Func<object> call = () => 0;

    public static IEnumerable<string> Names => Setups.Keys;

    [ParamsSource(nameof(Names))]
    public string Work { get; set; } = "";

    public static void Report()
    {
        var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(150));
        var config = ManualConfig
            .CreateEmpty()
            .AddJob(job.WithWarmupCount(5).WithIterationCount(8).WithUnrollFactor(1).WithEvaluateOverhead(false));
        config = config.AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance).WithArtifactsPath(Workload.Folder);
        Console.WriteLine("| One call | Mean | Deviation |\n|---|---|---|");
        foreach (var report in BenchmarkRunner.Run<LibraryCalls>(config).Reports)
        {
            var nanoseconds = report.ResultStatistics!;
            Console.WriteLine(
                $"| {report.BenchmarkCase.Parameters[nameof(Work)]} | {nanoseconds.Mean / 1e6:0.000} ms | {nanoseconds.StandardDeviation / 1e6:0.000} |"
            );
        }
    }

    [GlobalSetup]
    public void Prepare() => call = Setups[Work]();

    [Benchmark]
    public object Call() => call();

    private static List<Sample> OneWriter(int count) =>
        [.. Workload.Load("latin-chars/other-device").GroupBy(sample => sample.Writer).First().Take(count)];

    private static Func<object> Classic(ClassicMethod method, string training, string test) =>
        Reading(Workload.Load(test), "en", model: method.Train(Workload.Load(training)));

    private static Func<object> Teaching(List<Sample> samples) =>
        () =>
            Recognizer
                .Create("en", new RecognizerOptions { Mode = ReadingMode.Character, Profile = new Profile(samples) })
                .Read(samples[0].Writing);

    private static Func<object> Reading(
        List<Sample> samples,
        string language,
        ReadingMode mode = ReadingMode.Character,
        ICharacterRecognizer? model = null
    )
    {
        var (recognizer, next) = (
            Recognizer.Create(
                language,
                new RecognizerOptions
                {
                    Mode = mode,
                    CharacterModel = model,
                    MaxThreads = 1,
                }
            ),
            0
        );
        return () => recognizer.Read(samples[next++ % samples.Count].Writing);
    }
}
