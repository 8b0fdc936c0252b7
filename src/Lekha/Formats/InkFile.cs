using Lekha.Formats;

namespace Lekha;

/// <summary>Opens files of pen writing. The format is told by the content, and gzip is unpacked.</summary>
public static class InkFile
{
    private static readonly SampleReader Reader = new();

    /// <summary>The ink of a file that has writing on at most one page.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or has several pages of ink.</exception>
    public static Ink Load(string path) => Only(LoadAll(path), path);

    /// <summary>The ink of a stream that has writing on at most one page. The stream stays open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">What to call it in an error message.</param>
    /// <exception cref="InvalidInputException">The content cannot be read, or has several pages of ink.</exception>
    public static Ink Load(Stream stream, string name) => Only(LoadAll(stream, name), name);

    /// <summary>Every page or sample of a file, in order, each read when it is asked for.</summary>
    /// <exception cref="InvalidInputException">On reaching something that cannot be read.</exception>
    public static IEnumerable<Sample> LoadAll(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Reader.Read(path).Select(sample => sample.Load());
    }

    /// <summary>Every page or sample of a stream, in order, each read when it is asked for. The stream stays open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">What to call it in an error message.</param>
    /// <exception cref="InvalidInputException">On reaching something that cannot be read.</exception>
    public static IEnumerable<Sample> LoadAll(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Reader.Read(stream, name).Select(sample => sample.Load());
    }

    private static Ink Only(IEnumerable<Sample> samples, string name) =>
        samples.Select(sample => (Ink)sample.Writing).Where(ink => ink.Strokes.Length > 0).Take(2).ToList() switch
        {
            [] => new Ink([]),
            [var ink] => ink,
            _ => throw new InvalidInputException(
                $"{name}: there are several pages or samples; read them with {nameof(InkFile)}.{nameof(LoadAll)}"
            ),
        };
}
