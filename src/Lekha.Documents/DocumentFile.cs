using Lekha.Formats;

namespace Lekha.Documents;

/// <summary>Opens images and PDFs, and everything that <see cref="InkFile"/> opens. The format is told by the content.</summary>
public static class DocumentFile
{
    /// <summary>Above the 200 megapixels of today's largest phone cameras.</summary>
    private const int MostPixels = 250_000_000;

    internal static SampleReader Reader { get; } = ReaderUpTo(MostPixels);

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

    internal static SampleReader ReaderUpTo(int mostPixels) =>
        new()
        {
            MoreFormats = [new ImageFormat(), new TiffFormat(mostPixels), new PdfFormat()],
            DecodeImage = bytes => ImageCodec.Decode(bytes, mostPixels),
        };
}
