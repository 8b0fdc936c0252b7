namespace Lekha.Formats;

/// <summary>A sample that has been found but not yet parsed, so that parsing can run in parallel and fail alone.</summary>
/// <param name="Place">For messages: the file, and the line or page in it.</param>
/// <param name="Parse">Thread-safe, and independent of the open file.</param>
internal sealed record PendingSample(string Place, Func<Sample> Parse)
{
    /// <summary>Stands for a file that is no handwriting at all, and fails to load. A folder may hold many such.</summary>
    public bool IsForeign { get; init; }

    /// <summary>The pages of a document. One without any has a blank page.</summary>
    public static IEnumerable<PendingSample> Pages(InputFile file, IEnumerable<Func<Handwriting>> pages) =>
        pages.DefaultIfEmpty(() => new Ink([])).Select((page, index) => new PendingSample($"{file.Name}, page {index + 1}", () => new Sample(page())));

    public static PendingSample Of(InputFile file, Sample sample) => new(file.Name, () => sample);

    public PendingSample Then(Func<Sample, Sample> change) => this with { Parse = () => change(Parse()) };

    public Sample Load() => InvalidInputException.Naming(Place, Parse);
}
