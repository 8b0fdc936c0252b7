namespace Lekha.Neural;

/// <summary>One axis of a sliding window.</summary>
internal readonly record struct Window(int Size, int Stride = 1, int Padding = 0)
{
    public static Window Single => new(1);

    /// <summary>A window that keeps the length of its axis; <paramref name="size"/> is odd.</summary>
    public static Window Same(int size) => new(size, 1, size / 2);

    public static Window Read(BinaryReader reader) => new(reader.ReadByte(), reader.ReadByte(), reader.ReadByte());

    public int OutputLength(int inputLength) => (inputLength + 2 * Padding - Size) / Stride + 1;

    public void Write(BinaryWriter writer) => writer.Write([(byte)Size, (byte)Stride, (byte)Padding]);
}
