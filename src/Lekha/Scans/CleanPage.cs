using System.Numerics;
using System.Numerics.Tensors;
using Lekha.Imaging;

namespace Lekha.Scans;

/// <summary>A photo or scan as level ink on nothing: without its desk, perspective, shadows, slope and ruled lines.</summary>
/// <param name="Ink">From 0 on paper to 1 in a usual stroke.</param>
/// <param name="ToImage">From this raster to the original picture.</param>
/// <param name="IsCropped">Whether it was cut out along the edges of a sheet, of which slivers may remain.</param>
internal sealed record CleanPage(Raster Ink, Projection ToImage, bool IsCropped)
{
    /// <summary>A mark must be this much darker than the paper's grain to be writing.</summary>
    private const float FaintestInk = 0.07f;

    /// <param name="image">Any picture of writing.</param>
    /// <param name="hasHeadlines">Whether the script has long level strokes of its own, which must not be taken for rules.</param>
    public static CleanPage Of(GrayImage image, bool hasHeadlines)
    {
        var (brightness, shrink) = Lighting.Brightness(image);
        var toImage = Projection.Of(Matrix3x2.CreateScale(shrink));
        var corners = SheetFinder.Find(brightness);
        if (corners is not null)
        {
            var size = Vector2.Round(
                new Vector2(
                    Math.Max(Vector2.Distance(corners[0], corners[1]), Vector2.Distance(corners[3], corners[2])),
                    Math.Max(Vector2.Distance(corners[0], corners[3]), Vector2.Distance(corners[1], corners[2]))
                )
            );
            var toPhoto = Projection.OntoCorners(size, corners);
            (brightness, toImage) = (toPhoto.Sample(brightness, size), toPhoto.Then(toImage));
        }

        var darkness = Lighting.Darkness(brightness);
        var grain = Grain(darkness);
        if (
            corners is null
            && Math.Min(darkness.Width, darkness.Height) > 200
            && PageSkew.Of(darkness, grain + FaintestInk) is not 0 and var angle
        )
        {
            var (old, (sin, cos)) = (new Vector2(darkness.Width, darkness.Height), MathF.SinCos(Math.Abs(angle)));
            var size = Vector2.Round(cos * old + sin * new Vector2(old.Y, old.X));
            var toTurned = Projection.Of(
                Matrix3x2.CreateTranslation(-size / 2) * Matrix3x2.CreateRotation(angle) * Matrix3x2.CreateTranslation(old / 2)
            );
            (darkness, toImage) =
                size.X * size.Y < 3 * old.X * old.Y ? (toTurned.Sample(darkness, size), toTurned.Then(toImage)) : (darkness, toImage);
        }

        RuledLines.Erase(darkness, grain + 0.02f, hasHeadlines ? 0.7f : 0.25f);
        return new CleanPage(Stretch(darkness, grain), toImage, corners is not null);
    }

    /// <summary>The darkness that nearly all bare paper stays below. At least half of any picture of writing is paper.</summary>
    private static float Grain(Raster darkness)
    {
        var (low, middle) = (Levels.Quantile(darkness.Values, 0.1), Levels.Quantile(darkness.Values, 0.45));
        return middle + 1.5f * (middle - low) + 0.01f;
    }

    private static Raster Stretch(Raster darkness, float grain)
    {
        var ink = Math.Max(Levels.Quantile(darkness.Values, 0.8, grain + FaintestInk), grain + 2.2f * FaintestInk);
        TensorPrimitives.Subtract(darkness.Values, grain, darkness.Values);
        TensorPrimitives.Divide(darkness.Values, ink - grain, darkness.Values);
        TensorPrimitives.Clamp(darkness.Values, 0f, 1f, darkness.Values);
        return darkness;
    }
}
