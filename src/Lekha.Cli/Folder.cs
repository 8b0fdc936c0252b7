using System.Text.RegularExpressions;

namespace Lekha.Cli;

/// <summary>The files below a folder.</summary>
internal static partial class Folder
{
    /// <summary>In the order a person would sort them, page2 before page10. Hidden files and links to folders are left out.</summary>
    public static IEnumerable<string> Files(string folder) =>
        Directory
            .EnumerateFileSystemEntries(folder, "*", new EnumerationOptions())
            .Where(path => Path.GetFileName(path) is not (['.', ..] or "Thumbs.db" or "desktop.ini" or "__MACOSX"))
            .OrderBy(
                path => Digits().Replace(Path.GetFileName(path), number => number.Value.PadLeft(12, '0')),
                StringComparer.OrdinalIgnoreCase
            )
            .ThenBy(path => path, StringComparer.Ordinal)
            .SelectMany(path =>
                !Directory.Exists(path) ? [path]
                : new DirectoryInfo(path).LinkTarget is null ? Files(path)
                : []
            );

    /// <summary>The name of the folder's child that holds a file; null for a file in the folder itself.</summary>
    public static string? Subfolder(string folder, string file) =>
        Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar) is [var child, _, ..] ? child.Normalize() : null;

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
