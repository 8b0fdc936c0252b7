using System.Runtime.Versioning;
using Lekha.Formats;
using PDFtoImage;
using PDFtoImage.Exceptions;
using SkiaSharp;

namespace Lekha.Documents;

/// <summary>A PDF, with each page drawn as an image, so that scans and exported notes are read alike.</summary>
internal sealed class PdfFormat : ISampleFormat
{
    /// <summary>The longer side of a page, in pixels, whatever size the file claims: 188 dots an inch for A4.</summary>
    private const int LongerSide = 2_200;

    [SupportedOSPlatformGuard("windows"), SupportedOSPlatformGuard("linux"), SupportedOSPlatformGuard("macos")]
    private static bool HasRenderer => OperatingSystem.IsWindows() || OperatingSystem.IsLinux() || OperatingSystem.IsMacOS();

    public bool Recognizes(InputFile file) => file.HeadText.StartsWith("%PDF-", StringComparison.Ordinal);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) =>
        HasRenderer
            ? PendingSample.Pages(file, Pages(file.ReadBytes()))
            : throw new InvalidInputException("PDFs can be opened only on Windows, Linux and macOS");

    [SupportedOSPlatform("windows"), SupportedOSPlatform("linux"), SupportedOSPlatform("macos")]
    private static IEnumerable<Func<Handwriting>> Pages(byte[] bytes)
    {
        var sizes = Guarded(() => Conversion.GetPageSizes(bytes));
        return sizes.Select(
            (size, page) =>
                (Func<Handwriting>)(
                    () =>
                        Guarded(() =>
                        {
                            var scale = LongerSide / Math.Max(Math.Max(size.Width, size.Height), 1);
                            var (width, height) = (
                                Math.Clamp((int)(size.Width * scale), 1, LongerSide),
                                Math.Clamp((int)(size.Height * scale), 1, LongerSide)
                            );
                            using var drawn = Conversion.ToImage(
                                bytes,
                                page,
                                options: new RenderOptions(Width: width, Height: height, WithAnnotations: true)
                            );
                            using var bitmap = drawn.Copy(SKColorType.Rgba8888);
                            return new GrayImage(bitmap.Width, bitmap.Height, ImageCodec.ToGray(bitmap.GetPixelSpan()));
                        })
                )
        );
    }

    private static T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is PdfException or ArgumentException or System.ComponentModel.Win32Exception)
        {
            throw new InvalidInputException(
                error is PdfPasswordProtectedException
                    ? "the PDF needs a password; save a copy without one"
                    : "the PDF is damaged or cut short",
                error
            );
        }
    }
}
