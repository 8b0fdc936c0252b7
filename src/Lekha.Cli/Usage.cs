using System.CommandLine;
using System.CommandLine.Parsing;
using Lekha.Language;

namespace Lekha.Cli;

/// <summary>Words a mistake on the command line.</summary>
internal static class Usage
{
    /// <summary>The message, or null when the command line is sound.</summary>
    public static string? Fault(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var path = string.Join(' ', Lineage(parsed.CommandResult));

        // The parser would take an unknown flag for the name of a file.
        var flag = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(value => value is ['-', _, ..] && !parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash));
        var message =
            flag is not null ? $"there is no flag {flag}.{Suggestion(flag.Split('=')[0], command.Options.Select(option => option.Name))}"
            : command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var name, ..]
                ? $"there is no command {name}.{Suggestion(name, command.Subcommands.Select(other => other.Name))}"
            : parsed.Errors is [var first, ..] ? first.Message.Replace("\n\t", " ", StringComparison.Ordinal)
            : null;
        return message is null ? null : $"{message}\nSee: {path} --help";
    }

    /// <summary>A command's description, followed by examples.</summary>
    public static string Describe(string description, params string[] examples) =>
        $"{description}\n\nExamples:\n{string.Join('\n', examples.Select(example => $"  lekha {example}"))}";

    private static IEnumerable<string> Lineage(CommandResult result) =>
        [.. result.Parent is CommandResult parent ? Lineage(parent) : [], result.Command.Name];

    private static string Suggestion(string typed, IEnumerable<string> names) =>
        names
            .Select(name => (name, Distance: EditDistance.Between<char>(typed.TrimStart('-'), name.TrimStart('-'))))
            .Where(near =>
                near.Distance <= 2
                || near.name.StartsWith(typed, StringComparison.Ordinal)
                || typed.StartsWith(near.name, StringComparison.Ordinal)
            )
            .OrderBy(near => near.Distance)
            .Select(near => $" Did you mean {near.name}?")
            .FirstOrDefault("");
}
