using System.Numerics;

namespace Lekha.Methods.Skeleton;

/// <summary>Finds the places where a branch turns sharply between two straighter stretches.</summary>
internal static class Corners
{
    /// <summary>The turn at a pixel is measured to the pixels this many steps before and after it.</summary>
    private const int Reach = 4;

    /// <summary>Of 58°. A bowl at this size turns by about 45°, and a right angle, rounded by thinning, by about 70°.</summary>
    private const float LargestCosine = 0.53f;

    public static IEnumerable<Vector2> Of(Vector2[] branch)
    {
        var isLoop = branch[0] == branch[^1] && branch.Length > 4 * Reach;
        var count = isLoop ? branch.Length - 1 : branch.Length;
        var cosines = new float[count];
        for (var i = 0; i < count; i++)
        {
            var (before, after) = (branch[i] - branch[(i + Reach * count - Reach) % count], branch[(i + Reach) % count] - branch[i]);
            cosines[i] = isLoop || (i >= Reach && i + Reach < count) ? Vector2.Dot(Vector2.Normalize(before), Vector2.Normalize(after)) : 1;
        }

        // One corner for each stretch of sharp turning, at its sharpest.
        for (var i = 0; i < count; i++)
        {
            var sharpest = Enumerable.Range(i + Reach * count - Reach, 2 * Reach + 1).Select(j => j % count);
            if (cosines[i] < LargestCosine && sharpest.MinBy(j => (cosines[j], j)) == i)
            {
                yield return branch[i];
            }
        }
    }
}
