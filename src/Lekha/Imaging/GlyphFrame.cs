using System.Numerics;
using System.Numerics.Tensors;
using Lekha.Strokes;

namespace Lekha.Imaging;

/// <summary>Brings one character, from a pen or an image, into a square of pixels, freed of its place, size and pen.</summary>
/// <param name="Size">The side of the square.</param>
/// <param name="PenWidth">In pixels. Thinner strokes of an image are widened to this.</param>
/// <param name="MostStretch">How far a narrow or low character is stretched towards filling the square; 1 keeps its proportions.</param>
internal sealed record GlyphFrame(int Size, float PenWidth, float MostStretch = 1.4f)
{
    /// <summary>The share of an image's ink that may fall outside its extent on each side, so that specks do not count.</summary>
    private const float Speck = 0.004f;

    public Raster Render(Handwriting writing) =>
        writing is Ink ink ? Draw(Place(ink.ToPaths())) : Fit(InkExtractor.Extract((GrayImage)writing));

    /// <summary>From any unit to pixels.</summary>
    public Vector2[][] Place(Vector2[][] paths)
    {
        var box = paths.Bounds();
        var (center, scale) = (new Vector2((float)box.CenterX, (float)box.CenterY), Scale(box, Size - 1.5f - PenWidth));
        return paths.Map(point => (point - center) * scale + new Vector2(Size / 2f));
    }

    /// <param name="placed">From <see cref="Place"/>.</param>
    public Raster Draw(Vector2[][] placed)
    {
        var glyph = new Raster(Size, Size);
        Pen.Draw(glyph, placed, PenWidth);
        return glyph;
    }

    public Raster Fit(Raster ink)
    {
        var (box, strokeWidth) = Measure(ink);
        if (!(strokeWidth > 0))
        {
            return new Raster(Size, Size);
        }

        var scale = Scale(box, Size - 2);
        var (halfWidth, halfHeight) = (Size / 2.0 / scale.X, Size / 2.0 / scale.Y);
        return ink.Resize(
                new Box(box.CenterX - halfWidth, box.CenterY - halfHeight, box.CenterX + halfWidth, box.CenterY + halfHeight),
                Size,
                Size
            )
            .Widen(strokeWidth * MathF.Sqrt(scale.X * scale.Y) / PenWidth);
    }

    /// <summary>The extent of the ink, and the width of its strokes: twice the area over the outline.</summary>
    public static (Box Box, float StrokeWidth) Measure(Raster ink)
    {
        var (columns, rows, outline) = (new float[ink.Width], new float[ink.Height], 0.0);
        var (across, down) = (new float[ink.Width], new float[ink.Width]);
        for (var y = 0; y < ink.Height; y++)
        {
            var row = ink.Row(y);
            TensorPrimitives.Add(columns, row, columns);
            rows[y] = TensorPrimitives.Sum<float>(row);

            across[^1] = row[^1];
            TensorPrimitives.Subtract(row[1..], row[..^1], across.AsSpan(..^1));
            TensorPrimitives.Subtract(y + 1 < ink.Height ? ink.Row(y + 1) : new float[ink.Width], row, down);
            TensorPrimitives.Multiply(across, across, across);
            TensorPrimitives.MultiplyAdd(down, down, across, across);
            TensorPrimitives.Sqrt(across, across);
            outline += TensorPrimitives.Sum<float>(across) + row[0] + (y == 0 ? rows[y] : 0);
        }

        var ((left, right), (top, bottom)) = (Extent(columns), Extent(rows));
        return outline > 0 ? (new Box(left, top, right, bottom), (float)(2 * rows.Sum() / outline)) : default;
    }

    private static (double From, double To) Extent(float[] sums)
    {
        double Reach(float remaining)
        {
            var index = 0;
            for (; index < sums.Length - 1 && remaining > sums[index]; index++)
            {
                remaining -= sums[index];
            }

            return index + Math.Min(remaining / sums[index], 1);
        }

        var total = sums.Sum();
        return (Reach(total * Speck), Reach(total * (1 - Speck)));
    }

    private Vector2 Scale(Box box, float room)
    {
        var longer = Math.Max(box.LongerSide, 1e-9);
        float Along(double side) => (float)(room / longer * Math.Min(Math.Sqrt(longer / side), MostStretch));
        return new Vector2(Along(box.Width), Along(box.Height));
    }
}
