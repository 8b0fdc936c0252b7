namespace Lekha.Language;

/// <summary>
/// Lower-case words and their probabilities, as a trie in breadth-first order that is used just as it is stored. A node's
/// index also serves as the number of the word that ends there.
/// </summary>
internal sealed class Lexicon
{
    public const int Root = 0,
        Nowhere = -1;

    private const byte NoWord = byte.MaxValue;
    private const uint NameFlag = 1 << 7,
        LetterMask = NameFlag - 1;

    /// <summary>For each node: its first child in the top 24 bits, whether its word is a name, and the letter that leads to it.</summary>
    private readonly uint[] nodes;

    /// <summary>For each node: the cost of its own word, and of all the words that pass through it.</summary>
    private readonly byte[] wordCosts,
        prefixCosts;

    private Lexicon(string letters, uint[] nodes, byte[] wordCosts, byte[] prefixCosts) =>
        (Letters, this.nodes, this.wordCosts, this.prefixCosts) = (letters, nodes, wordCosts, prefixCosts);

    /// <summary>Every character that a word may hold. A letter's number is its index here.</summary>
    public string Letters { get; }

    public static Lexicon Build(IEnumerable<(string Word, double Probability, bool IsName)> entries)
    {
        var words = entries.OrderBy(entry => entry.Word, StringComparer.Ordinal).ToArray();
        var letters = string.Concat(words.SelectMany(entry => entry.Word).Distinct().Order());
        ArgumentOutOfRangeException.ThrowIfGreaterThan(letters.Length, (int)LetterMask);
        var (nodes, wordCosts, prefixCosts) = (new List<uint>(), new List<byte>(), new List<byte>());
        var ranges = new List<(int Start, int End, int Depth)> { (0, words.Length, 0) };
        for (var node = 0; node < ranges.Count; node++)
        {
            var (start, end, depth) = ranges[node];
            var endsHere = words[start].Word.Length == depth;
            var letter = depth == 0 ? 0 : letters.IndexOf(words[start].Word[depth - 1]);
            nodes.Add((uint)ranges.Count << 8 | (endsHere && words[start].IsName ? NameFlag : 0) | (uint)letter);
            wordCosts.Add(endsHere ? Math.Min(Cost.Encode(Math.Log(words[start].Probability)), (byte)(NoWord - 1)) : NoWord);
            prefixCosts.Add(Cost.Encode(Math.Log(words[start..end].Sum(entry => entry.Probability))));
            for (int first = endsHere ? start + 1 : start, next = first; first < end; first = next)
            {
                while (next < end && words[next].Word[depth] == words[first].Word[depth])
                {
                    next++;
                }

                ranges.Add((first, next, depth + 1));
            }
        }

        return new Lexicon(letters, [.. nodes, (uint)ranges.Count << 8], [.. wordCosts], [.. prefixCosts]);
    }

    public static Lexicon Read(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadArray<uint>(), reader.ReadArray<byte>(), reader.ReadArray<byte>());

    public void Write(BinaryWriter writer)
    {
        writer.Write(Letters);
        writer.WriteArray(nodes);
        writer.WriteArray(wordCosts);
        writer.WriteArray(prefixCosts);
    }

    /// <summary>The node one letter further on, or <see cref="Nowhere"/>.</summary>
    public int Follow(int node, int letter)
    {
        if (node != Nowhere)
        {
            for (var child = nodes[node] >> 8; child < nodes[node + 1] >> 8; child++)
            {
                if ((nodes[child] & LetterMask) == letter)
                {
                    return (int)child;
                }
            }
        }

        return Nowhere;
    }

    /// <summary>The node of a word in any case, or <see cref="Nowhere"/> when it is not in the lexicon.</summary>
    public int Find(string word) =>
        word.Aggregate(Root, (node, letter) => Follow(node, Letters.IndexOf(char.ToLowerInvariant(letter)))) is var end && IsWord(end)
            ? end
            : Nowhere;

    /// <summary>The nodes one letter further on.</summary>
    public IEnumerable<(char Letter, int Node)> Children(int node) =>
        Enumerable
            .Range((int)(nodes[node] >> 8), (int)((nodes[node + 1] >> 8) - (nodes[node] >> 8)))
            .Select(child => (Letters[(int)(nodes[child] & LetterMask)], child));

    /// <summary>Every word, with its node.</summary>
    public IEnumerable<(string Word, int Node)> Words(string prefix = "", int node = Root) =>
        Children(node)
            .SelectMany(child => Words(prefix + child.Letter, child.Node))
            .Prepend((Word: prefix, Node: node))
            .Where(entry => IsWord(entry.Node));

    public bool IsWord(int node) => node != Nowhere && wordCosts[node] != NoWord;

    /// <summary>Whether the node's word is nearly always written with a capital.</summary>
    public bool IsName(int node) => (nodes[node] & NameFlag) != 0;

    public float WordLogProbability(int node) => Cost.Decode(wordCosts[node]);

    public float PrefixLogProbability(int node) => Cost.Decode(prefixCosts[node]);
}
