namespace Lekha.Language;

/// <summary>
/// The user's own words, which may hold any characters. Text earns a bonus for each character while it spells one of
/// them, and keeps that bonus only if the word is finished. Immutable and thread-safe.
/// </summary>
internal sealed class UserWords
{
    private const int Root = 0,
        Nowhere = -1;

    /// <summary>In the units of the beam search. Together they lift an unknown word to about the score of a common one.</summary>
    private const float BonusOfCharacter = 1.35f,
        BonusOfWord = 2;

    private readonly Dictionary<(int Node, char Character), int> edges = [];
    private readonly HashSet<int> ends = [];

    public UserWords(IEnumerable<string> entries)
    {
        var words = entries.SelectMany(entry => entry.Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        foreach (var form in words.SelectMany(word => new[] { word, char.ToUpperInvariant(word[0]) + word[1..], word.ToUpperInvariant() }))
        {
            ends.Add(
                form.Aggregate(Root, (node, character) =>
                    edges.TryGetValue((node, character), out var next) ? next : edges[(node, character)] = edges.Count + 1
                )
            );
        }
    }

    public State Append(State state, char character)
    {
        var isBreak = !char.IsLetterOrDigit(character) && !Orthography.IsSign(character);
        if (isBreak && ends.Contains(state.Node))
        {
            state = state with { Kept = state.Bonus + BonusOfWord, Pending = 0 };
        }

        return edges.TryGetValue((state.Node, character), out var next)
            ? state with
            {
                Node = next,
                Pending = state.Pending + BonusOfCharacter,
            }
            : state with
            {
                Node = isBreak ? Root : Nowhere,
                Pending = 0,
            };
    }

    internal readonly record struct State(int Node, float Kept, float Pending)
    {
        public float Bonus => Kept + Pending;
    }
}
