using System.Collections.Immutable;
using System.Numerics;
using static System.FormattableString;

namespace Lekha;

/// <summary>The path of a pen from touching down to lifting. Immutable.</summary>
public sealed class Stroke
{
    /// <summary>Past this, a double no longer holds whole numbers, so the value is a fault and not a position.</summary>
    internal const double LargestCoordinate = 1e15;

    /// <summary>Creates a stroke from its points, in the order they were written.</summary>
    /// <exception cref="InvalidInputException">There is no point, or a coordinate is not a number within ±1e15.</exception>
    public Stroke(IEnumerable<InkPoint> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        Points = [.. points];
        if (Points.IsEmpty)
        {
            throw new InvalidInputException("a stroke has no points");
        }

        var box = new Box(Points[0].X, Points[0].Y, Points[0].X, Points[0].Y);
        foreach (var (x, y, time, pressure) in Points)
        {
            if (!(Math.Abs(x) <= LargestCoordinate && Math.Abs(y) <= LargestCoordinate))
            {
                throw new InvalidInputException(Invariant($"the point ({x}, {y}) is not a position: coordinates are numbers within ±1e15"));
            }

            if (double.IsInfinity(time) || double.IsInfinity(pressure))
            {
                throw new InvalidInputException(Invariant($"the point ({x}, {y}) has an infinite time or pressure"));
            }

            box = box.Union(new Box(x, y, x, y));
        }

        Box = box;
    }

    /// <summary>The points; never empty.</summary>
    public ImmutableArray<InkPoint> Points { get; }

    /// <summary>The extent of the points.</summary>
    public Box Box { get; }

    /// <summary>A translucent stroke over the writing. It is kept and drawn, but never read.</summary>
    internal bool IsHighlight { get; init; }

    internal static Stroke Through(IEnumerable<Vector2> path) => new(path.Select(point => new InkPoint(point.X, point.Y)));
}
