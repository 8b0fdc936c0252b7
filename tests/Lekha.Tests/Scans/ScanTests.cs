using Lekha.Documents;
using Lekha.Tests.Documents;

namespace Lekha.Tests.Scans;

public class ScanTests
{
    private const string Text = "the quick brown dog\njumps over a gate\nand runs home";

    private static readonly Ink Ink = Inks.Write(Text);

    [Fact]
    public void A_ruled_sheet_on_a_desk_is_read_with_boxes_in_the_photo()
    {
        var page = Inks.English.Read(DocumentFile.LoadAll(Places.Sample("photo.png")).Single().Writing);
        Assert.Equal(Inks.Note, page.Text);
        var box = page.Lines[0].Words[0].Box;
        Assert.Equal([165, 143, 342, 222], new[] { box.Left, box.Top, box.Right, box.Bottom }, (expected, actual) =>
            Math.Abs(expected - actual) < 12
        );
    }

    [Theory]
    [InlineData(0.6f, 1.2f, 0)]
    [InlineData(5, 14, 0)]
    [InlineData(1, 2.6f, -12)]
    public void Size_pen_and_slope_do_not_matter(float scale, float pen, double degrees) =>
        Assert.Equal(Text, Inks.English.Read(Scribe.Draw(Ink.Turned(degrees), scale, pen)).Text);

    [Fact]
    public void Chalk_on_a_dark_board_is_read() => Assert.Equal(Text, Inks.English.Read(Scribe.Draw(Ink).Inverted()).Text);

    [Fact]
    public void Squared_paper_is_read()
    {
        var plain = Scribe.Draw(Ink, 1.5f, 3.5f, 120);
        byte[] squared =
        [
            .. plain.Pixels.Select(
                (level, i) => i % plain.Width % 35 == 0 || i / plain.Width % 35 == 0 ? Math.Min(level, (byte)170) : level
            ),
        ];
        Assert.Equal(Text, Inks.English.Read(new GrayImage(plain.Width, plain.Height, squared)).Text);
    }

    [Fact]
    public void Lines_that_touch_are_parted() =>
        Assert.Equal(
            "going up every day\nthe hill behind the old mill",
            Inks.English.Read(
                Scribe.Draw(Inks.Write("going up every day").And(Inks.Write("the hill behind the old mill", 2).Moved(0, 52)))
            ).Text
        );

    [Fact]
    public void A_blank_page_with_grain_a_shadow_and_dust_gives_no_text()
    {
        var random = new Random(1);
        byte[] pixels =
        [
            .. Enumerable.Range(0, 900 * 1200).Select(i => (byte)(i % 99_991 == 0 ? 40 : 150 + i % 900 / 10 + random.Next(-8, 8))),
        ];
        Assert.Equal("", Inks.English.Read(new GrayImage(900, 1200, pixels)).Text);
    }

    [Theory]
    [MemberData(nameof(ImageFiles.Names), MemberType = typeof(ImageFiles))]
    public void Every_kind_of_image_file_reads_the_same(string kind) =>
        Assert.Equal(
            kind is "tiff" or "pdf" ? [Text, Text] : [Text],
            Inks.Open(ImageFiles.Encode(kind, Scribe.Draw(Ink))).Select(page => Inks.English.Read(page.Writing).Text)
        );

    [Fact]
    public void The_debug_flag_saves_the_clean_page_and_each_line()
    {
        using var sandbox = new Sandbox();
        sandbox.Lekha("read", Places.Sample("photo.png"), "--debug", sandbox.PathOf("seen")).Succeeded();
        Assert.Equal(
            [false, true, true, true],
            Directory.GetFiles(sandbox.PathOf("seen")).Order().Select(path => DocumentFile.LoadAll(path).Single().Writing.Box.Height == 40)
        );
    }
}
