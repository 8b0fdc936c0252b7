using Lekha.Formats;

namespace Lekha.Documents;

/// <summary>Opens images and PDFs, and everything that <see cref="InkFile"/> opens. The format is told by the content.</summary>
public static class DocumentFile
{
    internal static SampleReader Reader { get; } = new() { MoreFormats = [new ImageFormat(), new TiffFormat(), new PdfFormat()], DecodeImage = ImageCodec.Decode };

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
}
