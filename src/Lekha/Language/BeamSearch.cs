using Lekha.Neural;

namespace Lekha.Language;

/// <summary>A character that a frame may hold, with its log probability.</summary>
internal readonly record struct Emission(char Character, float LogProbability);

/// <summary>One step of a CTC network's output, cut down to the characters worth trying.</summary>
internal readonly record struct Frame(float Blank, Emission[] Characters);

/// <summary>One way to read some frames.</summary>
/// <param name="Text">The characters.</param>
/// <param name="Frames">For each character, the frame at which it was strongest.</param>
/// <param name="Visual">The log probability of the text by the network alone.</param>
/// <param name="Score">That and the language's score together.</param>
internal sealed record Decoding(string Text, int[] Frames, float Visual, float Score);

/// <summary>CTC prefix beam search (Hannun et al. 2014).</summary>
internal static class BeamSearch
{
    private const float Impossible = float.NegativeInfinity;

    private const int Width = 32;

    /// <summary>A prefix this far behind the best, in nats, is dropped even when the beam has room.</summary>
    private const float Reach = 12;

    /// <summary>The best readings, best first.</summary>
    /// <param name="frames">The network's output.</param>
    /// <param name="scorer">The language.</param>
    /// <param name="start">The text that comes before these frames.</param>
    /// <param name="following">The text that comes after them, which is scored with each reading.</param>
    /// <param name="count">How many readings to return at most.</param>
    public static List<Decoding> Run(ReadOnlySpan<Frame> frames, TextScorer scorer, TextScorer.State start, string following, int count)
    {
        List<Prefix> beam = [new Prefix(null, ' ', start) { EndsInBlank = 0 }],
            next = [];
        for (var time = 0; time < frames.Length; time++)
        {
            next.Clear();
            var hopeless = beam[0].Score - Reach;
            foreach (var prefix in beam)
            {
                prefix.Add(next, time, toBlank: prefix.Visual + frames[time].Blank);
                foreach (var (character, logProbability) in frames[time].Characters)
                {
                    // Spaces run together, and one at the start is dropped. Any other repeat needs a blank between.
                    var repeats = character == prefix.Character;
                    if (repeats)
                    {
                        prefix.Add(next, time, toCharacter: (character == ' ' ? prefix.Visual : prefix.EndsInCharacter) + logProbability);
                    }

                    var extended = (repeats ? prefix.EndsInBlank : prefix.Visual) + logProbability;
                    if (!(repeats && character == ' ') && (prefix == beam[0] || extended + prefix.State.Score > hopeless))
                    {
                        prefix.Child(character, scorer).Emit(next, time, extended);
                    }
                }
            }

            Prune(next);
            (beam, next) = (next, beam);
        }

        return
        [
            .. beam.Select(prefix => (prefix, Score: prefix.Visual + scorer.Append(prefix.Trimmed.State, following).Score))
                .GroupBy(end => end.prefix.Trimmed)
                .Select(ends =>
                    (ends.Key, Visual: ends.Max(end => end.prefix.Visual), Score: ends.Select(end => end.Score).Aggregate(Softmax.LogSum))
                )
                .OrderByDescending(end => end.Score)
                .Take(count)
                .Select(end => end.Key.ToDecoding(end.Visual, end.Score)),
        ];
    }

    private static void Prune(List<Prefix> prefixes)
    {
        foreach (var prefix in prefixes)
        {
            prefix.Advance();
        }

        prefixes.Sort((a, b) => b.Score.CompareTo(a.Score));
        var kept = Math.Min(prefixes.Count, Width);
        while (kept > 1 && !(prefixes[kept - 1].Score > prefixes[0].Score - Reach))
        {
            kept--;
        }

        prefixes.RemoveRange(kept, prefixes.Count - kept);
    }

    /// <summary>A node in the tree of texts. Paths that spell the same text meet in the same node.</summary>
    private sealed class Prefix(Prefix? parent, char character, TextScorer.State state)
    {
        public readonly TextScorer.State State = state;

        private Prefix? firstChild,
            nextSibling;
        private float nextBlank,
            nextCharacter,
            strongest = Impossible;
        private int touchedAt = -1,
            frame;

        public char Character => character;

        public float EndsInBlank { get; set; } = Impossible;

        public float EndsInCharacter { get; private set; } = Impossible;

        public float Visual { get; private set; }

        public float Score { get; private set; } = state.Score;

        /// <summary>The same text without a space at its end.</summary>
        public Prefix Trimmed => character == ' ' ? parent ?? this : this;

        private Prefix? Parent => parent;

        public Prefix Child(char next, TextScorer scorer)
        {
            var child = firstChild;
            while (child is not null && child.Character != next)
            {
                child = child.nextSibling;
            }

            return child ?? (firstChild = new Prefix(this, next, scorer.Append(State, next)) { nextSibling = firstChild });
        }

        public void Emit(List<Prefix> touched, int time, float logProbability)
        {
            if (logProbability > strongest)
            {
                (strongest, frame) = (logProbability, time);
            }

            Add(touched, time, toCharacter: logProbability);
        }

        public void Add(List<Prefix> touched, int time, float toBlank = Impossible, float toCharacter = Impossible)
        {
            if (touchedAt != time)
            {
                (touchedAt, nextBlank, nextCharacter) = (time, Impossible, Impossible);
                touched.Add(this);
            }

            (nextBlank, nextCharacter) = (Softmax.LogSum(nextBlank, toBlank), Softmax.LogSum(nextCharacter, toCharacter));
        }

        public void Advance()
        {
            (EndsInBlank, EndsInCharacter, Visual) = (nextBlank, nextCharacter, Softmax.LogSum(nextBlank, nextCharacter));
            Score = Visual + State.Score;
        }

        public Decoding ToDecoding(float visual, float score)
        {
            var (text, frames) = (new List<char>(), new List<int>());
            for (var prefix = this; prefix.Parent is not null; prefix = prefix.Parent)
            {
                // A parent may have found a stronger frame after its child was made; order is kept all the same.
                text.Add(prefix.Character);
                frames.Add(frames.Count == 0 ? prefix.frame : Math.Min(prefix.frame, frames[^1] - 1));
            }

            text.Reverse();
            frames.Reverse();
            return new Decoding(string.Concat(text), [.. frames], visual, score);
        }
    }
}
