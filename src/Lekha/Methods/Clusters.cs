using System.Numerics.Tensors;

namespace Lekha.Methods;

/// <summary>k-means, started from evenly spaced items so that it needs no random numbers.</summary>
internal static class Clusters
{
    private const int Passes = 6;

    /// <summary>At most <paramref name="count"/> groups of like items, none empty.</summary>
    public static List<List<T>> Of<T>(IReadOnlyList<T> items, Func<T, float[]> vectorOf, int count)
    {
        count = Math.Clamp(count, 1, items.Count);
        var groups = Enumerable.Range(0, count).Select(i => new List<T> { items[(int)((long)i * items.Count / count)] }).ToList();
        for (var pass = 0; pass < Passes && count < items.Count; pass++)
        {
            var centers = groups.ConvertAll(group => Mean(group.Select(vectorOf)));
            groups =
            [
                .. items
                    .GroupBy(item => centers.MinBy(center => TensorPrimitives.Distance<float>(center, vectorOf(item))))
                    .Select(group => group.ToList()),
            ];
        }

        return groups;
    }

    public static float[] Mean(IEnumerable<float[]> vectors)
    {
        var (sum, count) = (new float[vectors.First().Length], 0);
        foreach (var vector in vectors)
        {
            TensorPrimitives.Add(sum, vector, sum);
            count++;
        }

        TensorPrimitives.Divide(sum, count, sum);
        return sum;
    }
}
