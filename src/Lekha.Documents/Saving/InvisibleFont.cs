using System.Buffers.Binary;
using System.Text;
using static System.FormattableString;

namespace Lekha.Documents;

/// <summary>
/// A PDF font in which every character is the same empty glyph. Text needs no shaping in it, so any script is stored in
/// logical order and copies out as the same Unicode.
/// </summary>
internal sealed class InvisibleFont
{
    /// <summary>In ems.</summary>
    public const double Advance = 0.5,
        Descent = 0.2;

    private readonly OrderedDictionary<Rune, int> codes = [];

    /// <summary>A text as a hexadecimal string of two-byte codes, which are handed out as characters first appear.</summary>
    public string Encode(string text) =>
        $"<{string.Concat(text.EnumerateRunes().Select(rune =>
        Invariant($"{(codes.TryGetValue(rune, out var code) ? code : codes.Count < ushort.MaxValue ? codes[rune] = codes.Count + 1 : 0):X4}")))}>";

    /// <summary>Call once, when all text has been encoded.</summary>
    public void Write(PdfFile pdf, int number)
    {
        var program = TrueType();
        var descriptor = pdf.Add(
            "/Type/FontDescriptor/FontName/Invisible/Flags 5/FontBBox[0 -200 500 800]/ItalicAngle 0/Ascent 800/Descent -200/CapHeight 800/StemV 80"
                + Invariant($"/FontFile2 {pdf.AddStream(program, Invariant($"/Length1 {program.Length}"))} 0 R")
        );
        var glyphs = pdf.AddStream([.. Enumerable.Range(0, 2 * codes.Count + 2).Select(i => (byte)(i % 2))]);
        var font = pdf.Add(
            "/Type/Font/Subtype/CIDFontType2/BaseFont/Invisible/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
                + Invariant($"/FontDescriptor {descriptor} 0 R/DW 500/CIDToGIDMap {glyphs} 0 R")
        );
        var unicode = pdf.AddStream(Encoding.ASCII.GetBytes(ToUnicode()));
        pdf.Add(
            Invariant(
                $"/Type/Font/Subtype/Type0/BaseFont/Invisible/Encoding/Identity-H/DescendantFonts[{font} 0 R]/ToUnicode {unicode} 0 R"
            ),
            number
        );
    }

    /// <summary>The fewest tables that a PDF asks of a TrueType font, for two glyphs without outlines. Values are 16-bit words.</summary>
    private static byte[] TrueType()
    {
        (string Tag, int[] Words)[] tables =
        [
            ("glyf", [0, 0]),
            ("head", [1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 3, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, -200, 500, 800, 0, 8, 2, 0, 0]),
            ("hhea", [1, 0, 800, -200, 0, 500, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 2]),
            ("hmtx", [500, 0, 500, 0]),
            ("loca", [0, 0, 0]),
            ("maxp", [1, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]),
        ];
        List<int> directory = [1, 0, tables.Length, 64, 2, 32],
            content = [];
        foreach (var (tag, words) in tables)
        {
            var checksum = words.Chunk(2).Aggregate(0, (sum, pair) => sum + (pair[0] << 16) + (ushort)pair.ElementAtOrDefault(1));
            directory.AddRange(
                tag[0] << 8 | tag[1],
                tag[2] << 8 | tag[3],
                checksum >> 16,
                checksum,
                0,
                12 + 16 * tables.Length + 2 * content.Count,
                0,
                2 * words.Length
            );
            content.AddRange([.. words, .. new int[words.Length % 2]]);
        }

        var bytes = new byte[2 * (directory.Count + content.Count)];
        foreach (var (i, word) in directory.Concat(content).Index())
        {
            BinaryPrimitives.WriteUInt16BigEndian(bytes.AsSpan(2 * i), (ushort)word);
        }

        return bytes;
    }

    private string ToUnicode()
    {
        var blocks = codes
            .Chunk(100)
            .Select(block =>
                Invariant($"{block.Length} beginbfchar\n")
                + string.Concat(
                    block.Select(entry =>
                        Invariant($"<{entry.Value:X4}> <{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(entry.Key.ToString()))}>\n")
                    )
                )
                + "endbfchar\n"
            );
        return "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
            + "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n"
            + string.Concat(blocks)
            + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }
}
