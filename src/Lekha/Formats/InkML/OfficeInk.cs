using System.Xml.Linq;

namespace Lekha.Formats;

/// <summary>The ink and typed text inside a Word or PowerPoint file. Positions are in points.</summary>
internal sealed class OfficeInk(ZipContent zip, string part)
{
    private const string Document = "word/document.xml",
        Presentation = "ppt/presentation.xml";
    private const double UnitsInPoint = 12_700;

    /// <summary>Word stores no layout, so its text is taken to be in lines of this height and length.</summary>
    private const int FontSize = 12,
        CharactersInLine = 90;

    /// <summary>The parts that this one refers to, by id.</summary>
    private readonly Dictionary<string, string> targets = Relations(zip, part);

    public static bool Recognizes(ZipContent zip) => zip.Has(Document) || zip.Has(Presentation) || InkParts(zip).Any();

    /// <summary>Where no page refers to the ink parts, each is a page of its own.</summary>
    public static IEnumerable<Func<Handwriting>> Pages(ZipContent zip)
    {
        var pages =
            zip.Has(Presentation) ? new OfficeInk(zip, Presentation).Slides()
            : zip.Has(Document) ? new OfficeInk(zip, Document).Sheets()
            : [];
        return (
            pages.TrueForAll(page => page.Strokes.IsEmpty) && InkParts(zip).Any() ? InkParts(zip).Select(name => Load(zip, name)) : pages
        ).Select(ink => (Func<Handwriting>)(() => ink));
    }

    private static IEnumerable<string> InkParts(ZipContent zip) =>
        zip.Names.Where(name => name.Split('/') is ["word" or "ppt", "ink", var file] && file.EndsWith(".xml", StringComparison.Ordinal));

    private static Ink Load(ZipContent zip, string name) =>
        InvalidInputException.Naming(name, () => (Ink)InkMLFormat.Parse(SafeXml.Parse(zip.Text(name))).Writing);

    private static Dictionary<string, string> Relations(ZipContent zip, string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        string Resolve(string target) =>
            string.Join(
                '/',
                (target.StartsWith('/') ? target : folder + target)
                    .Split('/', StringSplitOptions.RemoveEmptyEntries)
                    .Aggregate(new List<string>(), (path, step) => step == ".." ? [.. path.SkipLast(1)]
                        : step == "." ? path
                        : [.. path.TakeLast(16), step])
            );
        return (zip.Has(list) ? SafeXml.Parse(zip.Text(list)).Elements() : [])
            .DistinctBy(relation => relation.Text("Id") ?? "")
            .ToDictionary(relation => relation.Text("Id") ?? "", relation => Resolve(relation.Text("Target") ?? ""));
    }

    /// <summary>Office keeps a picture of each object for older programs, which would count twice.</summary>
    private static IEnumerable<XElement> Current(XElement root, string name) =>
        root.Below(name).Where(element => !element.Ancestors().Any(outer => outer.Is("Fallback")));

    private static Box? Rectangle(XElement? transform, string offset, string extent) =>
        (transform?.Children(offset).FirstOrDefault(), transform?.Children(extent).FirstOrDefault()) is ({ } at, { } size)
            ? Points(at.Number("x") ?? 0, at.Number("y") ?? 0, size)
            : null;

    private static Box Points(double x, double y, XElement size) =>
        new(
            x / UnitsInPoint,
            y / UnitsInPoint,
            (x + (size.Number("cx") ?? 0)) / UnitsInPoint,
            (y + (size.Number("cy") ?? 0)) / UnitsInPoint
        );

    /// <summary>Where a shape stands, through all the groups around it.</summary>
    private static Box? PlaceOf(XElement shape) =>
        Rectangle(shape.Below("xfrm").FirstOrDefault(), "off", "ext") is not { } own
            ? null
            : shape
                .Ancestors()
                .Select(group => group.Children("grpSpPr").FirstOrDefault()?.Children("xfrm").FirstOrDefault())
                .Aggregate(own, (box, transform) =>
                    (Rectangle(transform, "chOff", "chExt"), Rectangle(transform, "off", "ext"))
                        is ({ Width: > 0, Height: > 0 } inner, { } outer)
                        ? Move(box, inner, outer)
                        : box
                );

    private static Box Move(Box box, Box from, Box to)
    {
        var (across, down) = (from.Width > 0 ? to.Width / from.Width : 0, from.Height > 0 ? to.Height / from.Height : 0);
        return new Box(
            to.Left + (box.Left - from.Left) * across,
            to.Top + (box.Top - from.Top) * down,
            to.Left + (box.Right - from.Left) * across,
            to.Top + (box.Bottom - from.Top) * down
        );
    }

    private static string TextOf(XElement paragraph) =>
        string.Concat(
            paragraph
                .Descendants()
                .Where(run => !run.Ancestors().Any(outer => outer.Is("Fallback")))
                .Select(run =>
                    run.Name.LocalName switch
                    {
                        "t" => run.Value,
                        "br" => "\n",
                        "tab" => " ",
                        _ => "",
                    }
                )
        );

    private string Target(XElement reference) =>
        targets.GetValueOrDefault(
            reference
                .Attributes()
                .FirstOrDefault(attribute => attribute.Name.LocalName == "id" && attribute.Name.Namespace != XNamespace.None)
                ?.Value
                ?? ""
        ) ?? throw new InvalidInputException($"{part} refers to a part that the file lacks");

    /// <summary>An ink part's strokes, stretched to the box that shows them. With no box they keep their own unit.</summary>
    private IEnumerable<Stroke> Strokes(XElement reference, Box? place)
    {
        var ink = Load(zip, Target(reference));
        return place is not { LongerSide: > 0 } box
            ? ink.Strokes
            : ink.Strokes.Select(stroke => new Stroke(
                stroke.Points.Select(point =>
                {
                    var moved = Move(new Box(point.X, point.Y, point.X, point.Y), ink.Box, box);
                    return point with { X = moved.Left, Y = moved.Top };
                })
            )
            {
                IsHighlight = stroke.IsHighlight,
            });
    }

    private List<Ink> Slides() =>
        [.. SafeXml.Parse(zip.Text(part)).Below("sldId").Select(slide => new OfficeInk(zip, Target(slide)).Slide())];

    private Ink Slide()
    {
        var root = SafeXml.Parse(zip.Text(part));
        return new Ink(Current(root, "contentPart").SelectMany(reference => Strokes(reference, PlaceOf(reference))))
        {
            // A placeholder takes its place from the slide's layout, which is not read; it goes to the top.
            Typed =
            [
                .. Current(root, "sp")
                    .Select(
                        (shape, i) =>
                            TypedText.At(
                                string.Join('\n', shape.Below("p").Select(TextOf)),
                                PlaceOf(shape)?.Left ?? 0,
                                PlaceOf(shape)?.Top ?? 30 * i,
                                18
                            )
                    ),
            ],
        };
    }

    private List<Ink> Sheets()
    {
        var (pages, strokes, typed, y) = (new List<Ink>(), new List<Stroke>(), new List<TypedText>(), 0.0);
        void EndPage()
        {
            pages.AddRange(strokes.Count + typed.Count > 0 ? [new Ink(strokes) { Typed = [.. typed] }] : []);
            (strokes, typed, y) = ([], [], 0);
        }

        foreach (
            var paragraph in Current(SafeXml.Parse(zip.Text(part)), "p")
                .Where(paragraph => !paragraph.Ancestors().Any(outer => outer.Is("p")))
        )
        {
            if (paragraph.Below("lastRenderedPageBreak").Any())
            {
                EndPage();
            }

            var (text, bottom) = (TextOf(paragraph), y);
            typed.AddRange(string.IsNullOrWhiteSpace(text) ? [] : [TypedText.At(text, 0, y, FontSize)]);
            foreach (var reference in Current(paragraph, "contentPart"))
            {
                var frame = reference.Ancestors().FirstOrDefault(outer => outer.Is("anchor") || outer.Is("inline"));
                var place = Anchored(frame, PlaceOf(reference), y);
                strokes.AddRange(Strokes(reference, place));
                bottom = frame?.Is("inline") == true ? Math.Max(bottom, place?.Bottom ?? 0) : bottom;
            }

            y = Math.Max(bottom, y + 1.2 * FontSize * (text.Length / CharactersInLine + 1)) + 8;
            if (paragraph.Below("br").Any(line => line.Text("type") == "page"))
            {
                EndPage();
            }
        }

        EndPage();
        return pages;
    }

    /// <summary>A drawing's place on the page, from its offset to its paragraph or to the page.</summary>
    private static Box? Anchored(XElement? frame, Box? own, double paragraphTop)
    {
        XElement? Position(string axis) => frame?.Children(axis).FirstOrDefault();
        double Offset(string axis) =>
            Numbers.Parse(Position(axis)?.Children("posOffset").FirstOrDefault()?.Value ?? "").FirstOrDefault() / UnitsInPoint;

        var (x, y) = (
            Offset("positionH"),
            Offset("positionV") + (Position("positionV")?.Text("relativeFrom") is "page" or "margin" ? 0 : paragraphTop)
        );
        var size = own ?? (frame?.Children("extent").FirstOrDefault() is { } extent ? Points(0, 0, extent) : null);
        return size is { } box ? new Box(box.Left + x, box.Top + y, box.Right + x, box.Bottom + y) : null;
    }
}
