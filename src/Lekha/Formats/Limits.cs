namespace Lekha.Formats;

/// <summary>What the readers refuse. docs/formats.md states these to users.</summary>
internal static class Limits
{
    /// <summary>Bytes, after unpacking, of a file that is read whole, or of one line of a file that is read by lines.</summary>
    public const int LargestFile = 256 << 20;

    /// <summary>A file that is read by lines may unpack to more than <see cref="LargestFile"/>, up to this many times its size.</summary>
    public const int LargestPackingRatio = 100;

    /// <summary>Levels of XML or JSON.</summary>
    public const int DeepestNesting = 128;

    /// <summary>Levels of compression, one inside another.</summary>
    public const int DeepestPacking = 2;

    public static InvalidInputException TooLarge() => new($"the content is larger than the limit of {LargestFile >> 20} MB");

    public static byte[] ReadAll(Stream stream)
    {
        using var all = new MemoryStream();
        var buffer = new byte[64 * 1024];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            all.Write(buffer, 0, all.Length + count <= LargestFile ? count : throw TooLarge());
        }

        return all.ToArray();
    }
}
