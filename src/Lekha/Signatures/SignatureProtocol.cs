using System.Globalization;

namespace Lekha.Signatures;

internal enum Signed
{
    Genuine,
    Forged,

    /// <summary>Another person's own signature.</summary>
    ByAnother,
}

/// <summary>
/// The protocol of SVC2004, for samples labelled genuine or forgery: each signer enrols genuine signatures 1, 3, 5, 7 and 9,
/// and is tested on those after the tenth, on every forgery, and on one signature of each other signer.
/// </summary>
internal static class SignatureProtocol
{
    private const int MostOthers = 40;

    public static bool Applies(Sample sample) =>
        sample
            is
        {
            Label: "genuine" or "forgery",
            Writer: not null,
            Writing: Ink { Strokes: [{ Points: [{ Time: not double.NaN }, ..] }, ..] }
        };

    public static List<(string Signer, Signed Kind, T Result)> Run<T>(
        IEnumerable<Sample> samples,
        Func<SignatureEnrolment, Handwriting, T> examine,
        int threads
    )
    {
        static int Index(Sample sample) =>
            int.TryParse(sample.Extras.GetValueOrDefault("index"), CultureInfo.InvariantCulture, out var index) ? index : 0;
        var signers = samples
            .GroupBy(sample => sample.Writer ?? "")
            .Select(signer => (Name: signer.Key, ByLabel: signer.OrderBy(Index).ToLookup(sample => sample.Label, sample => sample.Writing)))
            .ToList();
        if (signers.Find(signer => signer.ByLabel["genuine"].Count() <= 10 || !signer.ByLabel["forgery"].Any()).Name is { } lacking)
        {
            throw new InvalidInputException($"the signer \"{lacking}\" needs more than ten genuine signatures and at least one forgery");
        }

        try
        {
            return
            [
                .. signers
                    .AsParallel()
                    .AsOrdered()
                    .WithDegreeOfParallelism(Math.Min(threads, 512))
                    .SelectMany(signer => InvalidInputException.Naming($"the signer \"{signer.Name}\"", () =>
                        {
                            var enrolment = new SignatureEnrolment(signer.ByLabel["genuine"].Take(10).Where((_, i) => i % 2 == 0));
                            var attempts = signer
                                .ByLabel["genuine"]
                                .Skip(10)
                                .Select(writing => (Signed.Genuine, writing))
                                .Concat(signer.ByLabel["forgery"].Select(writing => (Signed.Forged, writing)))
                                .Concat(
                                    signers
                                        .Where(other => other.Name != signer.Name)
                                        .Take(MostOthers)
                                        .Select(other => (Signed.ByAnother, other.ByLabel["genuine"].ElementAt(10)))
                                );
                            return attempts.Select(attempt => (signer.Name, attempt.Item1, examine(enrolment, attempt.Item2))).ToList();
                        })),
            ];
        }
        catch (AggregateException error) when (error.InnerException is InvalidInputException fault)
        {
            throw fault;
        }
    }

    /// <summary>Equal error rates against skilled forgeries: with one threshold for all, and the mean with one for each signer.</summary>
    public static (ErrorCurve Overall, double ForEachSigner) Rates(IEnumerable<(string Signer, Signed Kind, double Score)> trials)
    {
        static ErrorCurve Curve(IEnumerable<(string Signer, Signed Kind, double Score)> some) =>
            new([.. some.Select(trial => (trial.Score, trial.Kind == Signed.Genuine))]);
        var skilled = trials.Where(trial => trial.Kind != Signed.ByAnother).ToList();
        return (Curve(skilled), skilled.GroupBy(trial => trial.Signer).Average(signer => Curve(signer).EqualErrorRate));
    }

    /// <summary>The same sample as a device without pressure would give it.</summary>
    public static Sample WithoutPressure(Sample sample) =>
        sample.Writing is Ink ink
            ? sample with
            {
                Writing = new Ink(
                    ink.Strokes.Select(stroke => new Stroke(stroke.Points.Select(point => point with { Pressure = double.NaN })))
                ),
            }
            : sample;
}
