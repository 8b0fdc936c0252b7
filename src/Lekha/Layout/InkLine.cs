namespace Lekha.Layout;

/// <summary>A line, or a piece of one, while layout is still joining strokes.</summary>
internal sealed class InkLine
{
    /// <summary>The strokes that give the line its place and size, by the x of their centres.</summary>
    private readonly List<Blot> bodies = [];

    private double weight,
        weightedSize,
        weightedY;

    public InkLine(Blot first)
    {
        Box = first.Box;
        Add(first);
    }

    public IReadOnlyList<Blot> Bodies => bodies;

    /// <summary>Dots, bars and punctuation, which belong to the line but say little of where it runs.</summary>
    public List<Blot> Marks { get; } = [];

    /// <summary>Bodies and marks, in writing order.</summary>
    public List<Blot> Blots => [.. bodies.Concat(Marks).OrderBy(blot => blot.Index)];

    public Box Box { get; private set; }

    public double CenterY => weightedY / weight;

    public double ArcLength => weight;

    /// <summary>About the height of a tall letter.</summary>
    public double Size => weightedSize / weight;

    public void Add(Blot body)
    {
        bodies.Insert(IndexAt(body.Center.X), body);
        var share = body.ArcLength + 1e-12;
        (weight, weightedY) = (weight + share, weightedY + share * body.Center.Y);
        weightedSize += share * Math.Clamp(body.TextSize, Math.Max(0.8 * body.Box.Height, 1e-9), Math.Max(1.6 * body.Box.Height, 1e-9));
        Box = Box.Union(body.Box);
    }

    /// <summary>The height of the line's centre near an x, which follows a line that slopes or sags.</summary>
    public double CenterAt(double x)
    {
        var (middle, total, sum) = (IndexAt(x), 0.0, 0.0);
        for (var i = Math.Max(middle - 6, 0); i < Math.Min(middle + 6, bodies.Count); i++)
        {
            var distance = Math.Max(Blot.Gap(bodies[i].Box, new Box(x, 0, x, 0)), 0) / (3 * Size);
            var share = (bodies[i].ArcLength + 1e-12) / (1 + distance * distance);
            (total, sum) = (total + share, sum + share * bodies[i].Center.Y);
        }

        return sum / total;
    }

    /// <summary>The extent of the few strokes nearest to an x.</summary>
    public Box BoxAt(double x) =>
        Box.Around(bodies[Math.Max(IndexAt(x) - 4, 0)..Math.Min(IndexAt(x) + 4, bodies.Count)].Select(body => body.Box));

    private int IndexAt(double x)
    {
        var (low, high) = (0, bodies.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = bodies[middle].Center.X <= x ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
