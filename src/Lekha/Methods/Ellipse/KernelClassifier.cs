using System.Numerics.Tensors;
using Lekha.Neural;

namespace Lekha.Methods.Ellipse;

/// <summary>A radial-basis-function classifier: Gaussian kernels about the centres of clusters, combined by ridge regression.</summary>
/// <param name="kernels">Gives γ(2 x·c - c²) for each centre c, which lacks only -γx² of the kernel's exponent.</param>
/// <param name="gamma">γ</param>
/// <param name="mixture">[labels, centres]</param>
internal sealed class KernelClassifier(Weights kernels, float gamma, float[][] mixture)
{
    private const int MostCenters = 1_500,
        Block = 240;

    /// <summary>Turns outputs that aim at 0 and 1 into probabilities.</summary>
    private const float Sharpness = 11;

    private readonly Matrix matrix = Matrix.Pack(kernels);

    public static KernelClassifier Fit(IReadOnlyList<(int Label, float[] Vector)> samples, int labels)
    {
        var centers = samples
            .GroupBy(sample => sample.Label, sample => sample.Vector)
            .SelectMany(group => Clusters.Of([.. group], vector => vector, Math.Min(MostCenters / labels, 60)))
            .Select(Clusters.Mean)
            .ToList();
        var mean = Clusters.Mean(centers);
        var gamma = 0.5f / (samples.Average(sample => MathF.Pow(TensorPrimitives.Distance<float>(sample.Vector, mean), 2)) + 1e-6f);
        var kernels = Weights.Quantize(
            [.. centers.SelectMany(center => center.Select(value => 2 * gamma * value))],
            [.. centers.Select(center => -gamma * TensorPrimitives.SumOfSquares<float>(center))]
        );
        return new KernelClassifier(kernels, gamma, new KernelClassifier(kernels, gamma, []).Regress(samples, labels));
    }

    public static KernelClassifier Read(BinaryReader reader) =>
        new(Weights.Read(reader), reader.ReadSingle(), reader.ReadList(reader.ReadArray<float>));

    public void Write(BinaryWriter writer)
    {
        kernels.Write(writer);
        writer.Write(gamma);
        writer.WriteList(mixture, writer.WriteArray);
    }

    public float[] Score(float[] vector)
    {
        var responses = Responses(vector);
        var scores = Array.ConvertAll(mixture, weights => Sharpness * TensorPrimitives.Dot<float>(weights, responses));
        Softmax.Apply(scores);
        return scores;
    }

    private float[] Responses(float[] vector)
    {
        var responses = new float[kernels.Outputs];
        matrix.Multiply(vector, responses);
        TensorPrimitives.Subtract(responses, gamma * TensorPrimitives.SumOfSquares<float>(vector), responses);
        TensorPrimitives.Exp(responses, responses);
        return responses;
    }

    /// <summary>Solves (KᵀK + λI) w = Kᵀy for each label, where y is 1 for the label's own samples and 0 for the rest.</summary>
    private float[][] Regress(IReadOnlyList<(int Label, float[] Vector)> samples, int labels)
    {
        var count = kernels.Outputs;
        double[][] Zeros(int rows) => [.. Enumerable.Range(0, rows).Select(_ => new double[count])];
        var (products, targets) = (Zeros(count), Zeros(labels));
        foreach (var block in samples.Chunk(Block))
        {
            // Samples are taken in blocks, so that the sums are long dot products over memory that stays in the cache.
            var responses = Array.ConvertAll(block, sample => Array.ConvertAll(Responses(sample.Vector), value => (double)value));
            double[][] columns = [.. Enumerable.Range(0, count).Select(center => Array.ConvertAll(responses, row => row[center]))];
            for (var i = 0; i < count; i++)
            {
                for (var j = 0; j <= i; j++)
                {
                    products[i][j] += TensorPrimitives.Dot<double>(columns[i], columns[j]);
                }
            }

            foreach (var (sample, row) in block.Zip(responses))
            {
                TensorPrimitives.Add(targets[sample.Label], row, targets[sample.Label]);
            }
        }

        for (var i = 0; i < count; i++)
        {
            products[i][i] += 1e-6 * samples.Count;
        }

        var lower = LinearAlgebra.Cholesky(products);
        Array.ForEach(targets, target => LinearAlgebra.Solve(lower, target));
        return Array.ConvertAll(targets, target => Array.ConvertAll(target, weight => (float)weight));
    }
}
