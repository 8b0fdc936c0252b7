using System.IO.Compression;
using System.Text;
using static System.FormattableString;

namespace Lekha.Documents;

/// <summary>Writes the objects of a PDF (ISO 32000-1, section 7.5) straight to a stream, so that no page is held longer than it takes to write.</summary>
internal sealed class PdfFile
{
    private readonly Stream stream;
    private readonly List<long> offsets = [];
    private long position;

    public PdfFile(Stream stream)
    {
        this.stream = stream;
        Write("%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n");
    }

    /// <summary>The number of an object that will be written later.</summary>
    public int Reserve()
    {
        offsets.Add(0);
        return offsets.Count;
    }

    /// <summary>Writes a dictionary, and returns its number.</summary>
    public int Add(string entries, int? reserved = null) => Add(reserved, () => Write($"<<{entries}>>"));

    /// <summary>Writes a stream that is already encoded as its entries say.</summary>
    public int AddEncoded(string entries, byte[] data) => Add(null, () =>
        {
            Write(Invariant($"<<{entries}/Length {data.Length}>>\nstream\n"));
            Write(data);
            Write("\nendstream");
        });

    public int AddStream(byte[] data, string entries = "")
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(data);
        }

        return AddEncoded(entries + "/Filter/FlateDecode", packed.ToArray());
    }

    public void Finish(int catalog)
    {
        var table = position;
        Write(Invariant($"xref\n0 {offsets.Count + 1}\n0000000000 65535 f \n"));
        offsets.ForEach(offset => Write(Invariant($"{offset:D10} 00000 n \n")));
        Write(Invariant($"trailer\n<</Size {offsets.Count + 1}/Root {catalog} 0 R>>\nstartxref\n{table}\n%%EOF\n"));
    }

    private int Add(int? reserved, Action writeBody)
    {
        var number = reserved ?? Reserve();
        offsets[number - 1] = position;
        Write(Invariant($"{number} 0 obj\n"));
        writeBody();
        Write("\nendobj\n");
        return number;
    }

    private void Write(string text) => Write(Encoding.Latin1.GetBytes(text));

    private void Write(byte[] bytes)
    {
        stream.Write(bytes);
        position += bytes.Length;
    }
}
