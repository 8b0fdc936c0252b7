using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using Lekha.Formats;
using SkiaSharp;

namespace Lekha.Documents;

/// <summary>A TIFF file, with a sample for each page.</summary>
internal sealed class TiffFormat(int mostPixels) : ISampleFormat
{
    /// <summary>The library reports faults to the console unless it is given a handler.</summary>
    static TiffFormat() => Tiff.SetErrorHandler(new Complaints());

    public bool Recognizes(InputFile file) =>
        file.Head is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) => PendingSample.Pages(file, Pages(file.ReadBytes()));

    private IEnumerable<Func<Handwriting>> Pages(byte[] bytes)
    {
        using var tiff = Guarded(() => Tiff.ClientOpen("image", "r", new MemoryStream(bytes), new TiffStream()));
        for (
            var more = true;
            more;
            more = Guarded(() => tiff.ReadDirectory() || (Complaints.HasError ? throw new EndOfStreamException() : false))
        )
        {
            if ((tiff.GetField(TiffTag.SUBFILETYPE)?[0].ToInt() & (int)FileType.REDUCEDIMAGE) is not > 0)
            {
                var image = Guarded(() => Decode(tiff));
                yield return () => image;
            }
        }
    }

    private GrayImage? Decode(Tiff tiff)
    {
        var (width, height) = (tiff.GetField(TiffTag.IMAGEWIDTH)[0].ToInt(), tiff.GetField(TiffTag.IMAGELENGTH)[0].ToInt());
        ImageCodec.CheckSize(width, height, mostPixels);

        // The library mirrors but does not turn, so it is asked for the pixels as they are stored.
        var orientation = tiff.GetField(TiffTag.ORIENTATION)?[0].ToInt() is >= 1 and <= 8 and var stored ? stored : 1;
        var pixels = new int[width * height];
        return tiff.ReadRGBAImageOriented(width, height, pixels, (Orientation)orientation, stopOnError: true)
            ? ImageCodec.Upright(ImageCodec.ToGray(MemoryMarshal.AsBytes(pixels.AsSpan())), width, height, (SKEncodedOrigin)orientation)
            : null;
    }

    /// <summary>On damaged data the library returns nothing, or throws whatever it runs into.</summary>
    private static T Guarded<T>(Func<T?> work)
    {
        const string Damaged = "the TIFF is damaged or cut short, or has a compression that Lekha does not read";
        try
        {
            Complaints.HasError = false;
            return work() ?? throw new InvalidInputException(Damaged);
        }
        catch (Exception error) when (error is not InvalidInputException)
        {
            throw new InvalidInputException(Damaged, error);
        }
    }

    private sealed class Complaints : TiffErrorHandler
    {
        [field: ThreadStatic]
        public static bool HasError { get; set; }

        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) => HasError = true;

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
