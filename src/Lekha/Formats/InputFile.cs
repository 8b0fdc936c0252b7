using System.Text;

namespace Lekha.Formats;

/// <summary>An open input whose first bytes are known, so that its format can be told before it is read. Read it once.</summary>
internal sealed class InputFile
{
    private const int HeadSize = 64 * 1024;

    private readonly byte[] head;

    public InputFile(Stream stream, string name, string? path = null)
    {
        (Name, Path) = (name, path);
        var buffer = new byte[HeadSize];
        head = buffer[..stream.ReadAtLeast(buffer, HeadSize, throwOnEndOfStream: false)];
        Content = new PrefixedStream(head, stream);
        var (encoding, markLength) = TextDecoding.Detect(head);
        HeadText = (encoding ?? Encoding.UTF8).GetString(head.AsSpan(markLength)).TrimStart();
    }

    /// <summary>What to call the input in a message.</summary>
    public string Name { get; }

    /// <summary>Where it is on disk, if it is a file there.</summary>
    public string? Path { get; }

    public ReadOnlySpan<byte> Head => head;

    /// <summary>The head as text, without the white space at its start.</summary>
    public string HeadText { get; }

    /// <summary>All the bytes, the head included.</summary>
    public Stream Content { get; }

    /// <summary>Opens a file, and words the reason for a user when that fails.</summary>
    public static FileStream OpenRead(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause =
                Directory.Exists(path) ? "this is a folder, not a file"
                : error is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "no such file"
                : error is UnauthorizedAccessException ? "permission to read it is denied"
                : error.Message;
            throw new InvalidInputException(cause, error);
        }
    }

    public byte[] ReadBytes() => Limits.ReadAll(Content);

    public string ReadText() => TextDecoding.Decode(Limits.ReadAll(AsUtf8()));

    /// <summary>Each line as UTF-8, with its number from 1. Only one line is held at a time.</summary>
    public IEnumerable<(int Number, byte[] Text)> ReadLines() =>
        TextDecoding.SplitLines(AsUtf8()).Select((line, index) => (index + 1, TextDecoding.Repair(line)));

    private Stream AsUtf8()
    {
        var (encoding, markLength) = TextDecoding.Detect(head);
        Content.ReadExactly(new byte[markLength]);
        return encoding is null ? Content : Encoding.CreateTranscodingStream(Content, encoding, new UTF8Encoding(), leaveOpen: true);
    }

    private sealed class PrefixedStream(byte[] prefix, Stream rest) : ForwardStream
    {
        private int used;

        public override int Read(Span<byte> buffer)
        {
            var count = Math.Min(buffer.Length, prefix.Length - used);
            prefix.AsSpan(used, count).CopyTo(buffer);
            used += count;
            return count > 0 || prefix.Length < HeadSize ? count : rest.Read(buffer);
        }
    }
}
