using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Lekha.Formats;

/// <summary>Text as people save it: UTF-8, UTF-16 or UTF-32 with or without a mark, or Windows-1252; with any line ending.</summary>
internal static class TextDecoding
{
    private static Encoding Legacy => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The encoding, or null for one byte a unit, and the length of the byte-order mark.</summary>
    public static (Encoding? Encoding, int MarkLength) Detect(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, 0xEF, 0xBB, 0xBF, ..] => (null, 6),
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [> 0, 0, > 0, 0, ..] => (Encoding.Unicode, 0),
            [0, > 0, 0, > 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => (null, 0),
        };

    public static string Decode(byte[] bytes) => Encoding.UTF8.GetString(Repair(bytes));

    /// <summary>Valid UTF-8: bytes that are not already so are taken as Windows-1252.</summary>
    public static byte[] Repair(byte[] bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return bytes;
        }

        // Byte by byte, so that one stray byte does not garble the UTF-8 around it.
        var (repaired, legacy) = (
            new ArrayBufferWriter<byte>(bytes.Length),
            Legacy.GetChars([.. Enumerable.Range(0, 256).Select(code => (byte)code)])
        );
        for (int at = 0, length; at < bytes.Length; at += length)
        {
            if (Rune.DecodeFromUtf8(bytes.AsSpan(at), out var rune, out length) != OperationStatus.Done)
            {
                (rune, length) = (new Rune(legacy[bytes[at]]), 1);
            }

            repaired.Advance(rune.EncodeToUtf8(repaired.GetSpan(rune.Utf8SequenceLength)));
        }

        return repaired.WrittenSpan.ToArray();
    }

    public static IEnumerable<byte[]> SplitLines(Stream utf8)
    {
        var (line, buffer, afterReturn) = (new ArrayBufferWriter<byte>(), new byte[64 * 1024], false);
        for (int count; (count = utf8.Read(buffer)) > 0;)
        {
            for (var start = 0; start < count;)
            {
                var length = buffer.AsSpan(start, count - start).IndexOfAny((byte)'\n', (byte)'\r');
                var end = length < 0 ? count : start + length;
                line.Write(line.WrittenCount + end - start <= Limits.LargestFile ? buffer.AsSpan(start..end) : throw Limits.TooLarge());
                if (length >= 0 && !(afterReturn && length == 0 && buffer[end] == '\n'))
                {
                    yield return line.WrittenSpan.ToArray();
                    line.ResetWrittenCount();
                }

                (afterReturn, start) = (length >= 0 && buffer[end] == '\r', end + 1);
            }
        }

        if (line.WrittenCount > 0)
        {
            yield return line.WrittenSpan.ToArray();
        }
    }
}
