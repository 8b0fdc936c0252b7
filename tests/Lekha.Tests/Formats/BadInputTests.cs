using System.Text;
using Lekha.Documents;
using Lekha.Tests.Documents;

namespace Lekha.Tests.Formats;

public class BadInputTests
{
    [Theory]
    [InlineData("", "empty")]
    [InlineData("Dear diary, nothing happened.", "no format")]
    [InlineData("""{"strokes":[[[1,2],[3""", "cut short")]
    [InlineData("""{"strokes":[[[1,"NaN"]]]}""", "not a position")]
    [InlineData("""{"strokes":[[[1,1e300]]]}""", "not a position")]
    [InlineData("""{"strokes":[[[1,2,3,4,5,6,7,8]]]}""", "8 values")]
    [InlineData("<ink><trace>1 2, 3", "cut short")]
    [InlineData("""<!DOCTYPE ink [<!ENTITY a "1 2">]><ink><trace>&a;</trace></ink>""", "entities")]
    [InlineData("x y pen\n1 2 1\n3 oops 1", "line 3")]
    [InlineData("5\n1 2 10 0\n3 4 20 1\n", "promises 5 points")]
    [InlineData("""<svg><path d="M0 0L5 5Z"/></svg>""", "no stroked paths")]
    [InlineData("reMarkable .lines file, version=9          ", "version 9")]
    [InlineData("\0\0\0\u0018ftypheic\0\0\0\0", "export this one as JPEG")]
    [InlineData("%PDF-1.7\nnothing", "PDF is damaged")]
    public void A_bad_file_gets_its_name_and_the_cause(string content, string cause)
    {
        var message = Inks.Fault(Encoding.UTF8.GetBytes(content));
        Assert.StartsWith("test", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void Nesting_has_limits()
    {
        Assert.Contains(
            "nested deeper",
            Inks.Fault(Encoding.UTF8.GetBytes("<ink>" + string.Concat(Enumerable.Repeat("<traceGroup>", 100_000))))
        );
        Assert.Contains("times over", Inks.Fault(Inks.Gzip(Inks.Gzip(Inks.Gzip("1 2 1"u8.ToArray())))));
    }

    [Fact]
    public void Unpacked_size_has_a_limit()
    {
        var huge = new byte[257 << 20];
        Assert.Contains("limit of 256 MB", Inks.Fault(Inks.Zip(("content.xml", huge))));
        "<ink>"u8.CopyTo(huge);
        Assert.Contains("limit of 256 MB", Inks.Fault(Inks.Gzip(huge)));
    }

    [Fact]
    public void The_pixel_count_is_checked_before_decoding()
    {
        byte[] header =
        [
            .. "BM"u8,
            .. new int[] { 54, 0, 54, 40, 30_000, 30_000, 1 | 24 << 16, 0, 0, 0, 0, 0, 0 }.SelectMany(BitConverter.GetBytes),
        ];
        Assert.Contains("limit is 250 megapixels", Inks.Fault(header));
    }

    [Theory]
    [InlineData("xournal gzipped")]
    [InlineData("rmdoc")]
    [InlineData("rm 5")]
    [InlineData("rm 6")]
    [InlineData("obsidian packed")]
    public void A_truncated_file_is_never_taken_for_a_whole_one(string name) =>
        Assert.Contains("cut short", Inks.Fault(SyntheticFiles.All[name].Content[..^9]));

    [Theory]
    [MemberData(nameof(SyntheticFiles.Names), MemberType = typeof(SyntheticFiles))]
    public void A_mutated_note_is_read_or_refused(string name) => Mutate(SyntheticFiles.All[name].Content, 600);

    [Theory]
    [MemberData(nameof(ImageFiles.Names), MemberType = typeof(ImageFiles))]
    public void A_mutated_image_is_read_or_refused(string name) =>
        Mutate(ImageFiles.Encode(name, Scribe.Draw(Inks.Write("l"), 0.4f, margin: 3)), name == "pdf" ? 12 : 150);

    /// <summary>Any exception but the documented one fails the test.</summary>
    private static void Mutate(byte[] original, int times)
    {
        string[] tokens =
        [
            "-",
            "1e999",
            "NaN",
            "null",
            "[",
            "]",
            "\"",
            "<",
            "{}",
            "\n",
            "99999999999",
            "\\ud800",
            " ",
            "\u00FF\u00FF\u00FF\u007F",
        ];
        var (random, refused, reader) = (new Random(original.Length), 0, DocumentFile.ReaderUpTo(1_000_000));
        for (var i = 0; i < times; i++)
        {
            var (bytes, at) = (original.ToList(), random.Next(original.Length));
            bytes.RemoveRange(
                at,
                Math.Min(
                    i % 8 == 0 ? bytes.Count
                        : i % 4 == 0 ? random.Next(40)
                        : i % 4 == 1 ? 0
                        : 1,
                    bytes.Count - at
                )
            );
            bytes.InsertRange(
                at,
                i % 4 == 0 ? []
                    : i % 4 == 3 ? [(byte)random.Next(256)]
                    : Encoding.Latin1.GetBytes(tokens[random.Next(tokens.Length)])
            );
            try
            {
                reader.Read(new MemoryStream([.. bytes]), "test").Take(3).ToList().ForEach(page => Inks.English.Read(page.Load().Writing));
            }
            catch (InvalidInputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, times);
    }
}
