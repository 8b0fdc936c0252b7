using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Layout;

/// <summary>A stroke as layout sees it, on a page that has been turned level.</summary>
/// <param name="Index">Its place in the ink, which is also its place in time.</param>
/// <param name="Path">Its points.</param>
internal sealed record Blot(int Index, Vector2[] Path)
{
    private readonly InkSpread spread = InkSpread.Of([Path]);

    public Box Box { get; } = Path.Bounds();

    public Vector2 Center => spread.Center;

    public double ArcLength => spread.ArcLength;

    /// <summary>Far wider than high, and without the ups and downs of letters. It may go back and forth.</summary>
    public bool IsFlat { get; } =
        Path.Bounds() is var box
        && box.Width > 5 * box.Height
        && Path.Zip(Path.Skip(1)).Aggregate(Vector2.Zero, (sum, step) => sum + Vector2.Abs(step.Second - step.First)) is var travel
        && travel.Y < 0.3 * travel.X;

    /// <summary>The height of the writing around it.</summary>
    public double TextSize { get; set; }

    /// <summary>The blank width between two boxes; negative when they overlap.</summary>
    public static double Gap(Box a, Box b) => Math.Max(a.Left - b.Right, b.Left - a.Right);

    /// <summary>The strokes that can be writing, turned so that their lines run level, each with the size of the writing around it.</summary>
    public static List<Blot> Of(Ink ink)
    {
        var paths = ink.ToPaths();
        int[] indices = [.. Enumerable.Range(0, paths.Length).Where(index => !ink.Strokes[index].IsHighlight)];
        var blots = Measure(indices.Select(index => new Blot(index, paths[index].Thin((float)paths[index].Bounds().Height / 60))));
        var rotation = Matrix3x2.CreateRotation(-PageSlope.Of(blots));
        return rotation.IsIdentity
            ? blots
            : Measure(blots.Select(blot => new Blot(blot.Index, Array.ConvertAll(blot.Path, point => Vector2.Transform(point, rotation)))));
    }

    /// <summary>Strokes written one after another are mostly of one size, so the neighbours in time give it.</summary>
    public static List<Blot> Measure(IEnumerable<Blot> source)
    {
        const int Reach = 4;
        var blots = source.ToList();
        for (var i = 0; i < blots.Count; i++)
        {
            var heights = blots[Math.Max(i - Reach, 0)..Math.Min(i + Reach + 1, blots.Count)].ConvertAll(blot => blot.Box.Height);
            heights.Sort();
            blots[i].TextSize = Math.Max(heights[(int)(0.7 * heights.Count)], 1e-9);
        }

        return blots;
    }
}
