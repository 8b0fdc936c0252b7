using Lekha.Training.Torch;
using static System.FormattableString;
using static TorchSharp.torch;

namespace Lekha.Training.Characters;

/// <summary>Trains a character network: cross-entropy for its labels, and a supervised contrastive loss for its embedding.</summary>
internal sealed class GlyphTrainer<TCourse>(TCourse course, RunSettings settings)
    where TCourse : IGlyphCourse
{
    private const long Ignored = -100;
    private const double Sharpness = 12;

    /// <summary>The first is the empty label of a scribble.</summary>
    private readonly List<string> labels = ["", .. course.Labels.Distinct().Order(StringComparer.Ordinal)];

    public void Run()
    {
        var network = new TrainableNetwork(TorchRuntime.FastestType, TCourse.Layers(labels.Count));
        var devSets = course.DevSets.Select(name => (name, Exercises: DataSet.Read(settings.Data, name).Select(AsItIs).ToArray())).ToList();
        new TrainingRun(network, settings, peakRate: 0.005, weightDecay: 0.05).Train(
            (round, random) => Round(network, random, (double)round / settings.Rounds),
            () => string.Join(", ", devSets.Select(set => Invariant($"{set.name} {Accuracy(network, set.Exercises):P2}")))
        );
        network.Export(labels, Path.Combine(settings.Folder, course.Name + ".lkn"));
    }

    /// <summary>The mean, over each input that has kin, of how improbable its kin are among all the others (Khosla et al. 2020).</summary>
    private static Tensor Contrast(Tensor embeddings, Exercise[] batch)
    {
        List<string?> kins = [.. batch.Select(exercise => exercise.Kin)];
        var kin = tensor([.. kins.Select(name => name is null ? -1L : kins.IndexOf(name))], ScalarType.Int64);
        var unit = embeddings / (embeddings.norm(1, keepdim: true) + 1e-6);
        var excluded = eye(batch.Length, dtype: ScalarType.Bool).logical_or((kin < 0).unsqueeze(0));
        var logShares = (unit.mm(unit.t()) * Sharpness).masked_fill(excluded, -1e4).log_softmax(1);
        var related = kin.unsqueeze(0).eq(kin.unsqueeze(1)).logical_and(excluded.logical_not()).to(ScalarType.Float32);
        var counts = related.sum(1);
        return -((logShares * related).sum(1) / counts.clamp_min(1)).sum() / (counts > 0).sum();
    }

    /// <summary>Each batch is made on another thread while the one before it is learned.</summary>
    private Func<Tensor>[] Round(TrainableNetwork network, Random random, double progress)
    {
        Task<Exercise[]> Prepare() => Task.Run(() => course.Draw(random, progress).ToArray());
        var next = Prepare();
        return
        [
            .. Enumerable.Repeat(
                () =>
                {
                    var batch = next.Result;
                    next = Prepare();
                    return Loss(network, batch);
                },
                course.BatchesInRound
            ),
        ];
    }

    private Tensor Loss(TrainableNetwork network, Exercise[] batch)
    {
        var outputs = Outputs(network, batch);
        long[] targets = [.. batch.Select(exercise => exercise.Label is null ? Ignored : labels.IndexOf(exercise.Label))];
        return nn.functional.cross_entropy(outputs[.., ..labels.Count], tensor(targets), ignore_index: Ignored, label_smoothing: 0.02)
            + course.EmbeddingWeight * Contrast(outputs[.., labels.Count..], batch);
    }

    /// <summary>[batch, labels and embedding]</summary>
    private Tensor Outputs(TrainableNetwork network, Exercise[] batch)
    {
        var (size, values) = (course.Input.Frame.Size, new float[batch.Length * course.Input.Length]);
        for (var i = 0; i < batch.Length; i++)
        {
            batch[i].Values.CopyTo(values, i * course.Input.Length);
        }

        return network.call(tensor(values, [batch.Length, size, size, course.Input.Channels])).flatten(1);
    }

    private Exercise AsItIs(Sample sample)
    {
        var values = new float[course.Input.Length];
        course.Input.Write(sample.Writing, values);
        return new Exercise(values, sample.Label);
    }

    /// <summary>Among the set's own classes, with case folded.</summary>
    private double Accuracy(TrainableNetwork network, Exercise[] set)
    {
        using var noGradients = no_grad();
        using var scope = NewDisposeScope();
        var own = set.Select(exercise => exercise.Label).ToHashSet();
        var foreign = tensor(labels.Select(label => !own.Contains(label)).ToArray());
        return set.Chunk(256)
            .SelectMany(batch =>
                batch.Zip(Outputs(network, batch)[.., ..labels.Count].masked_fill(foreign, -1e4).argmax(1).data<long>().ToArray())
            )
            .Average(result => labels[(int)result.Second].Equals(result.First.Label, StringComparison.OrdinalIgnoreCase) ? 1 : 0);
    }
}
