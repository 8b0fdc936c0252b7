using System.Numerics;
using Lekha.Strokes;

namespace Lekha.Methods.Ellipse;

/// <summary>The ellipse method of Seraj and Dutta. See docs/methods/ellipse.md.</summary>
internal sealed class EllipseMethod : ClassicMethod
{
    /// <summary>A small training set is filled up to about this size with varied copies.</summary>
    private const int AugmentedSize = 16_000,
        MostCopies = 40;

    private static readonly OrderedDictionary<string, (EllipseParts Parts, bool Augments)> Recipes = new()
    {
        ["polar"] = (EllipseParts.Paper | EllipseParts.PolarMap, true),
        ["augmented"] = (EllipseParts.Paper, true),
        ["paper"] = (EllipseParts.Paper, false),
        ["distance+angle+count"] = (EllipseParts.Distances | EllipseParts.Angles | EllipseParts.Counts, false),
        ["distance+angle"] = (EllipseParts.Distances | EllipseParts.Angles, false),
        ["distance"] = (EllipseParts.Distances, false),
    };

    public override string Name => "ellipse";

    public override IReadOnlyList<string> Variants => Recipes.Keys;

    public override IReadOnlyList<string> FeatureNames =>
        [
            .. Numbered("distance", EllipsePoints.Count),
            .. Numbered("angle", EllipsePoints.Count),
            .. Numbered("count", 4),
            .. Numbered("chord", 4),
        ];

    internal override Handwriting Checked(Handwriting character) =>
        character is GrayImage
            ? throw new InvalidInputException(
                "the ellipse method follows the pen's path, and an image has none; use moments, skeleton or templates"
            )
            : base.Checked(character);

    internal override ClassicModel Read(string[] labels, BinaryReader reader) =>
        new EllipseModel(labels, (EllipseParts)reader.ReadByte(), KernelClassifier.Read(reader));

    private protected override double[] Measure(Handwriting character)
    {
        var features = EllipseFeatures.Of(((Ink)character).ToPaths());
        return [.. features.Distances, .. features.Angles.Select(float.RadiansToDegrees), .. features.Counts, .. features.Chords];
    }

    private protected override void Draw(Figure figure, Handwriting character, ClassicModel? model) =>
        EllipseFigure.Draw(figure, (Ink)character);

    private protected override ClassicModel Learn(TrainingSet set, string variant)
    {
        var ((parts, augments), random) = (Recipes[variant], new Random(1));
        var copies = augments ? Math.Clamp(AugmentedSize / set.Samples.Count, 1, MostCopies) : 1;
        var vectors = set.Samples.SelectMany(sample =>
            Enumerable
                .Repeat(((Ink)sample.Writing).ToPaths(), copies)
                .Select(
                    (paths, copy) => (sample.Label, EllipseVector.Of(EllipseFeatures.Of(copy == 0 ? paths : Vary(paths, random)), parts))
                )
        );
        return new EllipseModel(set.Labels, parts, KernelClassifier.Fit([.. vectors], set.Labels.Length));
    }

    private static IEnumerable<string> Numbered(string name, int count) => Enumerable.Range(1, count).Select(number => $"{name}{number}");

    /// <summary>The character as another hand might write it: skewed and bent, and now and then in another order or direction.</summary>
    private static Vector2[][] Vary(Vector2[][] paths, Random random)
    {
        float Around(float reach) => (random.NextSingle() - random.NextSingle()) * reach;
        var (skew, bend) = (
            new Matrix3x2(1 + Around(0.3f), Around(0.2f), Around(0.3f), 1, 0, 0),
            new Vector4(Around(0.3f), Around(0.3f), Around(0.3f), Around(0.3f))
        );
        var varied = paths.Map(point =>
            Vector2.Transform(point, skew) + point * new Vector2(bend.X * point.X + bend.Y * point.Y, bend.Z * point.X + bend.W * point.Y)
        );
        foreach (var path in varied.Where(_ => random.NextSingle() < 0.08f))
        {
            Array.Reverse(path);
        }

        return [.. varied.Index().OrderBy(stroke => stroke.Index + Around(1.6f)).Select(stroke => stroke.Item)];
    }
}
