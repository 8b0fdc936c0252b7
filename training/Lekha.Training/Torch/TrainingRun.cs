using System.Diagnostics;
using TorchSharp;
using static System.FormattableString;
using static TorchSharp.torch;

namespace Lekha.Training.Torch;

/// <summary>
/// The training loop. Work is done in rounds, each seeded by its number and followed by a checkpoint, so a run that was
/// stopped goes on exactly as if it had not been.
/// </summary>
internal sealed class TrainingRun(TrainableNetwork network, RunSettings settings, double peakRate, double weightDecay)
{
    private const int WarmUpSteps = 200;

    private readonly MuonOptimizer optimizer = new(network, weightDecay);
    private int round,
        step;

    private string CheckpointPath => Path.Combine(settings.Folder, "checkpoint.bin");

    /// <param name="batchesOfRound">Given the round and its random source, a function for each batch that returns its loss.</param>
    /// <param name="measure">Describes the accuracy on held-out data.</param>
    public void Train(Func<int, Random, IReadOnlyList<Func<Tensor>>> batchesOfRound, Func<string> measure)
    {
        Resume();
        while (round < settings.Rounds)
        {
            var clock = Stopwatch.StartNew();
            var seed = settings.Seed * 100_003 + round;
            manual_seed(seed);
            var batches = batchesOfRound(round, new Random(seed));
            network.train();
            var loss = batches.Select((batch, index) => Learn(batch, (round + (double)index / batches.Count) / settings.Rounds)).Average();
            round++;
            Save();
            network.eval();
            var accuracy = round % 5 == 0 || round == settings.Rounds ? measure() : "";
            Console.WriteLine(
                Invariant($"round {round}/{settings.Rounds}  step {step}  loss {loss:F4}  {clock.Elapsed.TotalSeconds:F0} s  {accuracy}")
            );
        }

        network.eval();
    }

    private float Learn(Func<Tensor> batch, double progress)
    {
        using var scope = NewDisposeScope();
        network.zero_grad();
        var loss = batch();
        loss.backward();

        // Warm up, hold for the first 30%, then fall in a straight line.
        optimizer.Step(peakRate * Math.Min((step + 1.0) / WarmUpSteps, Math.Min(1, (1.005 - progress) / 0.7)), step);
        step++;
        return loss.item<float>();
    }

    private IEnumerable<Tensor> State() => network.state_dict().Values.Concat(optimizer.State);

    private void Save()
    {
        Directory.CreateDirectory(settings.Folder);
        using (var writer = new BinaryWriter(File.Create(CheckpointPath + ".new")))
        {
            writer.Write(round);
            writer.Write(step);
            foreach (var tensor in State())
            {
                tensor.Save(writer);
            }
        }

        File.Move(CheckpointPath + ".new", CheckpointPath, overwrite: true);
    }

    private void Resume()
    {
        if (!File.Exists(CheckpointPath))
        {
            return;
        }

        using var noGradients = no_grad();
        using var reader = new BinaryReader(File.OpenRead(CheckpointPath));
        (round, step) = (reader.ReadInt32(), reader.ReadInt32());
        foreach (var tensor in State())
        {
            using var saved = Tensor.Load(reader);
            tensor.copy_(saved);
        }
    }
}
