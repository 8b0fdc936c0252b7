namespace Lekha.Formats;

/// <summary>A sample that has been found but not yet parsed, so that parsing can run in parallel and fail alone.</summary>
/// <param name="Place">For messages: the file, and the line or page in it.</param>
/// <param name="Parse">Thread-safe, and independent of the open file.</param>
internal sealed record PendingSample(string Place, Func<Sample> Parse)
{
    /// <summary>One file's samples, or none when its first shows that it is no handwriting at all. A folder may hold many such.</summary>
    public static IEnumerable<PendingSample> UnlessForeign(IEnumerable<PendingSample> samples, Action? onForeign = null) =>
        samples
            .Select((sample, index) => index > 0 ? sample : sample.Remembered())
            .TakeWhile((sample, index) => index > 0 || !sample.IsForeign(onForeign));

    /// <summary>The pages of a document. One without any has a blank page.</summary>
    public static IEnumerable<PendingSample> Pages(InputFile file, IEnumerable<Func<Handwriting>> pages) =>
        pages
            .DefaultIfEmpty(() => new Ink([]))
            .Select((page, index) => new PendingSample($"{file.Name}, page {index + 1}", () => new Sample(page())));

    public static PendingSample Of(InputFile file, Sample sample) => new(file.Name, () => sample);

    public PendingSample Then(Func<Sample, Sample> change) => this with { Parse = () => change(Parse()) };

    public Sample Load() => InvalidInputException.Naming(Place, Parse);

    private PendingSample Remembered()
    {
        var sample = new Lazy<Sample>(Parse);
        return this with { Parse = () => sample.Value };
    }

    private bool IsForeign(Action? onForeign)
    {
        try
        {
            Load();
        }
        catch (InvalidInputException error)
        {
            (error.IsForeign ? onForeign : null)?.Invoke();
            return error.IsForeign;
        }

        return false;
    }
}
