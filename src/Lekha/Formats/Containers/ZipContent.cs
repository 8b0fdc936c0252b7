using System.IO.Compression;

namespace Lekha.Formats;

/// <summary>The entries of a zip archive, within a limit on all that is unpacked. Nothing is written to disk.</summary>
internal sealed class ZipContent : IDisposable
{
    private const int MostEntries = 100_000;

    private static readonly uint[] CrcTable =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(value => Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => crc >> 1 ^ (crc & 1) * 0xEDB88320)),
    ];

    private readonly ZipArchive archive;
    private readonly Dictionary<string, ZipArchiveEntry> entries = new(StringComparer.OrdinalIgnoreCase);
    private long allowance;

    public ZipContent(byte[] bytes)
    {
        archive = new ZipArchive(new MemoryStream(bytes));
        allowance = Math.Max(Limits.LargestFile, (long)Limits.LargestPackingRatio * bytes.Length);
        foreach (
            var entry in archive.Entries.Count <= MostEntries
                ? archive.Entries
                : throw new InvalidInputException($"the archive has more than the limit of {MostEntries} entries")
        )
        {
            entries[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }
    }

    public static ReadOnlySpan<byte> Signature => "PK\u0003\u0004"u8;

    /// <summary>With page2 before page10.</summary>
    public IEnumerable<string> Names =>
        entries
            .Keys.Where(name => !name.StartsWith("__MACOSX/", StringComparison.Ordinal))
            .OrderBy(name => name.Length)
            .ThenBy(name => name, StringComparer.Ordinal);

    public bool Has(string name) => entries.ContainsKey(name);

    public byte[] Bytes(string name)
    {
        var entry = entries.GetValueOrDefault(name) ?? throw new InvalidInputException($"the archive lacks {name}");
        if (entry.IsEncrypted || entry.Length > Limits.LargestFile || (allowance -= entry.Length) < 0)
        {
            throw entry.IsEncrypted ? new InvalidInputException("the archive is encrypted") : Limits.TooLarge();
        }

        using var stream = entry.Open();
        var bytes = Limits.ReadAll(stream);
        return ~bytes.Aggregate(uint.MaxValue, (crc, value) => CrcTable[(byte)(crc ^ value)] ^ crc >> 8) == entry.Crc32
            ? bytes
            : throw new InvalidInputException($"{name} in the archive is damaged");
    }

    public string Text(string name) => new InputFile(new MemoryStream(Bytes(name)), name).ReadText();

    public void Dispose() => archive.Dispose();
}
