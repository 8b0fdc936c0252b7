using System.Numerics;
using Lekha.Imaging;

namespace Lekha.Training.Characters;

/// <summary>One character to learn from: a pen's paths, or an image.</summary>
internal sealed class Specimen(Sample sample)
{
    private Vector2[][]? skeleton;

    public string Label { get; } = sample.Label!;

    public string Writer { get; } = sample.Writer ?? "";

    public Vector2[][]? Paths { get; } = (sample.Writing as Ink)?.ToPaths();

    public Raster? Image { get; } = sample.Writing is GrayImage image ? InkExtractor.Extract(image) : null;

    /// <summary>The image's centre lines as single points. Drawn again, they look like the work of a fine pen.</summary>
    public Vector2[][] Skeleton =>
        skeleton ??= [
            .. Thinning
                .Skeleton(new GlyphFrame(64, 4, MostStretch: 1).Fit(Image!).Blur(0.25f).Threshold(0.35f))
                .InkPixels()
                .DefaultIfEmpty()
                .Select(pixel => new[] { new Vector2(pixel.X, pixel.Y) }),
        ];

    public static List<Specimen> Load(string data, params string[] sets) =>
        [
            .. sets.SelectMany(set => DataSet.Read(data, set))
                .Select(sample => new Specimen(sample))
                .Where(specimen => specimen.Paths?.Length > 0 || specimen.Image?.Total > 0),
        ];
}
