using Lekha.Formats;
using Lekha.Signatures;

namespace Lekha;

/// <summary>One person's reference signatures, against which others are checked. Immutable and thread-safe.</summary>
public sealed class SignatureEnrolment
{
    internal const int FewestSamples = 3,
        MostSamples = 20;

    /// <summary>The scores from which a signature passes.</summary>
    internal const double Threshold = 0.5,
        StrictThreshold = 0.85;

    private const string Kind = "signature enrolment";
    private const int Version = 1;

    /// <summary>No two real signatures come nearer than about 0.1 in position and velocity together.</summary>
    private const double LargestReplay = 0.06;

    private readonly Handwriting[] samples;
    private readonly SignatureTrace[] references;

    /// <summary>Between each reference and each other one; without pressure, and with it.</summary>
    private readonly Lazy<ElasticMatch[][]> plainSpread,
        pressedSpread;

    /// <summary>Enrols from 3 to 20 signatures by one person. Five, made on different days, are good.</summary>
    /// <exception cref="InvalidInputException">There are too few or too many, two are copies, or one is an image or has no times.</exception>
    public SignatureEnrolment(IEnumerable<Handwriting> signatures)
    {
        ArgumentNullException.ThrowIfNull(signatures);
        samples = [.. signatures.Take(MostSamples + 1)];
        references = samples.Length is < FewestSamples or > MostSamples
            ? throw new InvalidInputException(
                $"enrolling takes from {FewestSamples} to {MostSamples} signatures, not {(samples.Length > MostSamples ? "more" : samples.Length)}"
            )
            : [.. samples.Select((sample, i) => InvalidInputException.Naming($"signature {i + 1}", () => new SignatureTrace(sample)))];
        (plainSpread, pressedSpread) = (new(() => Spread(withPressure: false)), new(() => Spread(withPressure: true)));
        if (Array.FindIndex(plainSpread.Value, matches => matches.Any(IsCopy)) is >= 0 and var copied)
        {
            throw new InvalidInputException($"signature {copied + 1} is there twice; each must be signed anew");
        }
    }

    /// <summary>How many signatures are enrolled.</summary>
    public int Count => samples.Length;

    /// <summary>The indices of the enrolled signatures that are unlike the rest. They make forgery easier, and are best replaced.</summary>
    public IReadOnlyList<int> Outliers
    {
        get
        {
            var nearest = Array.ConvertAll(plainSpread.Value, matches => matches.Min(Unlikeness));
            var usual = nearest.Order().ElementAt(nearest.Length / 2);
            return [.. Enumerable.Range(0, Count).Where(i => nearest[i] > 1.7 * usual)];
        }
    }

    internal IReadOnlyList<Handwriting> Samples => samples;

    /// <summary>Reads what <see cref="Save"/> wrote. The stream stays open.</summary>
    /// <exception cref="InvalidInputException">It is damaged, or holds something else.</exception>
    public static SignatureEnrolment Load(Stream stream) =>
        ModelFile.Read(stream, Version, (kind, reader) =>
            kind == Kind
                ? new SignatureEnrolment(reader.ReadList(() => WritingCodec.Decode(reader.ReadArray<byte>())))
                : throw new InvalidInputException($"the file holds a {kind}, not a {Kind}")
        );

    /// <summary>Writes the raw signatures, unencrypted. Whoever can read them can learn to forge them. The stream stays open.</summary>
    public void Save(Stream stream) =>
        ModelFile.Write(stream, Kind, Version, writer =>
            writer.WriteList(samples, sample => writer.WriteArray(WritingCodec.Encode(sample)))
        );

    /// <summary>Checks a signature.</summary>
    /// <param name="signature">Ink with times.</param>
    /// <param name="strict">Lets fewer forgeries pass, and turns away more genuine signatures.</param>
    /// <exception cref="InvalidInputException">It is an image, or has no times.</exception>
    public SignatureVerdict Verify(Handwriting signature, bool strict = false)
    {
        ArgumentNullException.ThrowIfNull(signature);
        var attempt = new SignatureTrace(signature);
        var (matches, evidence) = Examine(attempt);
        var (score, nearest) = (SignatureScore.Of(evidence), matches.MinBy(Unlikeness)!);
        var usualMisfit = plainSpread.Value.SelectMany(row => row).Average(match => match.Misfits.Average());
        return new SignatureVerdict(
            score,
            score >= (strict ? StrictThreshold : Threshold) && !IsCopy(nearest),
            IsCopy(nearest),
            [.. attempt.Instants.Where((_, i) => nearest.Misfits[i] > 2 * usualMisfit).Select(instant => instant.Place)]
        );
    }

    /// <summary>The match with each reference, and the evidence that <see cref="SignatureScore"/> weighs.</summary>
    internal (ElasticMatch[] Matches, double[] Evidence) Examine(SignatureTrace attempt)
    {
        var withPressure = attempt.HasPressure && references.All(reference => reference.HasPressure);
        var matches = Array.ConvertAll(references, reference => ElasticMatch.Of(attempt, reference, withPressure));
        return (matches, SignatureScore.Evidence(matches, (withPressure ? pressedSpread : plainSpread).Value, withPressure));
    }

    private static double Unlikeness(ElasticMatch match) => match.Differences[0] + match.Differences[2];

    private static bool IsCopy(ElasticMatch match) => Unlikeness(match) < LargestReplay;

    private ElasticMatch[][] Spread(bool withPressure) =>
        [
            .. references.Select(one =>
                references.Where(other => other != one).Select(other => ElasticMatch.Of(one, other, withPressure)).ToArray()
            ),
        ];
}
