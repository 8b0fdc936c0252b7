using Lekha.Characters;
using Lekha.Training.Torch;

namespace Lekha.Training.Characters;

/// <summary>One input of a batch.</summary>
/// <param name="Values">The network's input.</param>
/// <param name="Label">What it should be read as; empty for a scribble, and null where only its embedding is trained.</param>
/// <param name="Kin">Inputs with the same kin should have like embeddings, and all others unlike ones. Null to take no part.</param>
internal sealed record Exercise(float[] Values, string? Label, string? Kin = null);

/// <summary>What one character network is, and what it is taught.</summary>
internal interface IGlyphCourse
{
    string Name { get; }

    GlyphInput Input { get; }

    IEnumerable<string> Labels { get; }

    /// <summary>The dev sets that show the run's progress.</summary>
    IEnumerable<string> DevSets { get; }

    /// <summary>The weight of the embedding's loss beside that of the labels.</summary>
    double EmbeddingWeight { get; }

    int BatchesInRound { get; }

    /// <param name="labels">The last layer gives this many scores, and then the embedding.</param>
    static abstract TrainableLayer[] Layers(int labels);

    /// <summary>A batch, always of the same size.</summary>
    /// <param name="random">The source of every choice.</param>
    /// <param name="progress">Of the run, from 0 to 1.</param>
    IEnumerable<Exercise> Draw(Random random, double progress);
}
