using static System.FormattableString;

namespace Lekha.Methods.Moments;

/// <summary>Moment invariants with a Gaussian classifier. See docs/methods/moments.md.</summary>
internal sealed class MomentsMethod : ClassicMethod
{
    /// <summary>A label gets one more distribution for this many samples.</summary>
    private const int SamplesOfDistribution = 300;

    private static readonly OrderedDictionary<string, (Range Used, bool IsFull, int MostDistributions)> Recipes = new()
    {
        ["mixture"] = (0..63, true, 4),
        ["full-63"] = (0..63, true, 1),
        ["full-28"] = (7..35, true, 1),
        ["full-7"] = (0..7, true, 1),
        ["paper-63"] = (0..63, false, 1),
        ["paper-49"] = (0..49, false, 1),
        ["paper-28"] = (7..35, false, 1),
        ["paper-7"] = (0..7, false, 1),
    };

    public override string Name => "moments";

    public override IReadOnlyList<string> Variants => Recipes.Keys;

    public override IReadOnlyList<string> FeatureNames =>
        [.. MomentFeatures.ZoneNames.SelectMany(zone => Enumerable.Range(1, HuMoments.Count).Select(number => $"{zone}_hu{number}"))];

    internal override ClassicModel Read(string[] labels, BinaryReader reader) =>
        new MomentsModel(
            labels,
            reader.ReadInt32()..reader.ReadInt32(),
            PrincipalComponents.Read(reader),
            reader.ReadList(() => Gaussian.Read(reader))
        );

    private protected override double[] Measure(Handwriting character) => new MomentFeatures(character).Invariants;

    private protected override ClassicModel Learn(TrainingSet set, string variant)
    {
        set.Require(2, "a deviation");
        var (used, isFull, most) = Recipes[variant];
        var features = set.Samples.ConvertAll(sample => new MomentFeatures(sample.Writing).Compressed[used]);
        var components = PrincipalComponents.Fit(features);
        var labels = set.Samples.Zip(features).GroupBy(pair => pair.First.Label, pair => components.Project(pair.Second)).ToList();
        var usual = LinearAlgebra.Mean(
            labels.ConvertAll(label => LinearAlgebra.Covariance([.. label]).Select((row, i) => row[i] + 0.02).ToArray())
        );
        var distributions = labels.SelectMany(label =>
            Clusters
                .Of([.. label], Leading, Math.Min(label.Count() / SamplesOfDistribution, most))
                .Select(style => Gaussian.Fit(label.Key, (double)style.Count / label.Count(), style, usual, isFull))
        );
        return new MomentsModel(set.Labels, used, components, [.. distributions]);

        // The later components are mostly noise, which would decide the clusters.
        static float[] Leading(double[] point) => [.. point.Take(12).Select(value => (float)value)];
    }

    private protected override void Draw(Figure figure, Handwriting character, ClassicModel? model)
    {
        var features = new MomentFeatures(character);
        void Zoning(string title, string caption, bool down, bool across)
        {
            var panel = figure.Add(title, caption);
            panel.Pixels(features.Image, Figure.Ink);
            panel.Divide(features.Split, down, across);
        }

        figure.AddInput(character);
        Zoning("The whole image", "32 × 32 pixels: 7 invariants.", down: false, across: false);
        figure
            .Add("Hu's seven invariants", "Of the whole image. A bar is the root of its", "value that the classifier sees.")
            .Bars([
                .. features
                    .Compressed.Take(HuMoments.Count)
                    .Select((root, i) => ($"φ{i + 1}", Math.Abs(root), Invariant($"{features.Invariants[i]:0.0e0}"))),
            ]);
        Zoning("Four zones (S1)", "They meet at the centroid: 28 invariants.", down: true, across: true);
        Zoning("Left and right (S2)", "14 invariants.", down: true, across: false);
        Zoning("Top and bottom (S3)", "14 invariants.", down: false, across: true);
        if (model is MomentsModel trained)
        {
            figure
                .Add("Principal components", "The first seven, in deviations.")
                .Bars([
                    .. trained
                        .Project(features)
                        .Take(7)
                        .Select((value, i) => ($"PC{i + 1}", Math.Abs(value) / 3, Invariant($"{value:0.00}"))),
                ]);
        }
    }
}
