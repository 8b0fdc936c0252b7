namespace Lekha.Signatures;

/// <summary>Weighs how far an attempt is from the references against how far they are from each other.</summary>
internal static class SignatureScore
{
    /// <summary>Logistic regressions over <see cref="Evidence"/>, which the trainer's signatures command fits and prints.</summary>
    private static readonly double[] WithPressure =
    [
        0.385,
        -4.313,
        -2.532,
        0.864,
        -1.032,
        -2.872,
        1.501,
        -1.734,
        -0.124,
        -2.965,
        0.923,
        -1.537,
        -1.214,
        -3.743,
        -1.863,
        -0.088,
        1.587,
        0.439,
        -0.431,
        1.084,
        -1.654,
        -0.626,
        0.783,
        0.554,
        -0.588,
        -0.269,
        -1.86,
        -0.279,
        1.237,
        -1.326,
        -2.596,
        -3.515,
        -2.887,
    ];

    private static readonly double[] WithoutPressure =
    [
        -6.558,
        -4.329,
        -2.517,
        0.027,
        -0.919,
        -2.761,
        1.369,
        -2.011,
        0.654,
        -3.09,
        1.167,
        -0.837,
        -2.579,
        -4.295,
        -1.779,
        0.04,
        0.326,
        0.212,
        -1.211,
        1.509,
        -2.646,
        -0.713,
        1.122,
        1.161,
        -1.141,
        -0.017,
        -2.026,
        0.441,
        0.666,
        -1.387,
        -2.64,
    ];

    /// <summary>
    /// For each measure, the logarithm of the attempt's difference over the signer's usual one, and of that difference alone.
    /// Their weights settle how far a few references can be trusted to show a signer's variation.
    /// </summary>
    /// <param name="matches">Of the attempt with each reference.</param>
    /// <param name="spread">Of each reference with each other one.</param>
    /// <param name="withPressure">Whether all of them have it.</param>
    public static double[] Evidence(ElasticMatch[] matches, ElasticMatch[][] spread, bool withPressure) =>
        [
            1,
            .. Measures(withPressure)
                .SelectMany(measure =>
                {
                    // The floor is for differences that can be 0.
                    double Level(ElasticMatch[] row) => Math.Log(0.08 + measure(row));
                    return new[] { Level(matches) - spread.Average(Level), Level(matches) };
                }),
        ];

    public static double Of(double[] evidence) =>
        Logistic.Probability(evidence.Length == WithPressure.Length ? WithPressure : WithoutPressure, evidence);

    /// <summary>Ways to sum up the matches of one signature with several others.</summary>
    private static IEnumerable<Func<ElasticMatch[], double>> Measures(bool withPressure) =>
        [
            row => Patchwork(row).Average(),
            row => Patchwork(row).OrderDescending().Take(row[0].Misfits.Length / 5 + 1).Average(),
            // Between the nearest and the mean: one odd reference neither excuses nor condemns.
            .. Enumerable
                .Range(0, ElasticMatch.Aspects.Length - (withPressure ? 0 : 1))
                .Select(aspect =>
                    (Func<ElasticMatch[], double>)(
                        row =>
                            double.Lerp(row.Min(match => match.Differences[aspect]), row.Average(match => match.Differences[aspect]), 0.5)
                    )
                ),
        ];

    /// <summary>Each instant's misfit with the signature that suits it best, since a signer mixes their own variants.</summary>
    private static IEnumerable<float> Patchwork(ElasticMatch[] row) =>
        row[0].Misfits.Select((_, instant) => row.Min(match => match.Misfits[instant]));
}
