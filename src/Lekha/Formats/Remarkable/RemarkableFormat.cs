using System.Buffers.Binary;
using System.Text;

namespace Lekha.Formats;

/// <summary>One page from a reMarkable tablet, in the pixels of its screen.</summary>
internal sealed class RemarkableFormat : ISampleFormat
{
    private const int HeaderLength = 43;

    private static ReadOnlySpan<byte> Signature => "reMarkable .lines file, version="u8;

    public bool Recognizes(InputFile file) => file.Head.StartsWith(Signature);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) =>
        [PendingSample.Of(file, new Sample(Parse(file.ReadBytes())))];

    public static Ink Parse(byte[] bytes)
    {
        if (bytes.Length < HeaderLength || !bytes.AsSpan().StartsWith(Signature))
        {
            throw new InvalidInputException("the page is cut short, or is not a reMarkable page");
        }

        var content = new ByteCursor(bytes.AsMemory(HeaderLength));
        return Encoding.ASCII.GetString(bytes.AsSpan(Signature.Length..HeaderLength)).Trim() switch
        {
            "3" => ReadLayers(content, strokeFields: 4),
            "5" => ReadLayers(content, strokeFields: 5),
            "6" => new RemarkableScene(content).ToInk(),
            var version => throw new InvalidInputException($"this is version {version} of reMarkable's format; Lekha reads 3, 5 and 6"),
        };
    }

    /// <summary>Null for the highlighters (5, 18), the erasers (6, 8) and the shader (23), or where there are no points.</summary>
    /// <param name="tool">Its number.</param>
    /// <param name="data">Points that start with x and y as floats, and end with the pressure: a float, or a byte in the short form.</param>
    /// <param name="pointSize">24, or 14 for the short form.</param>
    public static InkPoint[]? Points(int tool, ReadOnlyMemory<byte> data, int pointSize) =>
        tool is 5 or 18 or 6 or 8 or 23 || data.Length < pointSize
            ? null
            :
            [
                .. Enumerable
                    .Range(0, data.Length / pointSize)
                    .Select(i =>
                    {
                        var point = data.Span.Slice(i * pointSize, pointSize);
                        var pressure = pointSize == 24 ? BinaryPrimitives.ReadSingleLittleEndian(point[^4..]) : point[^1] / 255.0;
                        return new InkPoint(
                            BinaryPrimitives.ReadSingleLittleEndian(point),
                            BinaryPrimitives.ReadSingleLittleEndian(point[4..]),
                            Pressure: pressure
                        );
                    }),
            ];

    /// <summary>Counted layers of counted strokes. A stroke has some 4-byte fields, the first its tool, and then counted points.</summary>
    private static Ink ReadLayers(ByteCursor content, int strokeFields)
    {
        var strokes = new List<Stroke>();
        for (var layers = content.Count(); layers > 0; layers--)
        {
            for (var count = content.Count(); count > 0; count--)
            {
                var tool = new ByteCursor(content.Take(4 * strokeFields)).Int32();
                strokes.AddRange(Points(tool, content.Take(24L * content.Count()), 24) is { } points ? [new Stroke(points)] : []);
            }
        }

        return new Ink(strokes);
    }
}
