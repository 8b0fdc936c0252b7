using System.Numerics;

namespace Lekha.Strokes;

/// <summary>A blurred picture of a normalised line. It shows the network what surrounds a point, whenever that was written.</summary>
internal sealed class InkDensity
{
    private const float CellsPerUnit = 2,
        Margin = 6;
    private const int Rows = (int)(2 * Margin * CellsPerUnit) + 1;

    private readonly float[] cells;
    private readonly int columns;

    /// <param name="paths">Evenly resampled, so that every point stands for the same length of ink.</param>
    public InkDensity(Vector2[][] paths)
    {
        columns = (int)((paths.Bounds().Right + 2 * Margin) * CellsPerUnit) + 1;
        cells = new float[columns * Rows];
        foreach (var path in paths)
        {
            foreach (var point in path)
            {
                Add(point);
            }
        }
    }

    /// <summary>From 0 on blank paper towards 1 in a knot of ink.</summary>
    public float At(Vector2 point)
    {
        var (index, across, down) = Locate(point);
        var left = float.Lerp(cells[index], cells[index + 1], down);
        var right = float.Lerp(cells[index + Rows], cells[index + Rows + 1], down);
        var density = float.Lerp(left, right, across);
        return density / (density + 2);
    }

    /// <summary>Spreads a point over 4 x 4 cells with a tent of radius two cells.</summary>
    private void Add(Vector2 point)
    {
        var (index, across, down) = Locate(point);
        for (var column = -1; column <= 2; column++)
        {
            for (var row = -1; row <= 2; row++)
            {
                cells[index + column * Rows + row] += (2 - Math.Abs(column - across)) * (2 - Math.Abs(row - down)) / 4;
            }
        }
    }

    private (int Index, float Across, float Down) Locate(Vector2 point)
    {
        var x = Math.Clamp((point.X + Margin) * CellsPerUnit, 1, columns - 3);
        var y = Math.Clamp((point.Y + Margin) * CellsPerUnit, 1, Rows - 3);
        return ((int)x * Rows + (int)y, x - (int)x, y - (int)y);
    }
}
