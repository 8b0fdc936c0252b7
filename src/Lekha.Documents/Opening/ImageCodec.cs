using System.Runtime.CompilerServices;
using SkiaSharp;

namespace Lekha.Documents;

/// <summary>Between image files and <see cref="GrayImage"/>.</summary>
internal static class ImageCodec
{
    /// <summary>The file that each image came from, for as long as the image lives, so that a PDF can show it in colour.</summary>
    private static readonly ConditionalWeakTable<GrayImage, byte[]> Originals = [];

    public static GrayImage Decode(byte[] bytes, int mostPixels)
    {
        using var data = SKData.CreateCopy(bytes);
        using var codec = SKCodec.Create(data)
            ?? throw new InvalidInputException("the image is damaged, or is not a PNG, JPEG, WebP, GIF or BMP");
        CheckSize(codec.Info.Width, codec.Info.Height, mostPixels);

        var isGray = codec.Info.ColorType == SKColorType.Gray8;
        using var bitmap = new SKBitmap(
            codec.Info.Width,
            codec.Info.Height,
            isGray ? SKColorType.Gray8 : SKColorType.Rgba8888,
            isGray ? SKAlphaType.Opaque : SKAlphaType.Premul
        );
        var pixels = codec.GetPixels(bitmap.Info, bitmap.GetPixels()) switch
        {
            SKCodecResult.Success => isGray ? bitmap.Bytes : ToGray(bitmap.GetPixelSpan()),
            SKCodecResult.IncompleteInput => throw new InvalidInputException("the image is cut short"),
            _ => throw new InvalidInputException("the image is damaged"),
        };
        var image = Upright(pixels, bitmap.Width, bitmap.Height, codec.EncodedOrigin);
        Originals.Add(image, bytes);
        return image;
    }

    /// <exception cref="InvalidInputException">An image of this size is not to be decoded.</exception>
    public static void CheckSize(int width, int height, int mostPixels)
    {
        if (width <= 0 || height <= 0 || (long)width * height > mostPixels)
        {
            throw new InvalidInputException($"the image has {width} x {height} pixels; the limit is {mostPixels / 1_000_000} megapixels");
        }
    }

    /// <summary>A JPEG of the picture, in colour where it was opened from a file, and no larger than <paramref name="longest"/> on a side.</summary>
    public static (byte[] Jpeg, int Width, int Height) Photo(GrayImage image, int longest)
    {
        var scale = Math.Min((double)longest / Math.Max(image.Width, image.Height), 1);
        var (width, height) = (Math.Max((int)(image.Width * scale), 1), Math.Max((int)(image.Height * scale), 1));
        using var original = Originals.TryGetValue(image, out var bytes) ? SKImage.FromEncodedData(bytes) : ToSkia(image);
        using var surface = SKSurface.Create(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Premul));
        surface.Canvas.Clear(image.Pixels[0] < 128 ? SKColors.Black : SKColors.White);
        surface.Canvas.DrawImage(original, SKRect.Create(width, height), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        using var drawn = surface.Snapshot();
        using var jpeg = drawn.Encode(SKEncodedImageFormat.Jpeg, 88);
        return (jpeg.ToArray(), width, height);
    }

    public static byte[] EncodePng(GrayImage image)
    {
        using var picture = ToSkia(image);
        using var png = picture.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    /// <summary>What is transparent becomes white, or black when the ink on it is light.</summary>
    public static byte[] ToGray(ReadOnlySpan<byte> rgba)
    {
        var gray = new byte[rgba.Length / 4];
        long light = 0,
            opacity = 0;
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
    public static GrayImage Upright(byte[] pixels, int width, int height, SKEncodedOrigin origin)
    {
        if (origin == SKEncodedOrigin.TopLeft)
        {
            return new GrayImage(width, height, pixels);
        }

        var transposes = origin >= SKEncodedOrigin.LeftTop;
        var mirrorsX =
            origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        var mirrorsY =
            origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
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

    private static SKImage ToSkia(GrayImage image) =>
        SKImage.FromPixelCopy(new SKImageInfo(image.Width, image.Height, SKColorType.Gray8, SKAlphaType.Opaque), image.Pixels.AsSpan());
}
