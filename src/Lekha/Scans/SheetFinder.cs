using System.Numerics;
using System.Numerics.Tensors;
using Lekha.Imaging;

namespace Lekha.Scans;

/// <summary>Finds a sheet of paper on a darker desk. In doubt it finds none, because a wrong crop would lose writing.</summary>
internal static class SheetFinder
{
    /// <summary>The longer side of the thumbnail that is searched, in pixels.</summary>
    private const int Thumbnail = 240;

    /// <summary>A smaller image is a word or a line, and not a photo of a desk.</summary>
    private const int SmallestPhoto = 300;

    /// <summary>The corners clockwise from the top left, or null.</summary>
    public static Vector2[]? Find(Raster brightness)
    {
        if (Math.Min(brightness.Width, brightness.Height) < SmallestPhoto)
        {
            return null;
        }

        var scale = (float)Math.Max(brightness.Width, brightness.Height) / Thumbnail;
        var (width, height) = (Math.Max((int)(brightness.Width / scale), 8), Math.Max((int)(brightness.Height / scale), 8));
        var small = Morphology.Close(brightness.Resize(new Box(0, 0, brightness.Width, brightness.Height), width, height), 2);

        // Light changes slowly over a sheet and jumps at its edge. Large jumps are tried first, because they let a shadow pass.
        var (brightest, evenness) = (Morphology.Dilate(small, 1), Morphology.Erode(small, 1));
        TensorPrimitives.Divide(evenness.Values, brightest.Values, evenness.Values);
        return Enumerable
            .Range(0, 12)
            .Select(step => 1 - 0.4f * MathF.Pow(0.8f, step))
            .SelectMany(level => Component.Find(evenness, level, level))
            .Where(region => region.Pixels.Count > 0.12 * small.Values.Length)
            .Select(region => Sheet(small, region))
            .Where(sheet => sheet.Corners is not null)
            .OrderBy(sheet => sheet.UnseenSides)
            .FirstOrDefault()
            .Corners?.Select(corner => corner * new Vector2((float)brightness.Width / width, (float)brightness.Height / height))
            .ToArray();
    }

    /// <summary>No corners unless the region is a clean four-sided shape that is brighter than what surrounds it.</summary>
    private static (Vector2[]? Corners, int UnseenSides) Sheet(Raster small, Component sheet)
    {
        var outline = sheet.Outline();
        Vector2[] corners =
        [
            .. new Vector2[] { new(-1, -1), new(1, -1), new(1, 1), new(-1, 1) }.Select(way =>
                outline.MaxBy(point => Vector2.Dot(point, way))
            ),
        ];
        var area = Vector2.Cross(corners[2] - corners[0], corners[3] - corners[1]) / 2;
        var sides = corners.Select((corner, i) => (From: corner, To: corners[(i + 1) % 4])).ToList();
        float Inside(Vector2 point) => sides.Min(side => Vector2.Cross(Vector2.Normalize(side.To - side.From), point - side.From));
        var isClean = area > 1 && sheet.Pixels.Count > 0.88 * area && outline.Count(point => !(Inside(point) > -6)) < 0.07 * outline.Length;

        // A shadow has one soft edge. A sheet has sharp ones all round, but for sides that run out of the picture.
        var unseen = sides.FindAll(side => !IsEdge(small, side.From, side.To)).ConvertAll(side => (side.From + side.To) / 2);
        bool IsAtFrame(Vector2 point) => Math.Min(Math.Min(point.X, point.Y), Math.Min(small.Width - point.X, small.Height - point.Y)) < 12;
        return (isClean && (unseen.Count <= 1 || (unseen.Count == 2 && unseen.TrueForAll(IsAtFrame))) ? corners : null, unseen.Count);
    }

    private static bool IsEdge(Raster small, Vector2 from, Vector2 to)
    {
        const int Probes = 20;
        var along = Vector2.Normalize(to - from);
        var outward = 4 * new Vector2(along.Y, -along.X);
        return Enumerable
                .Range(1, Probes)
                .Select(i => Vector2.Lerp(from, to, i / (Probes + 1f)))
                .Count(point =>
                    small[(int)MathF.Floor((point + outward).X), (int)MathF.Floor((point + outward).Y)] is > 0 and var outside
                    && outside < 0.87f * small.At(point - outward / 2)
                )
            > 0.6 * Probes;
    }
}
