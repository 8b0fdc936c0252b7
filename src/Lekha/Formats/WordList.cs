namespace Lekha.Formats;

/// <summary>A user's words: one a line, or parted by commas, semicolons or tabs, as a spreadsheet saves them.</summary>
internal static class WordList
{
    private const int MostWords = 1_000_000,
        LongestWord = 200;

    public static string[] Load(string path) => InvalidInputException.Naming(path, () =>
        {
            using var stream = InputFile.OpenRead(path);
            var text = new InputFile(stream, path).ReadText().TrimEnd('\0', '\u001A');
            string[] words =
            [
                .. text.ReplaceLineEndings("\n")
                    .Split('\n')
                    .Where(line => !line.StartsWith("# ", StringComparison.Ordinal))
                    .SelectMany(line => line.Split([',', ';', '\t']))
                    .Select(word => word.Trim().Trim('"', '\uFEFF', '\u200B').Trim().Replace('\u2019', '\''))
                    .Where(word => word.Length > 0),
            ];
            return text.Contains('\0') ? throw new InvalidInputException("this is not a text file of words")
                : words.Length > MostWords ? throw new InvalidInputException($"the list has {words.Length} words; the limit is {MostWords}")
                : Array.Exists(words, word => word.Split(' ').Any(part => part.Length > LongestWord))
                    ? throw new InvalidInputException($"a word is longer than the limit of {LongestWord} characters")
                : words;
        });
}
