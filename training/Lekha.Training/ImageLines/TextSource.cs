using System.Globalization;
using Lekha.Language;
using Lekha.Training.PenLines;

namespace Lekha.Training.ImageLines;

/// <summary>Lines of text to draw, made from a lexicon. Rare words come more often than in life, so that rare letters are seen.</summary>
internal sealed class TextSource
{
    private readonly Script script;
    private readonly string[] words;
    private readonly double[] cumulative;
    private readonly TokenSource tokens;

    public TextSource(Lexicon lexicon, Script script)
    {
        var (entries, sum) = (lexicon.Words().ToList(), 0.0);
        (this.script, words) = (script, [.. entries.Select(entry => entry.Word)]);
        cumulative = [.. entries.Select(entry => sum += Math.Exp(0.72 * lexicon.WordLogProbability(entry.Node)))];
        tokens = new TokenSource(words);
    }

    public string Line(Random random, int count) =>
        string.Join(' ', Enumerable.Range(0, count).Select(_ => Punctuated(Token(random), random)));

    /// <summary>A virama joins its consonant to the next.</summary>
    private static IEnumerable<string> Syllables(string word)
    {
        int[] starts =
        [
            .. StringInfo.ParseCombiningCharacters(word).Where(start => start == 0 || word[start - 1] is not ('्' or '্')),
            word.Length,
        ];
        return starts.Zip(starts.Skip(1), (from, to) => word[from..to]);
    }

    private string Token(Random random) =>
        (script == Script.Latin, random.Next(100)) switch
        {
            (true, < 15) => tokens.Next(random),
            (true, < 40) => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Word(random)),
            (false, < 5) => Number(random, (char)(script.First + 0x66)),
            (false, < 6) => Number(random, '0'),

            // Halves of two words keep the network from learning a short word list by heart.
            (false, < 30) => string.Concat(
                Syllables(Word(random)).Take(random.Next(1, 4)).Concat(Syllables(Word(random)).TakeLast(random.Next(1, 3)))
            ),
            _ => Word(random),
        };

    private static string Number(Random random, char zero) =>
        string.Concat(Enumerable.Range(0, random.Next(1, 5)).Select(_ => (char)(zero + random.Next(10))));

    private string Word(Random random) =>
        words[Math.Min(~Array.BinarySearch(cumulative, random.NextDouble() * cumulative[^1]) & int.MaxValue, words.Length - 1)];

    private string Punctuated(string token, Random random) =>
        random.Next(200) switch
        {
            < 8 => token + ",",
            < 17 => token + (script == Script.Latin ? '.' : Orthography.Danda),
            < 20 => token + random.Pick("!?:;-./%"),
            < 21 => $"({token})",
            < 22 => $"\"{token}\"",
            < 23 => $"'{token}'",
            _ => token,
        };
}
