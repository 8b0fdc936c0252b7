using System.Buffers.Binary;

namespace Lekha.Formats;

/// <summary>Reads little-endian values from memory, and never past its end.</summary>
internal sealed class ByteCursor(ReadOnlyMemory<byte> bytes)
{
    public bool IsAtEnd => bytes.IsEmpty;

    public ReadOnlyMemory<byte> Rest => bytes;

    public ReadOnlyMemory<byte> Take(long count)
    {
        var taken =
            count >= 0 && count <= bytes.Length ? bytes[..(int)count] : throw new InvalidInputException("the file is cut short or damaged");
        bytes = bytes[taken.Length..];
        return taken;
    }

    public byte Byte() => Take(1).Span[0];

    public int Int32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4).Span);

    public uint Count() => (uint)Int32();

    public float Single() => BinaryPrimitives.ReadSingleLittleEndian(Take(4).Span);

    public double Double() => BinaryPrimitives.ReadDoubleLittleEndian(Take(8).Span);

    /// <summary>Seven bits a byte, lowest first; the top bit says that another follows.</summary>
    public long Varying()
    {
        long value = 0;
        for (var (shift, next) = (0, 0x80); next >= 0x80; shift += 7)
        {
            next = Byte();
            value |= (long)(next & 0x7F) << shift;
        }

        return value;
    }
}
