using System.Numerics;

namespace Lekha.Methods.Skeleton;

/// <summary>End points and T-points by quadrant, looked up in a dictionary. See docs/methods/skeleton.md.</summary>
internal sealed class SkeletonMethod : ClassicMethod
{
    private const int MostEntries = 1_600;

    public override string Name => "skeleton";

    public override IReadOnlyList<string> Variants => ["course", "paper"];

    public override IReadOnlyList<string> FeatureNames =>
        ["ends_q1", "ends_q2", "ends_q3", "ends_q4", "t_points_q1", "t_points_q2", "t_points_q3", "t_points_q4", "corners"];

    internal override ClassicModel Read(string[] labels, BinaryReader reader) =>
        new SkeletonModel(labels, reader.ReadList(() => DictionaryEntry.Read(reader)));

    private protected override double[] Measure(Handwriting character)
    {
        static IEnumerable<double> Counts(List<Vector2> points) =>
            Enumerable.Range(0, 4).Select(quadrant => (double)SkeletonFeatures.Masks(points).Count(mask => mask == 1 << quadrant));

        var features = new SkeletonFeatures(character);
        return [.. Counts(features.Graph.Ends), .. Counts(features.Graph.Junctions), features.CornerPoints.Count];
    }

    /// <summary>Each pattern of points that a label's samples show becomes an entry, the commonest first.</summary>
    private protected override ClassicModel Learn(TrainingSet set, string variant)
    {
        var seen = set
            .Samples.Select(sample => (sample.Label, Features: new SkeletonFeatures(sample.Writing)))
            .Select(sample => new DictionaryEntry(
                sample.Label,
                SkeletonFeatures.Masks(sample.Features.Graph.Ends),
                SkeletonFeatures.Masks(sample.Features.Graph.Junctions),
                sample.Features.CornerPoints.Count,
                Rarity: 0,
                variant == "paper" ? [] : sample.Features.Course()
            ));
        var entries = seen.GroupBy(entry => entry.Label)
            .SelectMany(label =>
                label
                    .GroupBy(entry => (QuadrantMasks.Format(entry.Ends), QuadrantMasks.Format(entry.Junctions)))
                    .OrderByDescending(pattern => pattern.Count())
                    .Take(Math.Max(MostEntries / set.Labels.Length, 1))
                    .Select(pattern =>
                        pattern.First() with
                        {
                            Corners = pattern.Average(entry => entry.Corners),
                            Rarity = MathF.Log((float)label.Count() / pattern.Count()),
                            Course = Clusters.Mean(pattern.Select(entry => entry.Course)),
                        }
                    )
            );
        return new SkeletonModel(set.Labels, [.. entries]);
    }

    private protected override void Draw(Figure figure, Handwriting character, ClassicModel? model)
    {
        var features = new SkeletonFeatures(character);
        var (graph, middle) = (features.Graph, new Vector2(0.5f));
        figure.AddInput(character);
        figure
            .Add("Binary, 25 × 25", "Smoothing filled the green pixels", "and cleared the orange ones.")
            .Compare(features.Binary, features.Smooth);

        var panel = figure.Add("Thinned", "One pixel wide, with spurs pruned.");
        panel.Pixels(features.Smooth, Figure.Faint);
        panel.Pixels(graph.Pixels, Figure.Ink);

        panel = figure.Add(
            "Points by quadrant",
            $"End points (blue): {QuadrantMasks.Format(SkeletonFeatures.Masks(graph.Ends))}",
            $"T-points (red): {QuadrantMasks.Format(SkeletonFeatures.Masks(graph.Junctions))}",
            $"Corners (green): {features.CornerPoints.Count}"
        );
        panel.Pixels(graph.Pixels, Figure.Faint);
        panel.Divide(middle);
        foreach (
            var (points, color) in new[] { (graph.Ends, Figure.Blue), (graph.Junctions, Figure.Red), (features.CornerPoints, Figure.Green) }
        )
        {
            points.ForEach(point => panel.Dot(point / SkeletonFeatures.Size, color, 6.5f));
        }

        foreach (var (quadrant, side) in new Vector2[] { new(1, -1), new(-1, -1), new(-1, 1), new(1, 1) }.Index())
        {
            panel.Text(middle + 0.52f * side, $"{quadrant + 1}", Figure.Red);
        }

        DrawEntries(figure, features, model as SkeletonModel ?? CapitalsDictionary.Model);
    }

    private static void DrawEntries(Figure figure, SkeletonFeatures features, SkeletonModel model)
    {
        var panel = figure.Add("The nearest dictionary entries", "Green where every point pairs with a place.");
        foreach (var (row, (entry, unpaired, _)) in model.Match(features).OrderBy(match => match.Cost).Take(5).Index())
        {
            var (y, color) = (0.1f + 0.2f * row, unpaired == 0 ? Figure.Green : Figure.Ink);
            panel.Text(new Vector2(0.06f, y), model.Labels[entry.Label], color, 18);
            panel.Text(new Vector2(0.18f, y - 0.035f), $"ends {QuadrantMasks.Format(entry.Ends)}", color, 12, "start");
            panel.Text(new Vector2(0.18f, y + 0.035f), $"T {QuadrantMasks.Format(entry.Junctions)}", color, 12, "start");
        }
    }
}
