using Lekha.Documents;

namespace Lekha.Training;

internal static class DataSet
{
    /// <param name="folder">The folder of data sets.</param>
    /// <param name="name">Such as <c>latin-text/words-train</c>.</param>
    public static IEnumerable<Sample> Read(string folder, string name) => DocumentFile.LoadAll(Path.Combine(folder, name + ".jsonl.gz"));
}
