using System.IO.Compression;

namespace Lekha.Formats;

/// <summary>Ink or an image as compact bytes, with nothing lost. Profiles and the database store this, so a tag never changes its meaning.</summary>
internal static class WritingCodec
{
    private const byte InkTag = 1,
        ImageTag = 2;

    public static byte[] Encode(Handwriting writing)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        if (writing is Ink ink)
        {
            writer.Write(InkTag);
            writer.WriteList(ink.Strokes, stroke =>
            {
                writer.Write(stroke.IsHighlight);
                writer.WriteArray([.. stroke.Points]);
            });
            writer.WriteList(ink.Typed, typed =>
            {
                writer.Write(typed.Text);
                writer.WriteArray([typed.Box]);
            });
        }
        else
        {
            var image = (GrayImage)writing;
            writer.Write(ImageTag);
            writer.Write(image.Width);
            writer.Write(image.Height);
            writer.WriteArray([.. image.Pixels]);
        }

        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            plain.WriteTo(zlib);
        }

        return packed.ToArray();
    }

    public static Handwriting Decode(byte[] bytes)
    {
        using var zlib = new ZLibStream(new MemoryStream(bytes), CompressionMode.Decompress);
        using var reader = new BinaryReader(new MemoryStream(Limits.ReadAll(zlib)));
        return reader.ReadByte() switch
        {
            InkTag => new Ink(reader.ReadList(() => ReadStroke(reader)))
            {
                Typed = [.. reader.ReadList(() => new TypedText(reader.ReadString(), reader.ReadArray<Box>()[0]))],
            },
            ImageTag => new GrayImage(reader.ReadInt32(), reader.ReadInt32(), reader.ReadArray<byte>()),
            _ => throw new InvalidInputException("the writing was stored by a newer Lekha; update Lekha"),
        };
    }

    private static Stroke ReadStroke(BinaryReader reader)
    {
        var isHighlight = reader.ReadBoolean();
        return new Stroke(reader.ReadArray<InkPoint>()) { IsHighlight = isHighlight };
    }
}
