namespace Lekha.Training.PenLines;

/// <summary>Where characters stand on a line, in x-heights above the baseline.</summary>
internal static class LetterMetrics
{
    /// <summary>Marks whose height says nothing about the size of the writing.</summary>
    public static bool IsSmallMark(char character) => ".,-_'\"`~=^*:;+<>".Contains(character);

    /// <param name="character">Printable ASCII.</param>
    /// <param name="tall">The height of an ascender, which differs by writer.</param>
    public static (float Bottom, float Top) Extent(char character, float tall = 1.9f) =>
        character switch
        {
            'g' or 'p' or 'q' or 'y' => (1 - tall, 1),
            'j' => (1 - tall, 1.5f),
            'i' => (0, 1.55f),
            't' => (0, 0.88f * tall),
            'f' => (-0.25f, tall),
            'b' or 'd' or 'h' or 'k' or 'l' => (0, tall),
            >= 'a' and <= 'z' => (0, 1),
            '.' => (0, 0.15f),
            ',' => (-0.4f, 0.2f),
            '_' => (-0.2f, -0.05f),
            '-' or '~' => (0.5f, 0.75f),
            '=' => (0.35f, 0.95f),
            ':' => (0.05f, 1),
            ';' => (-0.35f, 1),
            '+' or '<' or '>' => (0.1f, 1.25f),
            '*' => (0.5f, 1.6f),
            '\'' or '"' or '`' or '^' => (tall - 0.55f, tall),
            '(' or ')' or '[' or ']' or '{' or '}' or '|' or '/' or '\\' or '$' => (-0.25f, tall + 0.1f),
            '@' => (-0.1f, 0.8f * tall),
            >= '0' and <= '9' => (0, 0.92f * tall),
            _ => (0, tall),
        };

    /// <summary>The mean and deviation of height that the ink of a word should have, taking each letter to fill its extent.</summary>
    public static (float Mean, float Deviation) Expected(string word)
    {
        float total = 0,
            sum = 0,
            squares = 0;
        foreach (var character in word)
        {
            var (bottom, top) = Extent(character);
            Add(bottom, top, top - bottom);
            if (char.IsAsciiLetterLower(character))
            {
                Add(0, 1, 0.6f);
            }
        }

        var mean = sum / total;
        return (mean, MathF.Sqrt(squares / total - mean * mean));

        void Add(float bottom, float top, float weight)
        {
            total += weight;
            sum += weight * (bottom + top) / 2;
            squares += weight * (bottom * bottom + bottom * top + top * top) / 3;
        }
    }
}
