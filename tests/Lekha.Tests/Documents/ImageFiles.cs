using BitMiracle.LibTiff.Classic;
using Lekha.Documents;
using SkiaSharp;

namespace Lekha.Tests.Documents;

/// <summary>One picture in each kind of file. A TIFF and a PDF hold it twice.</summary>
internal static class ImageFiles
{
    public static TheoryData<string> Names => ["png", "transparent png", "jpeg", "turned jpeg", "webp", "bmp", "tiff", "pdf"];

    public static byte[] Encode(string kind, GrayImage image) =>
        kind switch
        {
            "png" => ImageCodec.EncodePng(image),
            "transparent png" => Skia(image, SKEncodedImageFormat.Png, level => new SKColor(0, 0, 0, (byte)(255 - level))),
            "jpeg" => Skia(image, SKEncodedImageFormat.Jpeg, level => new SKColor(level, level, 255)),
            "turned jpeg" => WithOrientation6(
                Encode("jpeg", ImageCodec.Upright([.. image.Pixels], image.Width, image.Height, SKEncodedOrigin.LeftBottom))
            ),
            "webp" => Skia(image, SKEncodedImageFormat.Webp, level => new SKColor(level, level, level)),
            "bmp" =>
            [
                .. "BM"u8,
                .. new[] { 0, 0, 54, 40, image.Width, -image.Height, 1 | 32 << 16, 0, 0, 0, 0, 0, 0 }
                    .Concat(image.Pixels.Select(level => level * 0x10101))
                    .SelectMany(BitConverter.GetBytes),
            ],
            "tiff" => SixteenBitTiff(image),
            _ => Pdf(image),
        };

    private static byte[] Skia(GrayImage image, SKEncodedImageFormat format, Func<byte, SKColor> color)
    {
        using var bitmap = new SKBitmap(image.Width, image.Height) { Pixels = [.. image.Pixels.Select(color)] };
        return bitmap.Encode(format, 90).ToArray();
    }

    /// <summary>Adds the EXIF block of a phone that was held upright.</summary>
    private static byte[] WithOrientation6(byte[] jpeg) =>
        [
            .. jpeg[..2],
            0xFF,
            0xE1,
            0,
            34,
            .. "Exif\0\0MM\0*"u8,
            0,
            0,
            0,
            8,
            0,
            1,
            0x01,
            0x12,
            0,
            3,
            0,
            0,
            0,
            1,
            0,
            6,
            0,
            0,
            0,
            0,
            0,
            0,
            .. jpeg[2..],
        ];

    private static byte[] SixteenBitTiff(GrayImage image)
    {
        var stream = new MemoryStream();
        using (var tiff = Tiff.ClientOpen("test", "w", stream, new TiffStream()))
        {
            for (var page = 0; page < 2; page++)
            {
                (TiffTag, object)[] fields =
                [
                    (TiffTag.IMAGEWIDTH, image.Width),
                    (TiffTag.IMAGELENGTH, image.Height),
                    (TiffTag.ROWSPERSTRIP, image.Height),
                    (TiffTag.BITSPERSAMPLE, 16),
                    (TiffTag.PHOTOMETRIC, Photometric.MINISBLACK),
                    (TiffTag.PLANARCONFIG, PlanarConfig.CONTIG),
                    (TiffTag.COMPRESSION, Compression.LZW),
                ];
                Array.ForEach(fields, field => tiff.SetField(field.Item1, field.Item2));
                tiff.WriteEncodedStrip(0, [.. image.Pixels.SelectMany(level => new[] { level, level })], 2 * image.Pixels.Length);
                tiff.WriteDirectory();
            }
        }

        return stream.ToArray();
    }

    private static byte[] Pdf(GrayImage image)
    {
        using var stream = new MemoryStream();
        SearchablePdf.Save(stream, Enumerable.Repeat(((Handwriting)image, new RecognizedPage([])), 2));
        return stream.ToArray();
    }
}
