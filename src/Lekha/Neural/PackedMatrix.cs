using System.Runtime.CompilerServices;

namespace Lekha.Neural;

/// <summary>
/// The matrix kernel. Outputs are grouped in panels two vectors wide; a panel holds its biases and then its weights input
/// by input, so the kernel reads it straight through. A tile of 6 rows by one panel fills 12 of AVX2's 16 registers.
/// </summary>
internal sealed unsafe class PackedMatrix<TLanes, TVector> : Matrix
    where TLanes : struct, ILanes<TVector>
    where TVector : unmanaged
{
    private const int TileRows = 6,
        CacheLine = 64;

    /// <summary>A single row takes this many panels at once, to keep as many sums in flight as a tile does.</summary>
    private const int PanelsAtOnce = 4;

    private readonly float[] storage;
    private readonly int alignedStart,
        panelLength,
        panels;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PackedMatrix(float[] values, float[] scales, float[] biases)
        : base(values.Length / biases.Length, biases.Length)
    {
        (panels, panelLength) = ((Outputs + PanelWidth - 1) / PanelWidth, (Inputs + 1) * PanelWidth);
        storage = GC.AllocateArray<float>(panels * panelLength + CacheLine, pinned: true);
        alignedStart = (int)(-(nint)Unsafe.AsPointer(ref storage[0]) & (CacheLine - 1)) / sizeof(float);
        for (var output = 0; output < Outputs; output++)
        {
            var at = alignedStart + output / PanelWidth * panelLength + output % PanelWidth;
            storage[at] = biases[output];
            for (var input = 0; input < Inputs; input++)
            {
                storage[at + (input + 1) * PanelWidth] = values[output * Inputs + input] * scales[output];
            }
        }
    }

    private static int Lanes => sizeof(TVector) / sizeof(float);

    private static int PanelWidth => 2 * Lanes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Multiply(ReadOnlySpan<float> input, RowLayout layout, Span<float> output, float floor = float.NegativeInfinity)
    {
        var (rows, runLength) = (layout.Rows, Inputs / layout.Runs);
        ArgumentOutOfRangeException.ThrowIfLessThan(
            input.Length,
            layout.Start(rows - 1) + (layout.Runs - 1) * layout.RunStride + runLength
        );
        ArgumentOutOfRangeException.ThrowIfLessThan(output.Length, rows * Outputs);

        // A tile past the last row repeats that row, and its sums are not kept.
        var starts = rows <= 1024 ? stackalloc int[rows + TileRows] : new int[rows + TileRows];
        for (var row = 0; row < starts.Length; row++)
        {
            starts[row] = layout.Start(Math.Min(row, rows - 1));
        }

        var sums = stackalloc TVector[2 * TileRows];
        fixed (
            float* source = input,
                target = output,
                packed = &storage[alignedStart]
        )
        fixed (int* rowStarts = starts)
        {
            var panel = 0;
            for (; rows == 1 && layout.Runs == 1 && panel + PanelsAtOnce <= panels; panel += PanelsAtOnce)
            {
                MultiplyRow(source, packed + panel * panelLength, sums);
                Store(sums, 2 * PanelsAtOnce, target + panel * PanelWidth, Outputs - panel * PanelWidth, floor);
            }

            for (; panel < panels; panel++)
            {
                for (var row = 0; row < rows; row += TileRows)
                {
                    MultiplyTile(source, rowStarts + row, layout.Runs, runLength, layout.RunStride, packed + panel * panelLength, sums);
                    for (var i = 0; i < TileRows && row + i < rows; i++)
                    {
                        Store(sums + 2 * i, 2, target + (row + i) * Outputs + panel * PanelWidth, Outputs - panel * PanelWidth, floor);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(TVector* sums, int vectors, float* target, int room, float floor)
    {
        var whole = Math.Min(vectors, room / Lanes);
        for (var i = 0; i < whole; i++)
        {
            Unsafe.WriteUnaligned(target + i * Lanes, TLanes.Max(sums[i], TLanes.Broadcast(floor)));
        }

        for (var i = whole * Lanes; i < Math.Min(room, vectors * Lanes); i++)
        {
            target[i] = Math.Max(((float*)sums)[i], floor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void MultiplyTile(float* source, int* starts, int runs, int runLength, int runStride, float* panel, TVector* sums)
    {
        TVector a0 = TLanes.Load(panel),
            a1 = a0,
            a2 = a0,
            a3 = a0,
            a4 = a0,
            a5 = a0;
        TVector b0 = TLanes.Load(panel + Lanes),
            b1 = b0,
            b2 = b0,
            b3 = b0,
            b4 = b0,
            b5 = b0;
        float* row0 = source + starts[0],
            row1 = source + starts[1],
            row2 = source + starts[2];
        float* row3 = source + starts[3],
            row4 = source + starts[4],
            row5 = source + starts[5];
        for (nint first = 0; runs > 0; runs--, first += runStride)
        {
            for (nint k = first, end = first + runLength; k < end; k++)
            {
                panel += PanelWidth;
                TVector left = TLanes.Load(panel),
                    right = TLanes.Load(panel + Lanes);
                Add(row0[k], left, right, ref a0, ref b0);
                Add(row1[k], left, right, ref a1, ref b1);
                Add(row2[k], left, right, ref a2, ref b2);
                Add(row3[k], left, right, ref a3, ref b3);
                Add(row4[k], left, right, ref a4, ref b4);
                Add(row5[k], left, right, ref a5, ref b5);
            }
        }

        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]) = (a0, b0, a1, b1, a2, b2);
        (sums[6], sums[7], sums[8], sums[9], sums[10], sums[11]) = (a3, b3, a4, b4, a5, b5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(float value, TVector left, TVector right, ref TVector leftSum, ref TVector rightSum)
    {
        var factor = TLanes.Broadcast(value);
        leftSum = TLanes.MultiplyAdd(factor, left, leftSum);
        rightSum = TLanes.MultiplyAdd(factor, right, rightSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void MultiplyRow(float* row, float* panel0, TVector* sums)
    {
        float* panel1 = panel0 + panelLength,
            panel2 = panel1 + panelLength,
            panel3 = panel2 + panelLength;
        TVector a0 = TLanes.Load(panel0),
            a1 = TLanes.Load(panel1),
            a2 = TLanes.Load(panel2),
            a3 = TLanes.Load(panel3);
        TVector b0 = TLanes.Load(panel0 + Lanes),
            b1 = TLanes.Load(panel1 + Lanes),
            b2 = TLanes.Load(panel2 + Lanes),
            b3 = TLanes.Load(panel3 + Lanes);
        for (nint at = PanelWidth, end = panelLength; at < end; at += PanelWidth, row++)
        {
            Add(*row, TLanes.Load(panel0 + at), TLanes.Load(panel0 + at + Lanes), ref a0, ref b0);
            Add(*row, TLanes.Load(panel1 + at), TLanes.Load(panel1 + at + Lanes), ref a1, ref b1);
            Add(*row, TLanes.Load(panel2 + at), TLanes.Load(panel2 + at + Lanes), ref a2, ref b2);
            Add(*row, TLanes.Load(panel3 + at), TLanes.Load(panel3 + at + Lanes), ref a3, ref b3);
        }

        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7]) = (a0, b0, a1, b1, a2, b2, a3, b3);
    }
}
