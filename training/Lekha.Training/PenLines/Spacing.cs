using System.Text.RegularExpressions;

namespace Lekha.Training.PenLines;

/// <summary>Some collectors' labels set punctuation apart as words. The model should learn ordinary spacing.</summary>
internal static partial class Spacing
{
    public static string Ordinary(string label) =>
        SpacedQuotation().Replace(SpuriousSpace().Replace(Blanks().Replace(label.Trim(), " "), ""), "\"$1\"");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@" (?=[,.;:!?)\]}](?!\w)|'(s|ll|re|ve|d|m|t)\b|n't\b)|(?<=[(\[{]) |(?<=\$) (?=\d)|(?<=\d) (?=%)")]
    private static partial Regex SpuriousSpace();

    [GeneratedRegex("(?<!\\S)\" ([^\"]*) \"")]
    private static partial Regex SpacedQuotation();
}
