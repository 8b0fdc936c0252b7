using Lekha.Methods;
using Lekha.Methods.Ellipse;
using Lekha.Methods.Moments;
using Lekha.Methods.Skeleton;
using Lekha.Methods.Templates;

namespace Lekha;

/// <summary>One of the four classic ways to recognise a character. Immutable and thread-safe.</summary>
public abstract class ClassicMethod
{
    private const int MostLabels = 2_000;

    private protected ClassicMethod() { }

    /// <summary>Distances and angles within an ellipse around the pen's path. It needs a pen.</summary>
    public static ClassicMethod Ellipse { get; } = new EllipseMethod();

    /// <summary>Hu's moment invariants of the image and its zones.</summary>
    public static ClassicMethod Moments { get; } = new MomentsMethod();

    /// <summary>The end points, T-points and corners of the thinned image.</summary>
    public static ClassicMethod Skeleton { get; } = new SkeletonMethod();

    /// <summary>Shape, density and movement, matched against one writer's own samples.</summary>
    public static ClassicMethod Templates { get; } = new TemplatesMethod();

    /// <summary>All four.</summary>
    public static IReadOnlyList<ClassicMethod> All { get; } = [Ellipse, Moments, Skeleton, Templates];

    /// <summary><c>ellipse</c>, <c>moments</c>, <c>skeleton</c> or <c>templates</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The recipes that <see cref="Train"/> knows. The first is the default, and the best.</summary>
    public abstract IReadOnlyList<string> Variants { get; }

    /// <summary>The name of each value of <see cref="Features"/>.</summary>
    public abstract IReadOnlyList<string> FeatureNames { get; }

    /// <summary>What the method measures in one character.</summary>
    /// <exception cref="InvalidInputException">Nothing is written, or the method needs a pen and this is an image.</exception>
    public double[] Features(Handwriting character) => Measure(Checked(character));

    /// <summary>An SVG figure of each stage, which ends with the best candidates when a model is given.</summary>
    /// <exception cref="InvalidInputException">Nothing is written, or the method needs a pen and this is an image.</exception>
    public string Explain(Handwriting character, ClassicModel? model = null)
    {
        if (model is not null && model.Method != this)
        {
            throw new ArgumentException($"The model is of the {model.Method.Name} method, not of {Name}.", nameof(model));
        }

        var figure = new Figure($"The {Name} method");
        Draw(figure, Checked(character), model);
        if (model is not null)
        {
            figure.AddCandidates(model.Labels.Zip(model.Score(character)));
        }

        return figure.ToSvg();
    }

    /// <summary>Learns a model. The same samples in the same order give the same model.</summary>
    /// <param name="samples">Each with a label; at least two labels.</param>
    /// <param name="variant">One of <see cref="Variants"/>, or null for the first.</param>
    /// <exception cref="InvalidInputException">A sample is unfit, or there are too few.</exception>
    public ClassicModel Train(IEnumerable<Sample> samples, string? variant = null)
    {
        ArgumentNullException.ThrowIfNull(samples);
        if (variant is not null && !Variants.Contains(variant))
        {
            throw new ArgumentOutOfRangeException(nameof(variant), variant, $"The variant must be one of: {string.Join(", ", Variants)}.");
        }

        var set = TrainingSet.Of(samples.Select((sample, i) => InvalidInputException.Naming($"sample {i + 1}", () => Checked(sample))));
        return set.Labels.Length switch
        {
            0 => throw new InvalidInputException("there are no samples to train on"),
            1 => throw new InvalidInputException($"every sample is labelled \"{set.Labels[0]}\"; training needs at least two labels"),
            > MostLabels => throw new InvalidInputException($"there are {set.Labels.Length} different labels; the limit is {MostLabels}"),
            _ => Learn(set, variant ?? Variants[0]),
        };
    }

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>The sample, if it is fit to train on.</summary>
    internal Sample Checked(Sample sample) =>
        string.IsNullOrWhiteSpace(sample.Label)
            ? throw new InvalidInputException("the sample has no label")
            : sample with
            {
                Writing = Checked(sample.Writing),
            };

    /// <summary>The character, if this method can work on it.</summary>
    internal virtual Handwriting Checked(Handwriting character)
    {
        ArgumentNullException.ThrowIfNull(character);
        return character.IsBlank ? throw new InvalidInputException("nothing is written") : character;
    }

    /// <summary>Reads what <see cref="ClassicModel.Write"/> wrote.</summary>
    internal abstract ClassicModel Read(string[] labels, BinaryReader reader);

    private protected abstract double[] Measure(Handwriting character);

    private protected abstract void Draw(Figure figure, Handwriting character, ClassicModel? model);

    private protected abstract ClassicModel Learn(TrainingSet set, string variant);
}
