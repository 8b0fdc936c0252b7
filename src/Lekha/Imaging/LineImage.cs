using System.Numerics.Tensors;

namespace Lekha.Imaging;

/// <summary>What the image-line network sees: one line of writing, straightened, at a fixed size, with a pen of about one width.</summary>
/// <param name="Columns">Transposed: each row is one column of the line, <see cref="Height"/> long.</param>
/// <param name="SourceX">For each column, the x in the source that it shows.</param>
internal sealed record LineImage(Raster Columns, float[] SourceX)
{
    public const int Height = 40;

    /// <summary>The deviation of the ink from the centre line, in pixels; a small letter comes out about twice as high.</summary>
    private const float Deviation = 6.2f;

    /// <summary>Widens the line, so that narrow letters get a frame of the network's output each.</summary>
    public const float UsualStretch = 1.05f;

    private const float PenWidth = 1.7f;

    /// <summary>In columns. A wider gap says nothing more, and only costs time.</summary>
    private const int WidestGap = 36;

    /// <summary>In columns: about 600 characters. It bounds the work for anything that is not a line.</summary>
    private const int Widest = 8_000;

    private const int Margin = 8;

    /// <summary>The centre line is averaged over this many deviations to either side: several letters, so that none bends it.</summary>
    private const int CenterReach = 14;

    public int Width => SourceX.Length;

    /// <param name="ink">The line's own ink and nothing else; not blank.</param>
    /// <param name="stretch">Of the width against the height.</param>
    public static LineImage Of(Raster ink, float stretch = UsualStretch)
    {
        var (box, strokeWidth) = GlyphFrame.Measure(ink);
        var (centers, deviation) = CenterLine(ink, strokeWidth);
        var scale = Math.Min(Deviation / deviation, Widest / stretch / ink.Width);
        var (width, height) = ((int)(ink.Width * scale * stretch) + 1, (int)Math.Min(ink.Height * scale + 1, 40 * Height));
        var top = Math.Max(box.CenterY - height / scale / 2, 0);
        var scaled = ink.Resize(new Box(0, top, width / scale / stretch, top + height / scale), width, height)
            .Widen(strokeWidth * scale / PenWidth)
            .Transpose();

        var (shown, blank) = (new List<int>(), WidestGap);
        for (var x = 0; x < width; x++)
        {
            blank = TensorPrimitives.Sum<float>(scaled.Row(x)) < 0.2f ? blank + 1 : 0;
            if (blank <= WidestGap)
            {
                shown.Add(x);
            }
        }

        shown = [.. shown.SkipLast(Math.Min(blank, WidestGap))];
        var columns = new Raster(Height, shown.Count + 2 * Margin);
        foreach (var (i, x) in shown.Index())
        {
            var from = (float)(centers[Math.Min((int)(x / scale / stretch), ink.Width - 1)] - top) * scale - Height / 2;
            var (first, share) = ((int)MathF.Floor(from), from - MathF.Floor(from));
            for (var y = 0; y < Height; y++)
            {
                columns[y, i + Margin] = float.Lerp(scaled[first + y, x], scaled[first + y + 1, x], share);
            }
        }

        Darken(columns.Values);
        float SourceOf(int column) =>
            (shown.ElementAtOrDefault(Math.Clamp(column - Margin, 0, Math.Max(shown.Count - 1, 0))) + 0.5f) / scale / stretch;
        return new LineImage(columns, [.. Enumerable.Range(0, columns.Height).Select(SourceOf)]);
    }

    /// <summary>Brings pencil up to the strength of ink.</summary>
    private static void Darken(float[] values)
    {
        var strength = TensorPrimitives.SumOfSquares<float>(values) / (TensorPrimitives.Sum<float>(values) + 1e-9f);
        TensorPrimitives.Multiply(values, Math.Clamp(0.75f / strength, 1, 4), values);
        TensorPrimitives.MinNumber(values, 1, values);
    }

    /// <summary>The y of the line's centre at each x, and the ink's deviation from it.</summary>
    private static (float[] Centers, float Deviation) CenterLine(Raster ink, float strokeWidth)
    {
        var (mass, sums, squares) = (new float[ink.Width], new float[ink.Width], new float[ink.Width]);
        for (var y = 0; y < ink.Height; y++)
        {
            TensorPrimitives.Add(ink.Row(y), mass, mass);
            TensorPrimitives.MultiplyAdd(ink.Row(y), y + 0.5f, sums, sums);
            TensorPrimitives.MultiplyAdd(ink.Row(y), (y + 0.5f) * (y + 0.5f), squares, squares);
        }

        var total = mass.Sum() + 1e-9;
        double Mean(Func<int, double> term) => Enumerable.Range(0, ink.Width).Sum(term) / total;
        float DeviationFrom(float[] line) =>
            (float)Math.Sqrt(Math.Max(Mean(x => squares[x] - 2.0 * line[x] * sums[x] + (double)line[x] * line[x] * mass[x]), 0));

        // The slope of a short word follows its ascenders and descenders, not its baseline, so it is trusted only in a long line.
        var (meanX, meanY) = (Mean(x => (double)x * mass[x]), Mean(x => sums[x]));
        var varianceX = Mean(x => (x - meanX) * (x - meanX) * mass[x]) + 1e-9;
        var slope = Mean(x => (x - meanX) * (sums[x] - meanY * mass[x])) / varianceX;
        float[] Sloped(double by) => [.. Enumerable.Range(0, ink.Width).Select(x => (float)(meanY + by * (x - meanX)))];
        var rough = DeviationFrom(Sloped(slope)) + 0.5f;
        var centers = Sloped(slope * Math.Clamp((varianceX / (rough * rough) - 8) / 40, 0, 1));

        float[] offsets = [.. centers.Select((center, x) => sums[x] - center * mass[x])];
        var reach = (int)(CenterReach * rough);
        var (nearOffsets, nearMass) = (RunningSum(RunningSum(offsets, reach), reach), RunningSum(RunningSum(mass, reach), reach));
        var steadying = 0.15f * nearMass.Max() + 1e-9f;
        centers = [.. centers.Select((center, x) => center + nearOffsets[x] / (nearMass[x] + steadying))];

        // The floor keeps a dash or a dot from being blown up into a block.
        return (centers, Math.Max(DeviationFrom(centers), Math.Max(1.2f * strokeWidth, 1)));
    }

    private static float[] RunningSum(float[] values, int reach)
    {
        var prefix = new double[values.Length + 1];
        for (var i = 0; i < values.Length; i++)
        {
            prefix[i + 1] = prefix[i] + values[i];
        }

        return [.. values.Select((_, i) => (float)(prefix[Math.Min(i + reach + 1, values.Length)] - prefix[Math.Max(i - reach, 0)]))];
    }
}
