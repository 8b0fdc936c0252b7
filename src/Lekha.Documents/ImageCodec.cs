using SkiaSharp;

namespace Lekha.Documents;

/// <summary>Between image files and <see cref="GrayImage"/>.</summary>
internal static class ImageCodec
{
    /// <summary>Above the 200 megapixels of today's largest phone cameras.</summary>
    private const long MostPixels = 250_000_000;

    public static GrayImage Decode(byte[] bytes)
    {
        using var data = SKData.CreateCopy(bytes);
        using var codec = SKCodec.Create(data) ?? throw new InvalidInputException("the image is damaged, or is not a PNG, JPEG, WebP, GIF or BMP");
        var (width, height) = (codec.Info.Width, codec.Info.Height);
        if ((long)width * height > MostPixels)
        {
            throw new InvalidInputException($"the image has {width} x {height} pixels; the limit is {MostPixels / 1_000_000} megapixels");
        }

        using var bitmap = new SKBitmap(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Premul));
        return codec.GetPixels(bitmap.Info, bitmap.GetPixels()) switch
        {
            SKCodecResult.Success => Upright(ToGray(bitmap.GetPixelSpan()), width, height, codec.EncodedOrigin),
            SKCodecResult.IncompleteInput => throw new InvalidInputException("the image is cut short"),
            _ => throw new InvalidInputException("the image is damaged"),
        };
    }

    public static byte[] EncodePng(GrayImage image)
    {
        using var picture = SKImage.FromPixelCopy(new SKImageInfo(image.Width, image.Height, SKColorType.Gray8, SKAlphaType.Opaque), image.Pixels.AsSpan());
        using var png = picture.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    /// <summary>What is transparent becomes white, or black when the ink on it is light.</summary>
    private static byte[] ToGray(ReadOnlySpan<byte> rgba)
    {
        var gray = new byte[rgba.Length / 4];
        long light = 0, opacity = 0;
        for (var i = 0; i < gray.Length; i++)
        {
            gray[i] = (byte)((77 * rgba[4 * i] + 150 * rgba[4 * i + 1] + 29 * rgba[4 * i + 2]) >> 8);
            (light, opacity) = (light + gray[i], opacity + rgba[4 * i + 3]);
        }

        var isLightInk = light > 0.7 * opacity && opacity < 0.5 * byte.MaxValue * gray.Length;
        for (var i = 0; i < gray.Length && !isLightInk; i++)
        {
            gray[i] += (byte)(byte.MaxValue - rgba[4 * i + 3]);
        }

        return gray;
    }

    /// <summary>Applies the EXIF orientation.</summary>
    private static GrayImage Upright(byte[] pixels, int width, int height, SKEncodedOrigin origin)
    {
        var transposes = origin >= SKEncodedOrigin.LeftTop;
        var mirrorsX = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        var mirrorsY = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        var turned = new byte[pixels.Length];
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                var (column, row) = (mirrorsX ? width - 1 - x : x, mirrorsY ? height - 1 - y : y);
                turned[transposes ? column * height + row : row * width + column] = pixels[y * width + x];
            }
        }

        return transposes ? new GrayImage(height, width, turned) : new GrayImage(width, height, turned);
    }
}
