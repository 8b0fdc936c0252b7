using System.Globalization;
using System.Text;
using Lekha.Documents;

namespace Lekha.Tests.Formats;

public class FormatTests
{
    [Theory]
    [MemberData(nameof(SyntheticFiles.Names), MemberType = typeof(SyntheticFiles))]
    public void Each_format_gives_its_pages_in_order_with_only_the_writing(string name) =>
        Assert.Equal(SyntheticFiles.All[name].Pages, Inks.Open(SyntheticFiles.All[name].Content).Select(page => page.Writing.Points()));

    [Theory]
    [InlineData("xournal")]
    [InlineData("rnote")]
    [InlineData("obsidian packed")]
    [InlineData("svg")]
    [InlineData("rm 6")]
    [InlineData("pptx")]
    [InlineData("docx")]
    public void Typed_text_is_kept(string name) =>
        Assert.Contains("typed & kept", Inks.English.Read(Inks.Open(SyntheticFiles.All[name].Content)[0].Writing).Text.Split('\n'));

    [Fact]
    public void Typed_text_stands_in_its_place_among_the_writing()
    {
        var ink = new Ink(Inks.Write("first line\n\nlast line").Strokes) { Typed = [TypedText.At("typed", 0, Scribe.LinePitch, 30)] };
        Assert.Equal("first line\ntyped\nlast line", Inks.English.Read(ink).Text);
    }

    [Theory]
    [InlineData("jsonl")]
    [InlineData("inkml")]
    [InlineData("rows")]
    [InlineData("xournal")]
    [InlineData("obsidian packed")]
    [InlineData("signature_pad")]
    [InlineData("svc")]
    [InlineData("unipen")]
    [InlineData("zinnia")]
    public void A_text_format_reads_the_same_however_it_was_saved(string name)
    {
        var (text, pages) = (Encoding.UTF8.GetString(SyntheticFiles.All[name].Content), SyntheticFiles.All[name].Pages);
        byte[][] variants =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n"))],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            Encoding.BigEndianUnicode.GetBytes(text),
            Encoding.UTF8.GetBytes($"\n\n{text}\n\n".ReplaceLineEndings("\r")),
            Inks.Gzip(Encoding.UTF8.GetBytes(text)),
        ];
        Assert.All(variants, content => Assert.Equal(pages, Inks.Open(content).Select(page => page.Writing.Points())));
    }

    [Theory]
    [InlineData("1 2 1\n3 4 1\n3 4 0\n5 6 1\n7 8 1")]
    [InlineData("1\t2\t0\n3\t4\t0\n3\t4\t1\n5\t6\t0\n7\t8\t0")]
    [InlineData("My pen log\n\nPEN;Y;X\n1;2,0;1,0\n1;4,0;3,0\n;;\n0;4,0;3,0\n1;6,0;5,0\n1;8,0;7,0")]
    [InlineData("\"x\",\"y\",\"state\"\n1,2,down\n3,4,down\n3,4,up\n5,6,Down\n7,8,DOWN")]
    [InlineData("x,y,stroke\n1,2,a\n3,4,a\n5,6,b\n7,8,b")]
    [InlineData("1 2\n3 4\n\n5 6\n7 8")]
    [InlineData("```\n(1, 2)\n(3, 4)\n\n(5, 6)\n(7, 8)\n```")]
    public void Rows_are_read_as_people_save_them(string text) => Assert.Equal(SyntheticFiles.Two, Inks.OpenInk(text).Points());

    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("#N/A")]
    [InlineData("(1.5)")]
    public void A_cell_that_is_no_plain_number_is_named(string cell) =>
        Assert.Contains($"line 3: \"{cell}\" is not a number", Inks.Fault(Encoding.UTF8.GetBytes($"x,y,pen\n1,2,1\n{cell},4,1\n5,6,1")));

    [Fact]
    public void A_stray_byte_leaves_the_rest_of_the_text_whole() =>
        Assert.Equal("café ক é", Lekha.Formats.TextDecoding.Decode([.. "café ক "u8, 0xE9]));

    [Fact]
    public void Rows_that_could_mean_either_pen_state_name_the_flag_that_settles_it()
    {
        using var sandbox = new Sandbox();
        var path = sandbox.Save("pen.txt", string.Concat(Enumerable.Range(0, 20).Select(i => $"{i} {i} {(i is >= 6 and < 12 ? 1 : 0)}\n")));
        sandbox.Lekha("convert", path, "-o", "-").Failed("--pen-down");
        Assert.Equal(2, sandbox.Lekha("convert", path, "-o", "-", "--pen-down", "0").JsonLines[0].GetProperty("strokes").GetArrayLength());
    }

    [Fact]
    public void InkML_second_differences_and_repeats_are_decoded() =>
        Assert.Equal("10,20 11,22 13,24 16,26", Inks.OpenInk("<ink><trace>10 20, '1'2, \"1\"0, 1 0</trace></ink>").Points());

    [Fact]
    public void A_legacy_code_page_is_read_as_Windows_1252() =>
        Assert.Equal("café", Inks.Open(Encoding.Latin1.GetBytes("""{"label":"café","strokes":[[[1,2]]]}"""))[0].Label);

    [Fact]
    public void An_SVG_arc_ends_where_it_should_and_bulges_the_right_way()
    {
        var arc = Inks.Path("M0 0A5 5 0 0110 0");
        Assert.Equal((0, -5, 10), (arc.Box.Left, Math.Round(arc.Box.Top, 2), arc.Box.Right));
    }

    [Theory]
    [InlineData(".jsonl")]
    [InlineData(".inkml")]
    [InlineData(".txt")]
    public void Converting_keeps_every_point_with_its_time_and_pressure(string ending)
    {
        using var sandbox = new Sandbox();
        sandbox.Lekha("convert", Places.Sample("note.inkml"), "-o", sandbox.PathOf("out" + ending)).Succeeded();
        Assert.Equal(
            InkFile.Load(Places.Sample("note.inkml")).Strokes.Select(stroke => stroke.Points.ToArray()),
            InkFile.Load(sandbox.PathOf("out" + ending)).Strokes.Select(stroke => stroke.Points.ToArray())
        );
    }

    [Fact]
    public void UNIPEN_includes_are_found_in_the_release_and_nowhere_else()
    {
        using var sandbox = new Sandbox();
        sandbox.Save("set/include/a/pen.dat", ".PEN_DOWN\n1 -2\n");
        sandbox.Save("secret.dat", ".PEN_DOWN\n1 -2\n");
        string Segments(string include) =>
            sandbox.Save("set/data/1/a/words.dat", $".INCLUDE a/lost.doc\n.INCLUDE {include}\n.SEGMENT WORD 0 OK \"a\"\n");
        Assert.Equal("1,2", InkFile.Load(Segments("a/pen.dat")).Points());
        Assert.Contains("outside", Assert.Throws<InvalidInputException>(() => InkFile.Load(Segments("../../../../secret.dat"))).Message);
        Assert.Contains(
            "outside",
            Assert.Throws<InvalidInputException>(() => InkFile.Load(Segments(sandbox.PathOf("secret.dat")))).Message
        );
        Assert.Contains("includes itself", Assert.Throws<InvalidInputException>(() => InkFile.Load(Segments("words.dat"))).Message);
        Assert.Contains("a/gone.dat", Assert.Throws<InvalidInputException>(() => InkFile.Load(Segments("a/gone.dat"))).Message);
    }

    [Theory]
    [InlineData("excalidraw")]
    [InlineData("inkml")]
    [InlineData("remarkable")]
    [InlineData("rnote")]
    [InlineData("signature_pad")]
    [InlineData("svc")]
    [InlineData("unipen")]
    [InlineData("xournal")]
    [InlineData("zinnia")]
    public void Real_files_have_their_known_strokes_and_points(string format)
    {
        // The known counts of these include highlighters, erasers, or pen data that no segment refers to.
        var withoutThose = new Dictionary<string, string>
        {
            ["v6_colors.rm"] = "19 1106",
            ["strokes.xopp"] = "7 1122",
            ["eng17.segments.dat"] = "117 14666",
        };
        var rows = File.ReadLines(Places.Shared($"formats/{format}/expected.tsv")).Select(line => line.Split('\t')).ToList();
        var column = Array.IndexOf(rows[0], "strokes");
        Assert.All(rows.Skip(1), row =>
        {
            var strokes = DocumentFile
                .LoadAll(Places.Shared($"formats/{format}/{row[0]}"))
                .SelectMany(sample => ((Ink)sample.Writing).Strokes)
                .ToList();
            Assert.Equal(
                withoutThose.GetValueOrDefault(row[0], $"{row[column]} {row[column + 1]}"),
                string.Create(CultureInfo.InvariantCulture, $"{strokes.Count} {strokes.Sum(stroke => stroke.Points.Length)}")
            );
        });
    }

    [Theory]
    [InlineData("inkml/powerpoint_ink1.xml", "The quick brown\nfox jumped.")]
    [InlineData("inkml/office_ink1.xml", "This is a test\nBlue")]
    [InlineData("remarkable/v5_added_note_page.rm", "Added note page")]
    [InlineData("unipen/aksr134.segments.dat", "That means huge travel bills.")]
    public void Real_notes_are_read(string file, string text) =>
        Assert.Equal(text, Inks.English.Read(InkFile.Load(Places.Shared($"formats/{file}"))).Text);
}
