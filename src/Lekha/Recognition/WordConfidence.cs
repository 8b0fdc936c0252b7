using Lekha.Language;

namespace Lekha.Recognition;

/// <summary>Turns the beam search's scores into the probability that a word is right.</summary>
internal static class WordConfidence
{
    /// <summary>A logistic regression over <see cref="Evidence"/>, which the trainer's confidence command fits and prints.</summary>
    private static readonly double[] Coefficients = [-0.151, 0.689, 0.066, -0.592, -2.376];

    /// <summary>The best reading first, then the others in order, with scores that sum to at most 1; and what the first score rests on.</summary>
    public static (Candidate[] Candidates, double[] Evidence) Rank(string best, List<Decoding> readings, double doubtOfSpace)
    {
        var total = readings.Sum(reading => Math.Exp(reading.Score - readings[0].Score));
        double Share(Decoding? reading) => reading is null ? 0 : Math.Exp(reading.Score - readings[0].Score) / total;

        var chosen = readings.Find(reading => reading.Text == best);
        var evidence = Evidence(Share(chosen), chosen?.Visual ?? -20, best.Length, doubtOfSpace);
        var confidence = Logistic.Probability(Coefficients, evidence);
        var rest = (1 - confidence) / Math.Max(1 - Share(chosen), 1e-4);
        var others = readings
            .Where(reading => reading != chosen && reading.Text.Length > 0)
            .Select(reading => new Candidate(reading.Text, Math.Min(Share(reading) * rest * 0.7, confidence)));
        return ([new Candidate(best, confidence), .. others.Take(RecognizedText.MostCandidates - 1)], evidence);
    }

    private static double[] Evidence(double share, float visual, int length, double doubtOfSpace) =>
        [1, Math.Log((share + 1e-3) / (1 - share + 1e-3)), Math.Max(visual, -20), 1.0 / length, doubtOfSpace];
}
