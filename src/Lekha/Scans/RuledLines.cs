using Lekha.Imaging;

namespace Lekha.Scans;

/// <summary>Erases the lines of ruled and squared paper, and keeps the strokes that cross them.</summary>
internal static class RuledLines
{
    /// <summary>A line is followed in steps of this many pixels, and may rise or fall by one pixel in each.</summary>
    private const int Step = 8;

    /// <summary>In pixels. No stroke of a word in a small picture is straight for so long.</summary>
    private const int Shortest = 200;

    /// <summary>What a pixel is to the lines that run one way.</summary>
    private enum Role : byte
    {
        Apart,

        /// <summary>On a line, where something thicker or darker meets it.</summary>
        Crossed,

        /// <summary>Part of a line and nothing else.</summary>
        Bare,
    }

    /// <param name="darkness">Changed in place.</param>
    /// <param name="level">Just above the paper's grain.</param>
    /// <param name="share">How much of the width a level line must span.</param>
    public static void Erase(Raster darkness, float level, float share)
    {
        var (rows, columns) = (Roles(darkness, level, share), Roles(darkness.Transpose(), level, 0.4f));
        for (var y = 0; y < darkness.Height && (rows ?? columns) is not null; y++)
        {
            for (var x = 0; x < darkness.Width; x++)
            {
                var (row, column) = (rows?[x, y] ?? Role.Apart, columns?[y, x] ?? Role.Apart);
                if (row == Role.Bare || column == Role.Bare || (row == Role.Crossed && column == Role.Crossed))
                {
                    darkness[x, y] = 0;
                }
            }
        }
    }

    /// <summary>[x, y] for the level lines, or null when there are none.</summary>
    private static Role[,]? Roles(Raster darkness, float level, float share)
    {
        var shortest = Math.Max(share * darkness.Width, Shortest);
        var onLine = Follow(darkness, level, (int)(shortest / Step));
        var crossings = Crossings(darkness, onLine, level);

        // Most of a line is bare, which shows its own thickness and shade. Whatever is thicker or darker is writing.
        var thickness = crossings.Select(run => run.Bottom - run.Top).Order().ElementAtOrDefault(crossings.Count / 2);
        var shade = crossings.Select(run => run.Peak).Order().ElementAtOrDefault(crossings.Count / 2);
        if (thickness == 0 || thickness * 30 > shortest)
        {
            return null;
        }

        var roles = new Role[darkness.Width, darkness.Height];
        foreach (var (x, top, bottom, peak) in crossings)
        {
            var isBare = bottom - top <= 1.3 * thickness + 1 && peak < 1.35f * shade + 0.08f;
            for (var y = Math.Max(top - 1, 0); y < Math.Min(bottom + 1, darkness.Height); y++)
            {
                var isOn = onLine[x / Step, y] || (y > 0 && onLine[x / Step, y - 1]);
                roles[x, y] =
                    isBare || (isOn && peak > 2.2f * shade && darkness[x, y] < 1.2f * shade) ? Role.Bare
                    : isOn ? Role.Crossed
                    : Role.Apart;
            }
        }

        return roles;
    }

    /// <summary>[steps, rows]: whether an unbroken, nearly level line of at least <paramref name="shortest"/> steps runs through.</summary>
    private static bool[,] Follow(Raster darkness, float level, int shortest)
    {
        var (steps, height) = (darkness.Width / Step, darkness.Height);
        var (fromLeft, fromRight) = (new ushort[steps + 2, height + 2], new ushort[steps + 2, height + 2]);
        static ushort Extend(ushort[,] lengths, int step, int y) =>
            (ushort)Math.Min(1 + Math.Max(lengths[step, y + 1], Math.Max(lengths[step, y], lengths[step, y + 2])), ushort.MaxValue);

        bool IsInked(int step, int y)
        {
            var inked = 0;
            for (var x = step * Step; x < (step + 1) * Step && inked >= x - step * Step - 1; x++)
            {
                inked += darkness[x, y] > level || darkness[x, y + 1] > level ? 1 : 0;
            }

            return inked >= Step - 1;
        }

        var onLine = new bool[steps + 1, height];
        for (var step = 0; step < steps; step++)
        {
            for (var y = 0; y < height; y++)
            {
                fromLeft[step + 1, y + 1] = IsInked(step, y) ? Extend(fromLeft, step, y) : default;
            }
        }

        for (var step = steps - 1; step >= 0; step--)
        {
            for (var y = 0; y < height; y++)
            {
                fromRight[step + 1, y + 1] = fromLeft[step + 1, y + 1] > 0 ? Extend(fromRight, step + 2, y) : default;
                onLine[step, y] = fromLeft[step + 1, y + 1] + fromRight[step + 1, y + 1] > shortest;
            }
        }

        return onLine;
    }

    /// <summary>In each column, the runs of dark pixels that a line passes through.</summary>
    private static List<(int X, int Top, int Bottom, float Peak)> Crossings(Raster darkness, bool[,] onLine, float level)
    {
        var (runs, last) = (new List<(int, int, int, float)>(), onLine.GetLength(0) - 1);
        for (var x = 0; x < darkness.Width; x++)
        {
            // The steps to either side count too, for the ends of a line.
            var (before, own, after) = (Math.Max(x / Step - 1, 0), x / Step, Math.Min(x / Step + 1, last));
            for (var y = 0; y < darkness.Height; y++)
            {
                if ((onLine[own, y] || onLine[before, y] || onLine[after, y]) && darkness[x, y] > level)
                {
                    var (top, peak) = (y, 0f);
                    while (darkness[x, top - 1] > level)
                    {
                        top--;
                    }

                    for (y = top; darkness[x, y] > level; y++)
                    {
                        peak = Math.Max(peak, darkness[x, y]);
                    }

                    runs.Add((x, top, y, peak));
                }
            }
        }

        return runs;
    }
}
