using System.IO.Compression;
using System.Text;
using Lekha.Documents;
using Lekha.Formats;

namespace Lekha.Tests.Support;

/// <summary>Ways to make and change test input. All of it is synthetic.</summary>
internal static class Inks
{
    public const string Note = "Budget meeting on Friday at 10\nBring the notes from last week\nand order tea for 12 people.";
    public const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public static Recognizer English { get; } = Recognizer.Create();

    public static Ink Write(string text, int seed = 1) => new Scribe(seed).Write(text);

    /// <summary>From SVG path data, with one stroke for each move.</summary>
    public static Ink Path(string data) => new(SvgPath.Parse(data).Select(Stroke.Through));

    public static List<Sample> Letters(string characters, int count, int firstSeed = 0) =>
        [
            .. Enumerable
                .Range(firstSeed, count)
                .SelectMany(seed => characters.Select(letter => new Sample(Write($"{letter}", 1000 * seed + letter), $"{letter}"))),
        ];

    public static Ink Map(this Ink ink, Func<InkPoint, InkPoint> change) =>
        new(ink.Strokes.Select(stroke => new Stroke(stroke.Points.Select(change))));

    public static Ink Moved(this Ink ink, double x, double y, double scale = 1) =>
        ink.Map(point => point with { X = point.X * scale + x, Y = point.Y * scale + y });

    public static Ink Turned(this Ink ink, double degrees)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees));
        return ink.Map(point => point with { X = point.X * cos - point.Y * sin, Y = point.X * sin + point.Y * cos });
    }

    public static Ink And(this Ink ink, Ink more) => new([.. ink.Strokes, .. more.Strokes]);

    public static GrayImage Inverted(this GrayImage image) =>
        new(image.Width, image.Height, [.. image.Pixels.Select(level => (byte)(255 - level))]);

    public static Recognizer Characters(
        ICharacterRecognizer? model = null,
        string language = "en",
        string? allow = null,
        Profile? profile = null
    ) =>
        Recognizer.Create(
            language,
            new RecognizerOptions
            {
                Mode = ReadingMode.Character,
                CharacterModel = model,
                AllowedCharacters = allow,
                Profile = profile,
            }
        );

    public static List<Sample> Open(byte[] content) => [.. DocumentFile.LoadAll(new MemoryStream(content), "test")];

    public static Ink OpenInk(string text) => (Ink)Assert.Single(Open(Encoding.UTF8.GetBytes(text))).Writing;

    public static string Fault(byte[] content) => Assert.Throws<InvalidInputException>(() => Open(content)).Message;

    /// <summary>Such as "0,0 1,2 | 5,5".</summary>
    public static string Points(this Handwriting ink) =>
        string.Join(
            " | ",
            ((Ink)ink).Strokes.Select(stroke =>
                string.Join(' ', stroke.Points.Select(point => FormattableString.Invariant($"{point.X + 0:0.##},{point.Y + 0:0.##}")))
            )
        );

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, object Content)[] entries)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(content as byte[] ?? Encoding.UTF8.GetBytes((string)content));
            }
        }

        return packed.ToArray();
    }
}
