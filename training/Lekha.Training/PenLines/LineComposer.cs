using System.Numerics;
using System.Text;
using Lekha.Strokes;

namespace Lekha.Training.PenLines;

/// <summary>Sets one writer's words and characters side by side as a new line.</summary>
internal sealed class LineComposer
{
    private readonly List<Hand> wordHands = [],
        characterHands = [];
    private readonly Dictionary<char, List<Hand>> handsWith;
    private readonly TokenSource tokens;

    public LineComposer(IReadOnlyList<LabelledInk> pieces)
    {
        var hands = pieces.GroupBy(piece => piece.Writer).Select(writer => new Hand([.. writer])).ToList();
        foreach (var hand in hands)
        {
            // A writer with many samples is drawn more often, but far less than in proportion.
            wordHands.AddRange(Enumerable.Repeat(hand, (int)Math.Pow(hand.Words.Count / 8.0, 0.6)));
            characterHands.AddRange(Enumerable.Repeat(hand, hand.Characters.Count / 20));
        }

        handsWith = hands
            .SelectMany(hand => hand.Characters.Keys, (hand, character) => (hand, character))
            .GroupBy(pair => pair.character, pair => pair.hand)
            .ToDictionary(group => group.Key, group => group.ToList());
        tokens = new TokenSource([
            .. pieces.Select(piece => piece.Label.ToLowerInvariant()).Where(word => word.All(char.IsAsciiLetter)).Distinct(),
        ]);
    }

    /// <summary>Real words, with some punctuation and composed tokens among them.</summary>
    public LabelledInk FromWords(Random random) => Compose(random.Pick(wordHands), 0.92, random);

    /// <summary>Every token composed of single characters, sometimes joined up.</summary>
    public LabelledInk FromCharacters(Random random) => Compose(random.Pick(characterHands), 0, random);

    /// <summary>A token with its characters far apart, as in the boxes of a form.</summary>
    public LabelledInk InBoxes(Random random)
    {
        var (hand, line, tall, pitch) = (random.Pick(characterHands), new Line(), random.Between(1.45, 2.4), random.Between(2, 4));
        foreach (var character in tokens.Next(random))
        {
            var paths = Character(hand, character, tall, random);
            line.Add(character.ToString(), paths, Math.Max(pitch - (float)paths.Bounds().Width + random.Bell(0.2), 0.4f), join: false);
        }

        return new LabelledInk(line.Label.ToString(), [.. line.Paths]);
    }

    /// <summary>Words, digits and symbols, all set well apart.</summary>
    public LabelledInk AsProgramText(Random random)
    {
        var (hand, line, tall, gap) = (random.Pick(wordHands), new Line(), random.Between(1.45, 2.4), random.Between(1, 6));
        for (var count = random.Next(2, 8); count > 0; count--)
        {
            var (word, symbol) = (random.Happens(0.35) ? random.Pick(hand.Words) : null, random.Pick("()[]{}=;,*\"'+-/%&<>:!?#0123456789"));
            line.Add(
                $" {word?.Label ?? symbol.ToString()}",
                word is null ? Character(hand, symbol, tall, random) : hand.Place(word),
                gap * random.Factor(0.2),
                join: false
            );
        }

        return new LabelledInk(Spacing.Ordinary(line.Label.ToString()), [.. line.Paths]);
    }

    /// <summary>From another writer when this one has none.</summary>
    private Vector2[][] Character(Hand hand, char character, float tall, Random random) =>
        (hand.Characters.ContainsKey(character) ? hand : random.Pick(handsWith[character])).Place(character, tall, random);

    private LabelledInk Compose(Hand hand, double realWordShare, Random random)
    {
        var line = new Line();
        var (tall, letterGap) = (random.Between(1.45, 2.4), random.Between(0.02, 0.5));
        var (wordGap, joined) = (letterGap + random.Between(0.6, 2.2), random.Happens(0.3));
        for (var words = random.Next(1, 6); words > 0; words--)
        {
            var gap = line.Label.Length == 0 ? 0 : Math.Max(wordGap * random.Factor(0.25), letterGap + 0.45f);
            line.Label.Append(line.Label.Length == 0 ? "" : " ");
            var (before, after) = Punctuation(random);
            Spell(before);
            if (random.Happens(realWordShare))
            {
                var word = random.Pick(hand.Words);
                if (random.Happens(0.06) && char.IsAsciiLetterLower(word.Label[0]))
                {
                    Spell(((char)random.Next('A', 'Z' + 1)).ToString());
                }

                var (size, lift) = (random.Factor(0.07), new Vector2(0, random.Bell(0.1)));
                line.Add(word.Label, hand.Place(word).Map(point => point * size + lift), gap, join: false);
                gap = letterGap;
            }
            else
            {
                Spell(tokens.Next(random));
            }

            Spell(after);

            void Spell(string text)
            {
                foreach (var character in text)
                {
                    var join = joined && char.IsAsciiLetterLower(character) && line.Label.Length > 0 && char.IsAsciiLetter(line.Label[^1]);
                    line.Add(character.ToString(), Character(hand, character, tall, random), gap, join && random.Happens(0.85));
                    gap = letterGap + random.Bell(0.09);
                }
            }
        }

        return new LabelledInk(line.Label.ToString(), [.. line.Paths]);
    }

    private static (string Before, string After) Punctuation(Random random) =>
        random.Next(200) switch
        {
            < 10 => ("", ","),
            < 20 => ("", "."),
            < 27 => ("", random.Pick("!?:;").ToString()),
            < 29 => ("(", ")"),
            < 31 => ("\"", "\""),
            < 33 => ("", "'s"),
            < 35 => (random.Pick("(\"'[").ToString(), ""),
            < 37 => ("", random.Pick(")\"']-").ToString()),
            _ => ("", ""),
        };

    private sealed class Line
    {
        private float right;
        private int lastBody;

        public StringBuilder Label { get; } = new();

        public List<Vector2[]> Paths { get; } = [];

        /// <summary>With <paramref name="join"/>, the pen runs on from the last letter's body, and its dot or bar comes later.</summary>
        public void Add(string text, Vector2[][] paths, float gap, bool join)
        {
            var box = paths.Bounds();
            var shift = new Vector2(right + gap - (float)box.Left, 0);
            var placed = paths.Map(point => point + shift);
            var body = Array.IndexOf(placed, placed.MaxBy(Polyline.ArcLength));
            if (join && body == 0)
            {
                Paths[lastBody] = [.. Paths[lastBody], .. Ligature(Paths[lastBody], placed[0][0]), .. placed[0]];
                Paths.AddRange(placed.Skip(1));
            }
            else
            {
                lastBody = Paths.Count + (text is "i" or "j" or "t" ? body : placed.Length - 1);
                Paths.AddRange(placed);
            }

            Label.Append(text);
            right += gap + (float)box.Width;
        }

        /// <summary>A curve that leaves a stroke low and to the right, as a running hand does.</summary>
        private static IEnumerable<Vector2> Ligature(Vector2[] from, Vector2 to)
        {
            var bend = new Vector2(float.Lerp(from[^1].X, to.X, 0.6f), Math.Min(Math.Max(from[^1].Y, to.Y) + 0.1f, 0));
            return Enumerable
                .Range(1, 5)
                .Select(i => Vector2.Lerp(Vector2.Lerp(from[^1], bend, i / 6f), Vector2.Lerp(bend, to, i / 6f), i / 6f));
        }
    }
}
