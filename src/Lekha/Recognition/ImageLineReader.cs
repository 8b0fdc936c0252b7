using System.Numerics;
using System.Numerics.Tensors;
using Lekha.Imaging;
using Lekha.Language;
using Lekha.Layout;
using Lekha.Neural;
using Lekha.Strokes;

namespace Lekha.Recognition;

/// <summary>Reads a line with the image-line network: one from a photo or scan, or pen writing that it first draws.</summary>
internal sealed class ImageLineReader(Script script, AllowedCharacters allowed, TextScorer scorer, Action<Raster>? show)
{
    /// <summary>For drawing pen writing: pixels in a unit of <see cref="LineNormalizer"/>, and the pen's width in pixels.</summary>
    private const float Scale = 6.2f,
        PenWidth = 1.7f;

    /// <summary>A line whose words are less sure than this is read again, wider and narrower, since hands differ in their proportions.</summary>
    private const double Sure = 0.6;

    private static readonly float[] OtherStretches = [1.4f, 0.8f];
    private static readonly Lazy<Network> Shipped = new(() => Network.LoadShipped("image-lines"));

    private readonly Lazy<LineDecoder> decoder = new(() => new LineDecoder(Shipped.Value.Labels, script, allowed, scorer));

    public List<RecognizedWord> Read(ScannedPage page, TextLine line)
    {
        int[] parts = [.. line.Blots.Select(blot => blot.Index)];
        var (ink, corner) = page.Cut(parts);
        return Read(ink)
            .ConvertAll(word => new RecognizedWord(word.Candidates, page.BoxOf(parts, corner.X + word.From, corner.X + word.To), []));
    }

    public List<RecognizedWord> Read(Ink page, TextLine line)
    {
        var level = LineNormalizer.Normalize([.. line.Blots.Select(blot => blot.Path)]);
        var (box, margin) = (level.Bounds(), new Vector2(4));
        var top = (float)Math.Max(box.Top, -10);
        var paths = level.Map(point => (point - new Vector2((float)box.Left, top)) * Scale + margin);
        var ink = new Raster((int)(box.Width * Scale + 2 * margin.X), (int)((Math.Min(box.Bottom, 10) - top) * Scale + 2 * margin.Y));
        Pen.Draw(ink, paths, PenWidth);

        var centers = line.Blots.Zip(paths, (blot, path) => (blot.Index, X: path.Bounds().CenterX)).ToList();
        return Read(ink)
            .ConvertAll(word =>
            {
                var own = centers
                    .Where(stroke => stroke.X >= word.From && stroke.X < word.To)
                    .DefaultIfEmpty(centers.MinBy(stroke => Math.Abs(stroke.X - word.From)));
                int[] strokes = [.. own.Select(stroke => stroke.Index).Order()];
                return new RecognizedWord(word.Candidates, page.Subset(strokes).Box, strokes);
            });
    }

    /// <summary>The column in the middle of the emptiest stretch between two words.</summary>
    private static int BreakBetween(LineImage image, DecodedWord before, DecodedWord after)
    {
        const int Reach = 6;
        var (from, to) = before.StepsBefore(after);
        float InkAround(int column) =>
            Enumerable
                .Range(column - Reach, 2 * Reach + 1)
                .Where(x => x >= 0 && x < image.Width)
                .Sum(x => TensorPrimitives.Sum<float>(image.Columns.Row(x)) / (1 + Math.Abs(x - column)));
        return Enumerable.Range(from, Math.Min(to, image.Width) - from).MinBy(InkAround);
    }

    /// <summary>Each word, with the range of x in the raster that is its own.</summary>
    private List<(Candidate[] Candidates, float From, float To)> Read(Raster ink)
    {
        var first = Look(ink, LineImage.UsualStretch);
        var (image, words, _) =
            first.Confidence >= Sure
                ? first
                : OtherStretches.Select(stretch => Look(ink, stretch)).Prepend(first).MaxBy(look => look.Confidence);
        show?.Invoke(image.Columns.Transpose());
        float[] breaks = [0, .. words.Zip(words.Skip(1), (before, after) => image.SourceX[BreakBetween(image, before, after)]), ink.Width];
        return [.. words.Select((word, i) => (word.Candidates, breaks[i], Math.Max(breaks[i + 1], breaks[i] + 1)))];
    }

    private (LineImage Image, List<DecodedWord> Words, double Confidence) Look(Raster ink, float stretch)
    {
        var image = LineImage.Of(ink, stretch);
        using var input = FeatureMap.Of(image.Columns.Values, LineImage.Height, 1);
        using var scores = Shipped.Value.Run(input);
        var words = decoder.Value.Decode(scores);

        // Where the first look finds nothing, a distorted one must not invent something.
        return (
            image,
            words,
            words.Count > 0 ? words.Average(word => word.Candidates[0].Score)
            : stretch == LineImage.UsualStretch ? 1
            : 0
        );
    }
}
