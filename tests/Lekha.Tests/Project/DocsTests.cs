using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Lekha.Tests.Project;

/// <summary>.ci/packages compiles and runs the README's C# example against the packed library.</summary>
public class DocsTests
{
    private static readonly string[] Folders = ["docs", "models", "samples"];

    public static TheoryData<string> Pages { get; } =
    [
        "README.md",
        .. Folders
            .SelectMany(folder => Directory.GetFiles(Path.Combine(Places.Root, folder), "*.md", SearchOption.AllDirectories))
            .Select(path => Path.GetRelativePath(Places.Root, path)),
    ];

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/command-line.md")]
    [InlineData("docs/teaching.md")]
    [InlineData("docs/signatures.md")]
    [InlineData("docs/translation-and-spelling.md")]
    public void Each_example_prints_what_the_page_shows(string page)
    {
        using var sandbox = new Sandbox();
        var examples = Regex.Matches(
            Text(page),
            @"^\$ (?:lekha|dotnet run --project src/Lekha.Cli --) (.*)\n((?:(?!\$ |```).*\n)*)",
            RegexOptions.Multiline
        );
        Assert.NotEmpty(examples);
        foreach (Match example in examples)
        {
            var arguments = CommandLineParser
                .SplitCommandLine(example.Groups[1].Value)
                .Select(argument =>
                    argument.StartsWith("samples/", StringComparison.Ordinal) ? Path.Combine(Places.Root, argument)
                    : Path.HasExtension(argument) ? sandbox.PathOf(argument)
                    : argument
                );
            Assert.Equal(
                example.Groups[2].Value,
                sandbox.Lekha([.. arguments]).Succeeded().Output.Replace(Places.Root, "").Replace('\\', '/')
            );
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_link_leads_to_a_file(string page) =>
        Assert.All(Regex.Matches(Text(page), @"\]\((?!http)([^)#]+)"), link =>
            Assert.True(Path.Exists(Path.Combine(Places.Root, Path.GetDirectoryName(page)!, link.Groups[1].Value)), link.Value)
        );

    private static string Text(string page) => File.ReadAllText(Path.Combine(Places.Root, page)).ReplaceLineEndings("\n");
}
