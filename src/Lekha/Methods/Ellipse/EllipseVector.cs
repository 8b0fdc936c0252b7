namespace Lekha.Methods.Ellipse;

/// <summary>Which features the classifier is given.</summary>
[Flags]
internal enum EllipseParts : byte
{
    Distances = 1,
    Angles = 2,
    Counts = 4,
    Chords = 8,
    Paper = Distances | Angles | Counts | Chords,

    /// <summary>The distances and angles again, counted in rings and sectors, where the order of the strokes plays no part.</summary>
    PolarMap = 16,
}

/// <summary>The features as one vector, weighted so that the distance between two vectors means something.</summary>
internal static class EllipseVector
{
    private const int Rings = 4,
        Sectors = 12,
        Headings = 4;

    public static float[] Of(EllipseFeatures features, EllipseParts parts)
    {
        var (vector, ordered) = (new List<float>(), parts.HasFlag(EllipseParts.PolarMap) ? 0.45f : 1);
        void Add(EllipseParts part, IEnumerable<float> values, float weight) =>
            vector.AddRange(parts.HasFlag(part) ? values.Select(value => value * weight) : []);

        // An angle goes in as its cosine and sine, so that 359° is near 1°.
        Add(EllipseParts.Distances, features.Distances, ordered / 140);
        Add(EllipseParts.Angles, features.Angles.Select(MathF.Cos).Concat(features.Angles.Select(MathF.Sin)), ordered * 0.6f);
        Add(EllipseParts.Counts, features.Counts, 1 / 12f);
        Add(EllipseParts.Chords, features.Chords, 1 / 350f);
        Add(EllipseParts.PolarMap, parts.HasFlag(EllipseParts.PolarMap) ? PolarMap(features).Select(MathF.Sqrt) : [], 1);
        return [.. vector];
    }

    /// <summary>[rings, sectors, headings]. The heading is that of the stroke at the point, whichever way the pen went.</summary>
    private static float[] PolarMap(EllipseFeatures features)
    {
        var (map, (points, strokes)) = (new float[Rings * Sectors * Headings], features.Path);
        var meanDistance = features.Distances.Average() + 1e-6f;
        for (var i = 0; i < points.Length; i++)
        {
            int Neighbour(int other) => other >= 0 && other < points.Length && strokes[other] == strokes[i] ? other : i;
            var travel = points[Neighbour(i + 1)] - points[Neighbour(i - 1)];
            var ring = Math.Clamp(features.Distances[i] / meanDistance * 2.2f - 0.7f, 0, Rings - 1.001f);
            var (sector, heading) = (features.Angles[i] / MathF.Tau * Sectors, (MathF.Atan2(travel.Y, travel.X) / MathF.PI + 1) * Headings);

            // Each point is shared among the eight cells around it.
            for (var corner = 0; corner < 8; corner++)
            {
                var (r, s, h) = ((int)ring + (corner & 1), (int)sector + (corner >> 1 & 1), (int)heading + (corner >> 2));
                map[(r * Sectors + s % Sectors) * Headings + h % Headings] +=
                    (1 - Math.Abs(ring - r)) * (1 - Math.Abs(sector - s)) * (1 - Math.Abs(heading - h));
            }
        }

        return map;
    }
}
