using Lekha.Layout;

namespace Lekha.Recognition;

/// <summary>Reads with any character recogniser: one character, or a line of separate ones.</summary>
internal sealed class CharacterReader(ICharacterRecognizer model, AllowedCharacters allowed) : ILineReader
{
    /// <summary>The weight that a label which is not allowed keeps, so that a clear x is not a sure 7 when only digits are.</summary>
    private const double Refused = 0.02;

    private readonly bool[] admitted = allowed.Among(model.Labels);

    public RecognizedWord ReadOne(Handwriting character) =>
        new(Rank(model.Score(character)), character.Box, [.. Enumerable.Range(0, (character as Ink)?.Strokes.Length ?? 0)]);

    public List<RecognizedWord> Read(Ink page, TextLine line) =>
        Read(line, page.Subset, (strokes, candidates) => new RecognizedWord(candidates, page.Subset(strokes).Box, strokes));

    public List<RecognizedWord> Read(ScannedPage page, TextLine line) =>
        Read(line, parts => page.Cut(parts).Ink.ToImage(), (parts, candidates) => new RecognizedWord(candidates, page.BoxOf(parts), []));

    /// <param name="line">Its parts are strokes, or the connected marks of an image.</param>
    /// <param name="cut">The writing of some parts.</param>
    /// <param name="place">The result for some parts.</param>
    private List<RecognizedWord> Read(TextLine line, Func<int[], Handwriting> cut, Func<int[], Candidate[], RecognizedWord> place)
    {
        var words = CharacterFinder.Find(line.Blots);
        var scores = new Queue<float[]>(model.ScoreLine([.. words.SelectMany(word => word).Select(cut)]));
        return words.ConvertAll(word =>
            place(
                [.. word.SelectMany(parts => parts).Order()],
                RecognizedText.Join(word.ConvertAll(parts => place(parts, Rank(scores.Dequeue()))), "")
            )
        );
    }

    private Candidate[] Rank(float[] scores)
    {
        double total = 0,
            kept = 1e-30;
        for (var label = 0; label < scores.Length; label++)
        {
            (total, kept) = (total + scores[label], kept + scores[label] * (admitted[label] ? 1 : Refused));
        }

        return
        [
            .. Enumerable
                .Range(0, scores.Length)
                .Where(label => admitted[label])
                .OrderByDescending(label => scores[label])
                .Take(RecognizedText.MostCandidates)
                .Select(label => new Candidate(model.Labels[label], Math.Min(scores[label] * total / kept, 1))),
        ];
    }
}
