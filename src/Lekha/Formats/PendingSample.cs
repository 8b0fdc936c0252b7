namespace Lekha.Formats;

/// <summary>A sample that has been found but not yet parsed, so that parsing can run in parallel and fail alone.</summary>
/// <param name="Place">For messages: the file, and the line or page in it.</param>
/// <param name="Parse">Thread-safe, and independent of the open file.</param>
internal sealed record PendingSample(string Place, Func<Sample> Parse)
{
    public static PendingSample Of(InputFile file, Sample sample) => new(file.Name, () => sample);

    public PendingSample Then(Func<Sample, Sample> change) => this with { Parse = () => change(Parse()) };

    public Sample Load() => InvalidInputException.Naming(Place, Parse);
}
