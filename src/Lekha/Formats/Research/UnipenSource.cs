using System.Text;

namespace Lekha.Formats;

/// <summary>The statements of a UNIPEN file and of those that it includes, which must lie inside its own data set's folders.</summary>
internal sealed class UnipenSource(InputFile file)
{
    private const int MostIncludes = 64;

    private int includes;

    /// <summary>Includes that were not found. Headers and lexicons are often left out, so that is no fault by itself.</summary>
    public List<string> Missing { get; } = [];

    /// <summary>Each keyword without its dot, and all the text up to the next.</summary>
    public IEnumerable<(string Keyword, string Text)> Statements() => Expand(file.ReadText());

    private static IEnumerable<(string Keyword, string Text)> Split(string content)
    {
        var (keyword, text) = ("", new StringBuilder());
        foreach (
            var line in content.TrimEnd('\0', '\u001A').ReplaceLineEndings("\n").Split('\n').Select(line => line.Trim()).Append(".END")
        )
        {
            if (line is ['.', >= 'A' and <= 'Z', ..])
            {
                yield return (keyword, text.ToString());
                keyword = string.Concat(line.Skip(1).TakeWhile(character => !char.IsWhiteSpace(character)));
                text.Clear().Append(line.AsSpan(keyword.Length + 1));
            }
            else
            {
                text.Append('\n').Append(line);
            }
        }
    }

    private IEnumerable<(string Keyword, string Text)> Expand(string content) =>
        Split(content)
            .SelectMany(statement => statement.Keyword == "INCLUDE" ? Expand(Include(statement.Text.Trim().Trim('"'))) : [statement]);

    private string Include(string name)
    {
        var steps = name.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        if (++includes > MostIncludes || Path.IsPathRooted(name) || steps.Contains("..") || name.Any(character => character is ':' or '\0'))
        {
            throw new InvalidInputException(
                includes > MostIncludes
                    ? $"the file has more than the limit of {MostIncludes} includes, or includes itself"
                    : $"the include {name} leads outside the data's own folders"
            );
        }

        // A link could lead anywhere.
        var path = Folders()
            .Where(folder =>
                !steps.Select((_, i) => Path.Combine([folder, .. steps[..(i + 1)]])).Any(step => new FileInfo(step).LinkTarget is not null)
            )
            .Select(folder => Path.Combine([folder, .. steps]))
            .FirstOrDefault(File.Exists);
        if (path is null)
        {
            Missing.Add(name);
            return "";
        }

        using var stream = InputFile.OpenRead(path);
        return new InputFile(stream, name).ReadText();
    }

    /// <summary>The file's own folder; and UNIPEN's releases keep the pen data in <c>include</c>, beside the <c>data</c> that the segments are below.</summary>
    private List<string> Folders()
    {
        var own = file.Path is null ? null : new FileInfo(file.Path).Directory;
        List<string> folders = own is null ? [] : [own.FullName, Path.Combine(own.FullName, "include")];
        for (var folder = own; folder?.Parent is not null; folder = folder.Parent)
        {
            folders.AddRange(folder.Name == "data" ? [Path.Combine(folder.Parent.FullName, "include")] : []);
        }

        return folders;
    }
}
