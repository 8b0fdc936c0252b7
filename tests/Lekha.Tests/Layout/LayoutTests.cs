namespace Lekha.Tests.Layout;

public class LayoutTests
{
    private static readonly Ink Note = Inks.Write(Inks.Note);

    [Theory]
    [InlineData(-20)]
    [InlineData(7)]
    public void A_sloping_page_is_read_in_order(double degrees) => Assert.Equal(Inks.Note, Read(Note.Turned(degrees)));

    [Fact]
    public void Descenders_may_reach_into_the_next_line() =>
        Assert.Equal(
            "going up gently\nthe little hill",
            Read(Inks.Write("going up gently").And(Inks.Write("the little hill", 2).Moved(0, 46)))
        );

    [Fact]
    public void Lines_may_differ_in_size() =>
        Assert.Equal(
            "Shopping\nbread and milk\nsome apples",
            Read(Inks.Write("Shopping").Moved(0, 0, 2.5).And(Inks.Write("bread and milk\nsome apples").Moved(0, 170, 0.7)))
        );

    [Fact]
    public void Dots_and_crossings_may_come_last() =>
        Assert.Equal(Inks.Note, Read(new Ink(Note.Strokes.OrderBy(stroke => stroke.Box.Height < 6))), ignoreCase: true);

    [Fact]
    public void A_word_may_be_added_later()
    {
        var late = Inks.English.Read(Note).Lines[0].Words[1].Strokes;
        Assert.Equal(Inks.Note, Read(Note.Subset(Enumerable.Range(0, Note.Strokes.Length).OrderBy(late.Contains))));
    }

    [Theory]
    [InlineData("M0 52L300 54")]
    [InlineData("M-30 -25H720V235H-30Z")]
    [InlineData("M0 300H700M0 300")]
    [InlineData("M900 200L950 20L1000 200L860 90L1040 90Z")]
    public void Underlines_boxes_and_drawings_are_not_text(string drawing) => Assert.Equal(Inks.Note, Read(Note.And(Inks.Path(drawing))));

    [Fact]
    public void Columns_are_read_one_after_the_other() =>
        Assert.Equal(
            "one apple\ntwo pears\nred wine\nblack tea",
            Read(Inks.Write("one apple\ntwo pears").And(Inks.Write("red wine\nblack tea").Moved(700, 0)))
        );

    private static string Read(Ink ink) => Inks.English.Read(ink).Text;
}
