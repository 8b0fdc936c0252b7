using System.Numerics.Tensors;
using Lekha.Language;
using Lekha.Neural;

namespace Lekha.Recognition;

/// <summary>A word's readings, the evidence for its confidence, and the frames of its first and last characters.</summary>
internal sealed record DecodedWord(Candidate[] Candidates, double[] Evidence, int FirstFrame, int LastFrame)
{
    /// <summary>Where the break to the next word may be. The network places a character only roughly, so this reaches a frame into both.</summary>
    public (int From, int To) StepsBefore(DecodedWord next) =>
        (
            Math.Max(LastFrame - 1, FirstFrame) * LineDecoder.StepsInFrame,
            (Math.Min(next.FirstFrame + 1, next.LastFrame) + 1) * LineDecoder.StepsInFrame
        );
}

/// <summary>From a CTC network's output to words, each with alternatives and a calibrated confidence.</summary>
/// <param name="labels">The network's outputs: the blank, then one character each.</param>
/// <param name="script">The other scripts' outputs were not trained for this one, and are ignored.</param>
/// <param name="allowed">Which characters may be read. A space always may.</param>
/// <param name="scorer">The language.</param>
internal sealed class LineDecoder(IReadOnlyList<string> labels, Script script, AllowedCharacters allowed, TextScorer scorer)
{
    /// <summary>The total stride of both line networks.</summary>
    public const int StepsInFrame = 4;

    /// <summary>A character less likely than this in a frame is not tried there.</summary>
    private const float FaintestCharacter = 2e-4f;

    /// <summary>
    /// A character that is not allowed gives this much of its probability to those that are, and the rest is lost. So a 0
    /// that looks like an O is still read as a digit, and is not passed over as a blank.
    /// </summary>
    private const float Handover = 0.5f;

    /// <summary>A blank less likely than this loses more, so that language cannot drop a plainly written character to make a better word.</summary>
    private const float DoubtfulBlank = 0.05f;

    private readonly float[] bans = [.. labels.Select(label => label.All(script.Writes) ? 0 : -1e4f)];

    private readonly bool[] admitted =
    [
        .. allowed
            .Among([.. labels.Select(label => label.All(script.Writes) ? label : "")])
            .Select((admit, index) => admit || labels[index] == " "),
    ];

    /// <param name="scores">[frames, 1, labels], before the softmax. Overwritten.</param>
    public List<DecodedWord> Decode(FeatureMap scores)
    {
        var frames = new Frame[scores.Width];
        for (var time = 0; time < frames.Length; time++)
        {
            frames[time] = ToFrame(scores.Column(time));
        }

        var line = BeamSearch.Run(frames, scorer, TextScorer.LineStart, TextShape.Edge.ToString(), 1)[0];
        var texts = line.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var (words, state, start) = (new List<DecodedWord>(), TextScorer.LineStart, 0);
        for (var i = 0; i < texts.Length; i++)
        {
            // Each word is searched again between its neighbours, so that a long line has as many alternatives as a short one.
            var (end, isLast) = (start + texts[i].Length, i == texts.Length - 1);
            var span = frames.AsSpan((i == 0 ? 0 : line.Frames[start - 1] + 1)..(isLast ? frames.Length : line.Frames[end]));
            var readings = BeamSearch.Run(
                span,
                scorer,
                state,
                isLast ? TextShape.Edge.ToString() : $" {texts[i + 1]} ",
                2 * RecognizedText.MostCandidates
            );
            var doubtOfSpace = Math.Max(i == 0 ? 0 : DoubtOfSpace(frames, line, start - 1), isLast ? 0 : DoubtOfSpace(frames, line, end));
            var (candidates, evidence) = WordConfidence.Rank(texts[i], readings, doubtOfSpace);
            words.Add(new DecodedWord(candidates, evidence, line.Frames[start], line.Frames[end - 1]));
            (state, start) = (scorer.Append(state, texts[i] + " "), end + 1);
        }

        return words;
    }

    /// <summary>The network's probability that there is no space between the characters to either side of this one.</summary>
    private static double DoubtOfSpace(Frame[] frames, Decoding line, int space) =>
        frames[(line.Frames[space - 1] + 1)..line.Frames[space + 1]]
            .SelectMany(frame => frame.Characters)
            .Where(emission => emission.Character == ' ')
            .Aggregate(1.0, (none, emission) => none * (1 - Math.Exp(emission.LogProbability)));

    private Frame ToFrame(Span<float> scores)
    {
        TensorPrimitives.Add(scores, bans, scores);
        Softmax.Apply(scores);
        float kept = 1e-30f,
            refused = 0;
        for (var label = 1; label < scores.Length; label++)
        {
            kept += admitted[label] ? scores[label] : 0;
            refused += admitted[label] ? 0 : scores[label];
        }

        var (gain, emissions) = (1 + Handover * refused / kept, new List<Emission>());
        for (var label = 1; label < scores.Length; label++)
        {
            if (admitted[label] && scores[label] * gain > FaintestCharacter)
            {
                emissions.Add(new Emission(labels[label][0], MathF.Log(scores[label] * gain)));
            }
        }

        return new Frame(MathF.Log(scores[0] * Math.Min(scores[0] / DoubtfulBlank, 1) + 1e-30f), [.. emissions]);
    }
}
