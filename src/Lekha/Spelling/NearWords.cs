using Lekha.Language;

namespace Lekha.Spelling;

/// <summary>Finds the lexicon's words within a few slips of a text: a letter added, dropped or changed, or two swapped.</summary>
internal static class NearWords
{
    /// <summary>Doubling a letter or not, and mixing up letters that sound alike, are the commonest slips, and count for less.</summary>
    private const float Common = 0.7f;

    private static readonly string[] SoundAlike =
    [
        "aeiouy",
        "cks",
        "িী",
        "ুূ",
        "নণ",
        "শষস",
        "জয",
        "ইঈ",
        "উঊ",
        "िी",
        "ुू",
        "ेै",
        "ोौ",
        "ंँ",
        "शषस",
        "बव",
        "इई",
        "उऊ",
    ];

    public static List<(string Word, int Node, float Slips)> Find(Lexicon lexicon, string text, int mostSlips)
    {
        var found = new List<(string, int, float)>();
        Walk(Lexicon.Root, "", [], [.. Enumerable.Range(0, text.Length + 1).Select(length => (float)length)]);
        return found;

        // A row holds the distance from the prefix to each start of the text; the trie shares rows between words.
        void Walk(int node, string prefix, float[] older, float[] row)
        {
            if (lexicon.IsWord(node) && row[^1] <= mostSlips)
            {
                found.Add((prefix, node, row[^1]));
            }

            foreach (var (letter, child) in row.Min() <= mostSlips ? lexicon.Children(node) : [])
            {
                var next = new float[row.Length];
                next[0] = row[0] + 1;
                for (var i = 1; i < next.Length; i++)
                {
                    var changed = row[i - 1] + Change(letter, text[i - 1]);
                    var dropped = row[i] + (prefix.EndsWith(letter) ? Common : 1);
                    var added = next[i - 1] + (i > 1 && text[i - 1] == text[i - 2] ? Common : 1);
                    var swapped = i > 1 && letter == text[i - 2] && prefix.EndsWith(text[i - 1]) ? older[i - 2] + Common : changed;
                    next[i] = Math.Min(Math.Min(changed, swapped), Math.Min(dropped, added));
                }

                Walk(child, prefix + letter, row, next);
            }
        }
    }

    private static float Change(char meant, char written) =>
        meant == written ? 0
        : Array.Exists(SoundAlike, group => group.Contains(meant) && group.Contains(written)) ? Common
        : 1;
}
