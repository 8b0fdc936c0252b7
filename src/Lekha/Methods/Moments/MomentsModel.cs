using Lekha.Neural;

namespace Lekha.Methods.Moments;

/// <param name="labels">What it tells apart.</param>
/// <param name="used">The range of the 63 features that it looks at.</param>
/// <param name="components">From those features to the space of the distributions.</param>
/// <param name="distributions">At least one for each label.</param>
internal sealed class MomentsModel(string[] labels, Range used, PrincipalComponents components, Gaussian[] distributions)
    : ClassicModel(ClassicMethod.Moments, labels)
{
    /// <summary>The features are not truly normal, so the raw densities are far too sure.</summary>
    private const double Temperature = 3;

    public double[] Project(MomentFeatures features) => components.Project(features.Compressed[used]);

    private protected override float[] ScoreShape(Handwriting character)
    {
        var (point, scores) = (Project(new MomentFeatures(character)), new float[Labels.Count]);
        Array.Fill(scores, float.MinValue);
        foreach (var distribution in distributions)
        {
            scores[distribution.Label] = Math.Max(scores[distribution.Label], (float)(distribution.LogDensity(point) / Temperature));
        }

        Softmax.Apply(scores);
        return scores;
    }

    private protected override void Write(BinaryWriter writer)
    {
        writer.Write(used.Start.Value);
        writer.Write(used.End.Value);
        components.Write(writer);
        writer.WriteList(distributions, distribution => distribution.Write(writer));
    }
}
