using System.Numerics;

namespace Lekha.Characters;

/// <summary>
/// How large each character is written and how high it stands, which is all that tells c from C. It weighs only as much as
/// the samples agree: where they share no frame, or the input is in another one, it says nothing.
/// </summary>
/// <param name="means">For each label: the logarithms of its width and height, and the y of its centre. NaN where unknown.</param>
/// <param name="spread">The deviation of those within a label.</param>
internal sealed class SizeModel(Vector3[] means, Vector3 spread)
{
    /// <summary>The likelihood of a size that fits no label, beside 1 for a perfect fit.</summary>
    private const float Outlier = 0.004f;

    /// <summary>The likelihood that is granted to a label without samples: that of a fair fit.</summary>
    private const float Untaught = 0.15f;

    private const int ShortestLine = 4;

    public static SizeModel Fit(int labels, IEnumerable<(int Label, Handwriting Writing)> samples)
    {
        var sizes = samples.Where(sample => sample.Writing is Ink).ToLookup(sample => sample.Label, sample => Measure(sample.Writing.Box));
        Vector3[] means =
        [
            .. Enumerable.Range(0, labels).Select(label => sizes[label].Aggregate(Vector3.Zero, Vector3.Add) / sizes[label].Count()),
        ];
        var squares = sizes
            .SelectMany(group => group.Select(size => size - means[group.Key]))
            .Aggregate(Vector3.Zero, (sum, error) => sum + error * error);

        // Three imagined samples of a usual spread steady the estimate from few real ones.
        var height = MathF.Exp(Median(means.Select(mean => mean.Y)));
        var usual = new Vector3(0.2f, 0.15f, 0.3f * height);
        return new SizeModel(means, Vector3.SquareRoot((squares + 3 * usual * usual) / (3 + sizes.Sum(group => group.Count() - 1))));
    }

    public static SizeModel Read(BinaryReader reader) => new(reader.ReadArray<Vector3>(), reader.ReadArray<Vector3>()[0]);

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(means);
        writer.WriteArray([spread]);
    }

    /// <summary>Shifts probability among the labels by size. Each sum stays as it was.</summary>
    /// <param name="characters">One character, or those of one line, which may be at any scale and height on its page.</param>
    /// <param name="scores">For each character, its scores by shape alone.</param>
    public IReadOnlyList<float[]> Weigh(IReadOnlyList<Handwriting> characters, IReadOnlyList<float[]> scores)
    {
        if (characters.Any(character => character is not Ink))
        {
            return scores;
        }

        Vector3[] sizes = [.. characters.Select(character => Measure(character.Box))];
        if (sizes.Length >= ShortestLine)
        {
            sizes = InTaughtFrame(sizes, [.. scores.Select(row => means[Array.IndexOf(row, row.Max())])]);
        }

        return [.. sizes.Zip(scores, (size, row) => Weigh(size, row, knowsHeight: sizes.Length is 1 or >= ShortestLine))];
    }

    private static Vector3 Measure(Box box)
    {
        // The share of the other side keeps the width of an l, and the height of a dash, from being mere noise.
        var floor = 0.25 * box.LongerSide + 1e-12;
        return new Vector3((float)Math.Log(box.Width + floor), (float)Math.Log(box.Height + floor), (float)box.CenterY);
    }

    /// <summary>Scales and shifts a line so that most of its characters are where their likeliest labels were taught.</summary>
    private static Vector3[] InTaughtFrame(Vector3[] sizes, Vector3[] expected)
    {
        var growth = Median(sizes.Zip(expected, (size, mean) => mean.Y - size.Y));
        var scaled = Array.ConvertAll(sizes, size => new Vector3(size.X + growth, size.Y + growth, size.Z * MathF.Exp(growth)));
        var drop = Median(scaled.Zip(expected, (size, mean) => mean.Z - size.Z));
        return Array.ConvertAll(scaled, size => size with { Z = size.Z + drop });
    }

    private static float Median(IEnumerable<float> values) =>
        values.Where(float.IsFinite).Order().ToList() is [_, ..] sorted ? sorted[sorted.Count / 2] : 0;

    private float[] Weigh(Vector3 size, float[] scores, bool knowsHeight)
    {
        var fits = Array
            .ConvertAll(means, mean => (size - mean) / spread)
            .Select(error =>
                (
                    Size: MathF.Exp(-(0.5f * error.X * error.X + error.Y * error.Y) / 3),
                    Height: knowsHeight ? MathF.Exp(-error.Z * error.Z / 4) : 1
                )
            )
            .ToList();

        // A size that fits no taught label is in another frame, and must not favour the untaught ones.
        var untaught = Math.Min(Untaught, fits.Select(fit => fit.Size * (fit.Height + 0.1f)).Where(float.IsFinite).DefaultIfEmpty().Max());
        float[] weighed =
        [
            .. scores.Zip(fits, (score, fit) =>
                score * (float.IsNaN(fit.Size) ? untaught + 0.1f * Outlier : (fit.Size + Outlier) * (fit.Height + 0.1f))
            ),
        ];
        var gain = scores.Sum() / (weighed.Sum() + 1e-30f);
        return Array.ConvertAll(weighed, score => score * gain);
    }
}
