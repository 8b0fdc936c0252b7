using System.Text.RegularExpressions;

namespace Lekha.Tests.Project;

public class ProjectTests
{
    [Theory]
    [InlineData("Lekha")]
    [InlineData("Lekha.Documents", "Lekha")]
    [InlineData("Lekha.Translation", "Lekha")]
    [InlineData("Lekha.Store", "Lekha")]
    [InlineData("Lekha.Server", "Lekha", "Lekha.Documents", "Lekha.Store", "Lekha.Translation")]
    public void References_point_toward_the_engine(string project, params string[] allowed) =>
        Assert.Equal(
            allowed,
            References(project).Where(name => name.StartsWith("Lekha", StringComparison.Ordinal)).Order(StringComparer.Ordinal)
        );

    [Fact]
    public void The_engine_uses_no_database_network_or_native_library() =>
        Assert.All(References("Lekha"), name => Assert.Matches(@"^System\.(?!Net|Data)", name));

    [Theory]
    [InlineData("Neural")]
    [InlineData("Language", "Neural")]
    [InlineData("Strokes")]
    [InlineData("Imaging", "Strokes")]
    [InlineData("Scans", "Imaging", "Strokes")]
    [InlineData("Formats", "Imaging", "Strokes")]
    [InlineData("Layout", "Imaging", "Scans", "Strokes")]
    [InlineData("Characters", "Imaging", "Neural", "Strokes")]
    public void A_stage_of_the_engine_uses_only_earlier_stages(string folder, params string[] allowed)
    {
        var sources = Directory
            .GetFiles(Path.Combine(Places.Root, "src", "Lekha", folder), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText);
        var used = sources
            .SelectMany(source => Regex.Matches(source, @"using (?:static )?Lekha\.(\w+)"))
            .Select(match => match.Groups[1].Value);
        Assert.Empty(used.Except([folder, .. allowed]));
    }

    private static IEnumerable<string> References(string project) =>
        System.Reflection.Assembly.Load(project).GetReferencedAssemblies().Select(name => name.Name!);
}
