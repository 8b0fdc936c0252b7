using System.Numerics.Tensors;
using Lekha.Neural;

namespace Lekha.Methods.Skeleton;

internal sealed class SkeletonModel(string[] labels, DictionaryEntry[] entries) : ClassicModel(ClassicMethod.Skeleton, labels)
{
    /// <summary>In pixels: how near to a dividing line a point counts as in both quadrants.</summary>
    private const float Tolerance = 1.1f;

    /// <summary>What each kind of difference from an entry costs, on a log scale.</summary>
    private const float CostOfPoint = 1.5f,
        CostOfCorner = 0.5f,
        CostOfRarity = 0.4f,
        CostOfCourse = 22;

    /// <summary>The confidence that is left when no entry's points match exactly.</summary>
    private const float Inexact = 0.4f;

    public IReadOnlyList<DictionaryEntry> Entries => entries;

    /// <summary>For each entry: how many points do not pair, and the whole cost.</summary>
    public IEnumerable<(DictionaryEntry Entry, int Unpaired, float Cost)> Match(SkeletonFeatures features)
    {
        var (ends, junctions) = (
            SkeletonFeatures.Masks(features.Graph.Ends, Tolerance),
            SkeletonFeatures.Masks(features.Graph.Junctions, Tolerance)
        );
        var course = features.Course();
        foreach (var entry in entries)
        {
            var unpaired = QuadrantMasks.Unpaired(ends, entry.Ends) + QuadrantMasks.Unpaired(junctions, entry.Junctions);
            var detour = entry.Course.Length > 0 ? TensorPrimitives.Distance<float>(course, entry.Course) : 0;
            var corners = Math.Abs(features.CornerPoints.Count - entry.Corners);
            yield return (
                entry,
                unpaired,
                CostOfPoint * unpaired + CostOfCorner * corners + CostOfRarity * entry.Rarity + CostOfCourse * detour
            );
        }
    }

    private protected override float[] ScoreShape(Handwriting character)
    {
        var (scores, isExact) = (new float[Labels.Count], new bool[Labels.Count]);
        Array.Fill(scores, float.MinValue);
        foreach (var (entry, unpaired, cost) in Match(new SkeletonFeatures(character)))
        {
            scores[entry.Label] = Math.Max(scores[entry.Label], -cost);
            isExact[entry.Label] |= unpaired == 0;
        }

        Softmax.Apply(scores);
        TensorPrimitives.Multiply(scores, isExact[TensorPrimitives.IndexOfMax<float>(scores)] ? 1 : Inexact, scores);
        return scores;
    }

    private protected override void Write(BinaryWriter writer) => writer.WriteList(entries, entry => entry.Write(writer));
}
