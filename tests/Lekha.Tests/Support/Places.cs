using System.Reflection;

namespace Lekha.Tests.Support;

/// <summary>Where the tests find things. What lies outside the repository is named by a variable, and its tests skip without it.</summary>
internal static class Places
{
    public static string Root { get; } =
        typeof(Places).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;

    public static string Sample(string name) => Path.Combine(Root, "samples", name);

    public static string Fixture(string name) => Path.Combine(Root, "tests", "Lekha.Tests", "Fixtures", name);

    public static string Shared(string path) => Path.Combine(Variable("LEKHA_TEST_DATA", "the folder that holds data/ and formats/"), path);

    public static string DataSet(string name) => Shared($"data/{name}.jsonl.gz");

    public static string Variable(string name, string meaning)
    {
        var value = Environment.GetEnvironmentVariable(name);
        Assert.SkipWhen(string.IsNullOrEmpty(value), $"Set {name} to {meaning}.");
        return value;
    }
}
