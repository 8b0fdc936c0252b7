using System.Numerics.Tensors;
using Lekha.Characters;

namespace Lekha.Methods.Templates;

/// <summary>Matching against a writer's own samples. See docs/methods/templates.md.</summary>
internal sealed class TemplatesMethod : ClassicMethod
{
    /// <summary>With more samples than this, each label keeps its most typical ones.</summary>
    private const int MostTemplates = 1_500;

    private static readonly OrderedDictionary<string, Matchers> Recipes = new()
    {
        ["sized"] = Matchers.Paper | Matchers.Size,
        ["paper"] = Matchers.Paper,
        ["shape"] = Matchers.Shape,
        ["density"] = Matchers.Density,
        ["movement"] = Matchers.Movement,
        ["directions"] = Matchers.Directions,
    };

    public override string Name => "templates";

    public override IReadOnlyList<string> Variants => Recipes.Keys;

    public override IReadOnlyList<string> FeatureNames =>
        [
            .. Grid("shape", Template.Size),
            .. Grid("density", Template.Zones),
            .. Enumerable.Range(1, Trajectory.Length).SelectMany(step => new[] { $"x{step}", $"y{step}" }),
            .. Enumerable.Range(0, 8).Select(code => $"direction_{45 * code}"),
        ];

    internal override ClassicModel Read(string[] labels, BinaryReader reader) =>
        new TemplatesModel(
            labels,
            (Matchers)reader.ReadByte(),
            reader.ReadList(() => (reader.ReadInt32(), Template.Read(reader))),
            SizeModel.Read(reader)
        );

    private protected override double[] Measure(Handwriting character)
    {
        var template = Template.Of(character);
        return
        [
            .. template.Shape,
            .. template.Density,
            .. template.Movement?.Steps.SelectMany(step => new[] { step.X, step.Y }) ?? new float[2 * Trajectory.Length],
            .. Enumerable.Range(0, 8).Select(code => template.Directions.Count(direction => direction == code)),
        ];
    }

    private protected override void Draw(Figure figure, Handwriting character, ClassicModel? model) =>
        TemplatesFigure.Draw(figure, character, model as TemplatesModel);

    private protected override ClassicModel Learn(TrainingSet set, string variant)
    {
        var templates = set
            .Samples.GroupBy(sample => sample.Label, sample => Template.Of(sample.Writing))
            .SelectMany(label =>
                Clusters
                    .Of([.. label], template => template.Shape, Math.Max(MostTemplates / set.Labels.Length, 3))
                    .Select(like => (label.Key, MostTypical(like)))
            );
        return new TemplatesModel(set.Labels, Recipes[variant], [.. templates], SizeModel.Fit(set.Labels.Length, set.Samples));
    }

    private static Template MostTypical(List<Template> templates)
    {
        var mean = Clusters.Mean(templates.Select(template => template.Shape));
        return templates.MinBy(template => TensorPrimitives.Distance<float>(template.Shape, mean))!;
    }

    private static IEnumerable<string> Grid(string name, int size) =>
        Enumerable.Range(0, size * size).Select(i => $"{name}_r{i / size + 1}c{i % size + 1}");
}
