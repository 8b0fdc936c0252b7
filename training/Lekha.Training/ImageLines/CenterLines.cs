using System.Numerics;
using Lekha.Imaging;
using Lekha.Methods.Skeleton;
using Lekha.Strokes;

namespace Lekha.Training.ImageLines;

/// <summary>Turns a picture of a letter into the paths that a pen could have taken.</summary>
internal static class CenterLines
{
    /// <param name="letter">With a body about 40 pixels high.</param>
    public static Vector2[][] Of(Raster letter)
    {
        var graph = new SkeletonGraph(Thinning.Skeleton(letter));
        var dots = graph.Pixels.InkPixels().Where(pixel => Thinning.Neighbourhood(graph.Pixels, pixel.X, pixel.Y) == 0);
        return
        [
            .. graph.Branches.Select(branch => InkAugmenter.Smooth(InkAugmenter.Smooth(branch)).Thin(2)),
            .. dots.Select(dot => new[] { new Vector2(dot.X + 0.5f, dot.Y + 0.5f) }),
        ];
    }

    /// <summary>Stretches paths to fill a box.</summary>
    public static Vector2[][] FitTo(this Vector2[][] paths, Box box)
    {
        var own = paths.Bounds();
        var scale = new Vector2((float)(box.Width / Math.Max(own.Width, 1e-6)), (float)(box.Height / Math.Max(own.Height, 1e-6)));
        return paths.Map(point =>
            (point - new Vector2((float)own.Left, (float)own.Top)) * scale + new Vector2((float)box.Left, (float)box.Top)
        );
    }
}
