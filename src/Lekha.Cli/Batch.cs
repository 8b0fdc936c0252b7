using Lekha.Formats;

namespace Lekha.Cli;

/// <summary>What came of one sample: a value, or the message of its fault.</summary>
internal sealed record Outcome<T>(string Place, T? Value, string? Error)
    where T : class;

/// <summary>Works through samples on several threads, in order, holding only a few at a time. One that fails does not stop the rest.</summary>
internal static class Batch
{
    private const int QueuedForEachThread = 8;

    public static IEnumerable<Outcome<T>> Run<T>(IEnumerable<PendingSample> samples, int threads, Terminal terminal, Func<Sample, T> work)
        where T : class
    {
        foreach (var outcome in InOrder(samples, threads, sample => Attempt(sample, work)))
        {
            if (outcome.Error is not null)
            {
                terminal.Fail(outcome.Error);
            }

            terminal.Progress(outcome.Place);
            yield return outcome;
        }
    }

    /// <summary>The results of the samples that did not fail.</summary>
    public static IEnumerable<T> Values<T>(IEnumerable<PendingSample> samples, Terminal terminal, Func<Sample, T> work)
        where T : class => Run(samples, 1, terminal, work).Select(outcome => outcome.Value).OfType<T>();

    /// <summary>For work that needs every sample: it ends at the first that fails.</summary>
    public static IEnumerable<T> AllOrFail<T>(IEnumerable<PendingSample> samples, Terminal terminal, Func<Sample, T> work) =>
        samples.Select(sample =>
        {
            terminal.Progress(sample.Place);
            return InvalidInputException.Naming(sample.Place, () => work(sample.Parse()));
        });

    private static Outcome<T> Attempt<T>(PendingSample sample, Func<Sample, T> work)
        where T : class
    {
        try
        {
            return new Outcome<T>(sample.Place, InvalidInputException.Naming(sample.Place, () => work(sample.Parse())), null);
        }
        catch (InvalidInputException error)
        {
            return new Outcome<T>(sample.Place, null, error.Message);
        }
    }

    private static IEnumerable<T> InOrder<T>(IEnumerable<PendingSample> samples, int threads, Func<PendingSample, T> work)
    {
        // A page's lines are read on the same scheduler, so the limit holds for samples and lines together.
        var factory = new TaskFactory(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler);
        var running = new Queue<Task<T>>();
        foreach (var sample in samples)
        {
            running.Enqueue(threads == 1 ? Task.FromResult(work(sample)) : factory.StartNew(() => work(sample)));
            while (running.Count > QueuedForEachThread * threads || (running.Count > 0 && running.Peek().IsCompleted))
            {
                yield return running.Dequeue().GetAwaiter().GetResult();
            }
        }

        foreach (var task in running)
        {
            yield return task.GetAwaiter().GetResult();
        }
    }
}
