using System.Text;

namespace Lekha.Tests.Formats;

/// <summary>A small synthetic file of each format, with the points that each of its pages holds.</summary>
internal static class SyntheticFiles
{
    public const string Two = "1,2 3,4 | 5,6 7,8";

    private const string InkML = """<ink xmlns="http://www.w3.org/2003/InkML"><trace>0 0, 100 100</trace></ink>""";

    private const string Xournal = """
        <xournal><page><layer><stroke tool="pen" width="1">1 2 3 4</stroke><stroke tool="highlighter">0 0 9 9</stroke></layer>
        <layer><stroke tool="eraser">0 0 9 9</stroke><stroke tool="pen">5 6 7 8</stroke><text x="1" y="20" size="12">typed &amp; kept</text></layer></page>
        <page><layer/></page></xournal>
        """;

    private const string Excalidraw = """
        {"type":"excalidraw","elements":[{"type":"freedraw","x":1,"y":2,"points":[[0,0],[2,2]]},{"type":"freedraw","isDeleted":true,"points":[[9,9]]},
        {"type":"freedraw","x":5,"y":6,"angle":3.14159265,"points":[[2,2],[0,0]]},{"type":"text","x":0,"y":20,"text":"typed & kept"}]}
        """;

    /// <summary><see cref="Excalidraw"/>, packed by lz-string 1.5.</summary>
    private const string PackedExcalidraw =
        "N4IgLgngDgpiBcIYA8DGBDANgSwCYCd0B3EAGiUxgFsYA7MAZwQG1RJYEQAzfGGA4mRDIEARnIQEAJnJQA9tnpN4zZgAZSagLqlmMqVq0BfUm2"
        + "hxEPPgJLlsDACIxKYfgjD4ArjFkKlLZgBOUkDDEwAoMw5LXn5CW2EEAFYJBAA2cnRaAHNKBABmADpRABZRJMCpNJSQeUVGAP0ddU0w03BzTldk"
        + "MCEReA0QSXgpQe7exHZ+AAIAMmmAaxgoXqNjIA==";

    public static Dictionary<string, (byte[] Content, string[] Pages)> All { get; } =
        new()
        {
            ["jsonl"] = (Bytes("""{"strokes":[[[1,2],[3,4]],[[5,6],[7,8]]],"other":{"a":[1]}}""" + "\n" + """{"strokes":[]}"""), [Two, ""]),
            ["inkml"] = (
                Bytes(
                    """<ink><traceFormat><channel name="Y"/><channel name="X"/></traceFormat><trace>2 1, '2'2</trace><trace>6 5,8 7</trace></ink>"""
                ),
                [Two]
            ),
            ["rows"] = (Bytes("x y pen\n1 2 1\n3 4 1\n3 4 0\n5 6 1\n7 8 1\n"), [Two]),
            ["xournal"] = (Bytes(Xournal), [Two, ""]),
            ["xournal gzipped"] = (Inks.Gzip(Bytes(Xournal)), [Two, ""]),
            ["xournal zipped"] = (Inks.Zip(("mimetype", "application/xournal++"), ("content.xml", Xournal)), [Two, ""]),
            ["rnote"] = (
                Inks.Gzip(
                    Bytes(
                        """
                        {"version":"0.9.4","data":{"engine_snapshot":{"stroke_components":[{"value":null},
                        {"value":{"brushstroke":{"path":{"start":{"pos":[5,6]},"segments":[{"cubbezto":{"cp1":[0,0],"cp2":[0,0],"end":{"pos":[7,8]}}}]}}}},
                        {"value":{"brushstroke":{"path":[{"line":{"start":{"pos":[1,2]},"end":{"pos":[3,4]}}}]}}},
                        {"value":{"textstroke":{"text":"typed & kept","transform":{"affine":[1,0,0,0,1,0,0,20,1]}}}}],
                        "chrono_components":[{"value":null},{"value":{"t":9}},{"value":{"t":2}},{"value":{"t":3}}]}}}
                        """
                    )
                ),
                [Two]
            ),
            ["excalidraw"] = (Bytes(Excalidraw), [Two]),
            ["obsidian"] = (Bytes($"---\nexcalidraw-plugin: parsed\n---\n# Drawing\n```json\n{Excalidraw}\n```\n%%"), [Two]),
            ["obsidian packed"] = (
                Bytes(
                    $"---\nexcalidraw-plugin: parsed\n---\n## Drawing\n```compressed-json\n{PackedExcalidraw.Insert(64, "\n\n")}\n```\n%%"
                ),
                [Two]
            ),
            ["signature_pad"] = (
                Bytes(
                    """
                    [{"points":[{"x":1,"y":2,"time":0},{"x":3,"y":4,"time":9}]},{"compositeOperation":"destination-out","points":[{"x":0,"y":0}]},[{"x":5,"y":6},{"x":7,"y":8}]]
                    """
                ),
                [Two]
            ),
            ["svc"] = (Bytes("4\n1 -2 10 0\n3 -4 20 1\n5 -6 30 0\n7 -8 40 1\n"), [Two]),
            ["unipen"] = (
                Bytes(
                    ".COORD Y X\n.SEGMENT WORD 0-2 OK \"ab\"\n.SEGMENT WORD 2:1-2:1 OK \"c\"\n.PEN_DOWN\n-2 1\n-4 3\n.PEN_UP\n0 0\n.PEN_DOWN\n-6 5\n-8 7\n.PEN_UP\n"
                ),
                [Two, "7,8"]
            ),
            ["zinnia"] = (
                Bytes("(character (value a)(width 9)(height 9)(strokes ((1 2)(3 4))((5 6)(7 8))))\n(character (strokes ((1 1))))"),
                [Two, "1,1"]
            ),
            ["svg"] = (
                Bytes(
                    """
                    <svg xmlns="http://www.w3.org/2000/svg"><defs><path d="M0 0L9 9" stroke="red"/></defs><g stroke="#000" transform="translate(1 2) scale(2)">
                    <path d="m0 0 1 1"/><path d="M0 0L9 9" style="stroke-opacity:.3"/><path d="M0 0L9 9" display="none"/><polyline points="2,2 3,3"/>
                    <text y="20">typed &amp; kept</text></g></svg>
                    """
                ),
                [Two]
            ),
            ["rm 5"] = (RemarkableFiles.Version5, [Two]),
            ["rm 6"] = (RemarkableFiles.Version6, [Two]),
            ["rmdoc"] = (
                Inks.Zip(
                    (
                        "n.content",
                        """{"cPages":{"pages":[{"id":"a","idx":{"value":"bc"}},{"id":"b","idx":{"value":"ba"}},{"id":"c","idx":{"value":"bb"},"deleted":{"value":1}}]}}"""
                    ),
                    ("n/a.rm", RemarkableFiles.Version6),
                    ("n/c.rm", RemarkableFiles.Version5)
                ),
                ["", Two]
            ),
            ["pptx"] = (
                Inks.Zip(
                    (
                        "ppt/presentation.xml",
                        """<presentation xmlns:r="r"><sldId id="1" r:id="b"/><sldId id="2" r:id="a"/></presentation>"""
                    ),
                    ("ppt/_rels/presentation.xml.rels", """<R><r Id="a" Target="slides/1.xml"/><r Id="b" Target="slides/2.xml"/></R>"""),
                    ("ppt/slides/1.xml", "<sld/>"),
                    (
                        "ppt/slides/2.xml",
                        $"""<sld xmlns:r="r">{Placed(1, 2)}<Fallback>{Placed(0, 0)}</Fallback>{Placed(5, 6)}<sp><p><t>typed &amp; kept</t></p></sp></sld>"""
                    ),
                    ("ppt/slides/_rels/2.xml.rels", """<R><r Id="i" Target="../ink/ink1.xml"/></R>"""),
                    ("ppt/ink/ink1.xml", InkML)
                ),
                [Two, ""]
            ),
            ["docx"] = (
                Inks.Zip(
                    (
                        "word/document.xml",
                        $"""<document xmlns:r="r"><p>{Anchored(1, 2)}{Anchored(5, 6)}</p><p><t>typed &amp; kept</t></p></document>"""
                    ),
                    ("word/_rels/document.xml.rels", """<R><r Id="i" Target="ink/ink1.xml"/></R>"""),
                    ("word/ink/ink1.xml", InkML)
                ),
                [Two]
            ),
        };

    public static TheoryData<string> Names => [.. All.Keys];

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>The ink part, two points wide and high. Office counts 12,700 units in a point.</summary>
    private static string Placed(int x, int y) =>
        $"""<contentPart r:id="i"><xfrm><off x="{12_700 * x}" y="{12_700 * y}"/><ext cx="25400" cy="25400"/></xfrm></contentPart>""";

    private static string Anchored(int x, int y) =>
        $"<anchor><positionH><posOffset>{12_700 * x}</posOffset></positionH><positionV><posOffset>{12_700 * y}</posOffset></positionV>{Placed(0, 0)}</anchor>";
}
