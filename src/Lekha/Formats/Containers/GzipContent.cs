using System.Buffers.Binary;
using System.IO.Compression;

namespace Lekha.Formats;

/// <summary>Unpacks gzip data, and refuses data that is cut short or unpacks without end; the framework's stream does neither.</summary>
internal sealed class GzipContent : ForwardStream
{
    private readonly Counter packed;
    private readonly GZipStream gzip;
    private long unpacked;

    public GzipContent(Stream source)
    {
        packed = new Counter(source);
        gzip = new GZipStream(packed, CompressionMode.Decompress);
    }

    public static ReadOnlySpan<byte> Signature => [0x1F, 0x8B];

    public override int Read(Span<byte> buffer)
    {
        var count = gzip.Read(buffer);
        unpacked += count;
        if (unpacked > Math.Max(Limits.LargestFile, Limits.LargestPackingRatio * packed.Count))
        {
            throw Limits.TooLarge();
        }

        // Whole data ends with the size of its last member. Cut data ends with four arbitrary bytes, nearly always a larger number.
        return count == 0 && buffer.Length > 0 && (packed.Count < 18 || packed.LastFourBytes > unpacked)
            ? throw new InvalidInputException("the gzip data is cut short")
            : count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            gzip.Dispose();
        }

        base.Dispose(disposing);
    }

    private sealed class Counter(Stream source) : ForwardStream
    {
        private uint tail;

        public long Count { get; private set; }

        public uint LastFourBytes => BinaryPrimitives.ReverseEndianness(tail);

        public override int Read(Span<byte> buffer)
        {
            var count = source.Read(buffer);
            foreach (var value in buffer[Math.Max(count - 4, 0)..count])
            {
                tail = tail << 8 | value;
            }

            Count += count;
            return count;
        }
    }
}
