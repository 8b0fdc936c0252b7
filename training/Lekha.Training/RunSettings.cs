namespace Lekha.Training;

/// <param name="Data">The folder of data sets.</param>
/// <param name="Folder">Where the checkpoint and the finished model go.</param>
/// <param name="Rounds">The length of the whole run; the learning rate falls to zero over it.</param>
/// <param name="Seed">Fixes the first weights and every sample drawn.</param>
/// <param name="Sources">The folder that fetch-sources filled, for a run that needs fonts.</param>
internal sealed record RunSettings(string Data, string Folder, int Rounds, int Seed, string Sources);
