using System.Text;
using Lekha.Formats;

namespace Lekha.Documents;

/// <summary>A PNG, JPEG, WebP, GIF or BMP file, as one sample.</summary>
internal sealed class ImageFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) =>
        file.Head is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] or [(byte)'B', (byte)'M', _, _, _, _, 0, 0, ..]
        || file.Head.StartsWith("GIF8"u8)
        || (file.Head.Length > 12 && file.Head[8..].StartsWith("WEBP"u8))
        || IsHeif(file);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader)
    {
        var bytes = IsHeif(file)
            ? throw new InvalidInputException(
                "HEIC and AVIF photos cannot be opened; export this one as JPEG, or set the phone's camera to \"Most Compatible\""
            )
            : file.ReadBytes();
        return [new PendingSample(file.Name, () => new Sample(reader.DecodeImage!(bytes)))];
    }

    private static bool IsHeif(InputFile file) =>
        file.Head.Length > 12
        && file.Head[4..].StartsWith("ftyp"u8)
        && Encoding.ASCII.GetString(file.Head[8..12]) is "heic" or "heix" or "heif" or "hevc" or "mif1" or "msf1" or "avif";
}
