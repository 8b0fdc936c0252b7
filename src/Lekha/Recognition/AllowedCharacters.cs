using System.Text;

namespace Lekha.Recognition;

/// <summary>Admits a label when all of its code points are listed, in composed or in decomposed form.</summary>
internal sealed class AllowedCharacters(string? listed)
{
    private readonly HashSet<Rune>? runes = listed is null ? null : [.. (listed + listed.Normalize()).EnumerateRunes()];

    public bool Admits(string label) => runes is null || label.EnumerateRunes().All(runes.Contains);

    /// <summary>For each label, whether it may be read.</summary>
    /// <exception cref="InvalidInputException">None may.</exception>
    public bool[] Among(IReadOnlyList<string> labels)
    {
        bool[] admitted = [.. labels.Select(Admits)];
        return labels.Where((label, index) => admitted[index] && !string.IsNullOrWhiteSpace(label)).Any()
            ? admitted
            : throw new InvalidInputException($"the model knows none of the allowed characters \"{listed}\"");
    }
}
