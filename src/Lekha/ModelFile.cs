using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace Lekha;

/// <summary>The envelope of everything that Lekha stores in a file: signature, kind, version, length, content, CRC-32C.</summary>
internal static class ModelFile
{
    private const int LargestContent = 1 << 30;

    private static ReadOnlySpan<byte> Signature => "LEKHA\r\n\0"u8;

    public static void Write(Stream stream, string kind, int version, Action<BinaryWriter> writeContent)
    {
        using var content = new MemoryStream();
        using var contentWriter = new BinaryWriter(content);
        contentWriter.Write(kind);
        contentWriter.Write(version);
        writeContent(contentWriter);
        var bytes = content.GetBuffer().AsSpan(0, (int)content.Length);

        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(Signature);
        writer.Write(bytes.Length);
        writer.Write(bytes);
        writer.Write(Checksum(bytes));
    }

    /// <param name="stream">At the signature.</param>
    /// <param name="newestVersion">The newest version that the caller can read.</param>
    /// <param name="readContent">Given the kind and a reader of the content.</param>
    public static T Read<T>(Stream stream, int newestVersion, Func<string, BinaryReader, T> readContent)
    {
        try
        {
            using var reader = new BinaryReader(new MemoryStream(VerifiedContent(stream)));
            var (kind, version) = (reader.ReadString(), reader.ReadInt32());
            return version > newestVersion
                ? throw new InvalidInputException(
                    $"the file has format version {version} and this Lekha reads up to {newestVersion}; update Lekha"
                )
                : readContent(kind, reader);
        }
        catch (Exception error) when (error is EndOfStreamException or FormatException)
        {
            throw new InvalidInputException("the file is cut short or damaged", error);
        }
    }

    /// <summary>Reads one of the models that are built into the library.</summary>
    public static T ReadShipped<T>(string name, Func<Stream, T> read)
    {
        using var stream = typeof(ModelFile).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"The model {name} was not built into the library.");
        return read(stream);
    }

    private static byte[] VerifiedContent(Stream stream)
    {
        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        if (!Signature.SequenceEqual(reader.ReadBytes(Signature.Length)))
        {
            throw new InvalidInputException("this is not a file that Lekha saved");
        }

        var length = reader.ReadInt32();
        if (length is < 0 or > LargestContent || (stream.CanSeek && length > stream.Length - stream.Position))
        {
            throw new EndOfStreamException();
        }

        var content = reader.ReadBytes(length);
        return reader.ReadUInt32() == Checksum(content)
            ? content
            : throw new InvalidInputException("the file is damaged: its checksum does not match");
    }

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        var sum = uint.MaxValue;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            sum = BitOperations.Crc32C(sum, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (var value in bytes)
        {
            sum = BitOperations.Crc32C(sum, value);
        }

        return ~sum;
    }
}
