namespace Lekha;

/// <summary>An upright rectangle in the input's own unit, with y growing downward.</summary>
/// <param name="Left">The smallest x.</param>
/// <param name="Top">The smallest y.</param>
/// <param name="Right">The largest x.</param>
/// <param name="Bottom">The largest y.</param>
public readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    /// <summary>The extent along x.</summary>
    public double Width => Right - Left;

    /// <summary>The extent along y.</summary>
    public double Height => Bottom - Top;

    internal double CenterX => (Left + Right) / 2;

    internal double CenterY => (Top + Bottom) / 2;

    internal double LongerSide => Math.Max(Width, Height);

    /// <summary>The smallest box around all the boxes; an empty one at the origin when there are none.</summary>
    internal static Box Around(IEnumerable<Box> boxes) => boxes.DefaultIfEmpty().Aggregate((all, box) => all.Union(box));

    internal Box Union(Box other) =>
        new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));
}
