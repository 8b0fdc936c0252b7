using System.CommandLine;

namespace Lekha.Cli.Commands;

/// <summary>The flags that name a classic method or its model.</summary>
internal static class MethodOptions
{
    public static Option<string> Method(bool required = true) =>
        new Option<string>("--method") { Description = "The classic method", Required = required }.AcceptOnlyFromAmong([
            .. ClassicMethod.All.Select(method => method.Name),
        ]);

    public static Option<string> Model(string description) => new("--model") { Description = description, HelpName = "FILE" };

    public static ClassicMethod Named(string name) => ClassicMethod.All.First(method => method.Name == name);

    /// <summary>The name <c>skeleton</c> is the built-in dictionary; <c>./skeleton</c> is a file.</summary>
    public static ClassicModel? Load(string? path) =>
        path switch
        {
            null => null,
            "skeleton" => ClassicModel.SkeletonCapitals,
            _ when !File.Exists(path) && ClassicMethod.All.Any(method => method.Name == path) => throw new InvalidInputException(
                $"{path} has no built-in model; make one with: lekha train DATA --method {path} -o FILE"
            ),
            _ => ClassicModel.Load(path),
        };

    public static string Variant(ClassicMethod method, string? name) =>
        name is null ? method.Variants[0]
        : method.Variants.Contains(name) ? name
        : throw new InvalidInputException($"{method} has no variant {name}; it has: {string.Join(", ", method.Variants)}");
}
