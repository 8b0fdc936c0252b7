using System.Runtime.CompilerServices;
using Lekha.Neural;

namespace Lekha.Language;

/// <summary>
/// The probability of a line of text, a character at a time. A word is either one of the lexicon's, given the word before
/// it, or any run of letters, by a character n-gram model of spelling; so language is a preference and never a cage. An
/// n-gram model of <see cref="TextShape"/> scores all that lies between words. Immutable and thread-safe.
/// </summary>
internal sealed class LanguageModel(Lexicon lexicon, NgramModel wordPairs, NgramModel spelling, NgramModel shapes)
{
    /// <summary>The symbol before a word's first letter and after its last, in the spelling model.</summary>
    public const int WordEdge = 255;

    public const int ContextLength = 4;

    private const string Kind = "language";
    private const int Version = 1;
    private const float UnseenSymbol = -12;

    private static readonly float KnownWord = MathF.Log(0.93f),
        UnknownWord = MathF.Log(0.07f);

    /// <summary>What a name gains by its capital, and loses without one, beside what the shape model says of any word.</summary>
    private const float CapitalOfName = 1.5f;

    /// <summary>Capitals in a row are often a code or initials, in which any letter may come next, or none.</summary>
    private const float LetterOfCode = -3.3f;

    private static readonly Dictionary<Script, Lazy<LanguageModel>> Shipped = Script.All.ToDictionary(
        script => script,
        script => new Lazy<LanguageModel>(() => ModelFile.ReadShipped(script.Name + ".lkl", Load))
    );

    public static State LineStart { get; } = new() { Shape = History.Of(TextShape.Edge), PreviousWord = Lexicon.Nowhere };

    public Lexicon Lexicon => lexicon;

    public static LanguageModel Of(Script script) => Shipped[script].Value;

    public static LanguageModel Load(Stream stream) =>
        ModelFile.Read(stream, Version, (_, reader) =>
            new LanguageModel(Lexicon.Read(reader), NgramModel.Read(reader), NgramModel.Read(reader), NgramModel.Read(reader))
        );

    public void Save(Stream stream) => ModelFile.Write(stream, Kind, Version, writer =>
        {
            lexicon.Write(writer);
            wordPairs.Write(writer);
            spelling.Write(writer);
            shapes.Write(writer);
        });

    /// <summary>The state after one more character. <see cref="TextShape.Edge"/> ends the line.</summary>
    public State Append(State state, char character)
    {
        // An apostrophe belongs to a word only where the lexicon has it, as in "don't".
        var letter = lexicon.Letters.IndexOf(char.ToLowerInvariant(character));
        if (letter >= 0 && (character != '\'' || (state.InWord && lexicon.Follow(state.Node, letter) != Lexicon.Nowhere)))
        {
            AppendLetter(ref state, letter, char.IsUpper(character));
            if (character == '\'')
            {
                return state;
            }
        }
        else
        {
            EndWord(ref state, character);
        }

        if (TextShape.Next(character, state.Shape[0], state.Shape[1]) is { } symbol)
        {
            state.Settled += shapes.LogProbability(symbol, state.Shape, UnseenSymbol);
            state.Shape.Push(symbol);
        }

        return state;
    }

    /// <summary>Of a word in lower case that is not in the lexicon, by its spelling alone.</summary>
    public float UnknownWordLogProbability(string word)
    {
        var state = word.Aggregate(LineStart, Append);
        return state.Spelled + Spell(WordEdge, state);
    }

    private void AppendLetter(ref State state, int letter, bool isCapital)
    {
        state.IsLikeCode = isCapital && state.InWord && state.HasCapital;
        if (!state.InWord)
        {
            (state.InWord, state.HasCapital, state.Node, state.Spelled) = (true, isCapital, Lexicon.Root, UnknownWord);
            state.Letters = History.Of(WordEdge);
        }

        state.Node = lexicon.Follow(state.Node, letter);
        state.Spelled += Spell(letter, state);
        state.Letters.Push(letter);
        state.Pending =
            state.Node == Lexicon.Nowhere
                ? state.Spelled
                : Softmax.LogSum(state.Spelled, KnownWord + lexicon.PrefixLogProbability(state.Node));
    }

    private float Spell(int letter, in State state) =>
        Math.Max(spelling.LogProbability(letter, state.Letters, UnseenSymbol), state.IsLikeCode ? LetterOfCode : float.MinValue);

    private void EndWord(ref State state, char next)
    {
        if (state.InWord)
        {
            var score = state.Spelled + Spell(WordEdge, state);
            if (lexicon.IsWord(state.Node))
            {
                var alone = lexicon.WordLogProbability(state.Node);
                var known =
                    state.PreviousWord == Lexicon.Nowhere ? alone : wordPairs.LogProbability(state.Node, [state.PreviousWord], alone);
                var casing =
                    !lexicon.IsName(state.Node) ? 0
                    : state.HasCapital ? CapitalOfName
                    : -CapitalOfName;
                score = Softmax.LogSum(score, KnownWord + known + casing);
            }

            (state.Settled, state.Pending, state.InWord) = (state.Settled + score, 0, false);
            state.PreviousWord = lexicon.IsWord(state.Node) ? state.Node : Lexicon.Nowhere;
        }

        if (next != ' ')
        {
            state.PreviousWord = Lexicon.Nowhere;
        }
    }

    /// <summary>All that the model remembers of the text so far.</summary>
    internal struct State
    {
        public History Shape,
            Letters;
        public int PreviousWord,
            Node;
        public bool InWord,
            HasCapital,
            IsLikeCode;

        /// <summary>Log probabilities: of all before the current word, of that word so far, and of it as mere spelling.</summary>
        public float Settled,
            Pending,
            Spelled;

        public readonly float LogProbability => Settled + Pending;
    }

    /// <summary>The last few symbols, latest first.</summary>
    [InlineArray(ContextLength)]
    internal struct History
    {
        private int latest;

        public static History Of(int symbol)
        {
            var history = default(History);
            ((Span<int>)history).Fill(symbol);
            return history;
        }

        public void Push(int symbol) => (this[3], this[2], this[1], this[0]) = (this[2], this[1], this[0], symbol);
    }
}
