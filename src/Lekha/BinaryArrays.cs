using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lekha;

/// <summary>Counted arrays and lists inside a <see cref="ModelFile"/>. Numbers are little-endian, as on every platform of .NET.</summary>
internal static class BinaryArrays
{
    public static void WriteArray<T>(this BinaryWriter writer, T[] values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        var values = new T[ReadCount(reader, Unsafe.SizeOf<T>())];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> writeItem)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            writeItem(item);
        }
    }

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> readItem) =>
        [.. Enumerable.Range(0, ReadCount(reader, 1)).Select(_ => readItem())];

    private static int ReadCount(BinaryReader reader, int itemSize)
    {
        var count = reader.ReadInt32();
        return count >= 0 && (long)count * itemSize <= reader.BaseStream.Length - reader.BaseStream.Position
            ? count
            : throw new EndOfStreamException();
    }
}
