using System.Collections.Immutable;
using System.Globalization;
using Lekha.Characters;
using Lekha.Formats;
using Lekha.Personal;

namespace Lekha;

/// <summary>
/// What one person has taught: labelled characters, words and lines. Set it as <see cref="RecognizerOptions.Profile"/> and
/// it counts at once; nothing is trained. Immutable and thread-safe.
/// </summary>
public sealed class Profile
{
    private const string Kind = "profile";
    private const int Version = 1;

    /// <summary>Creates a profile from samples, of which there may be none.</summary>
    /// <exception cref="InvalidInputException">A sample has no label or no writing.</exception>
    public Profile(IEnumerable<Sample> samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        Samples = [.. samples.Select((sample, i) => InvalidInputException.Naming($"sample {i + 1}", () => Checked(sample)))];
    }

    /// <summary>The samples as they were taught, so that a later model can use them too.</summary>
    public ImmutableArray<Sample> Samples { get; }

    /// <summary>The taught words, without the punctuation at their ends.</summary>
    internal IEnumerable<string> Words =>
        Samples
            .Select(sample => sample.Label!)
            .Where(label => !IsCharacter(label))
            .SelectMany(label => label.Split((char[]?)null))
            .Select(word => word.Trim([.. ".,;:!?\"'()[]।"]))
            .Where(word => word.Length > 1)
            .Distinct();

    /// <summary>Reads what <see cref="Save"/> wrote. The stream stays open.</summary>
    /// <exception cref="InvalidInputException">It is damaged, or holds something else.</exception>
    public static Profile Load(Stream stream) =>
        ModelFile.Read(stream, Version, (kind, reader) =>
            kind == Kind
                ? new Profile(
                    reader.ReadList(() => new Sample(Label: reader.ReadString(), Writing: WritingCodec.Decode(reader.ReadArray<byte>())))
                )
                : throw new InvalidInputException($"the file holds a {kind}, not a profile")
        );

    /// <summary>Writes every sample, with a version and a checksum. The stream stays open.</summary>
    public void Save(Stream stream) => ModelFile.Write(stream, Kind, Version, writer => writer.WriteList(Samples, sample =>
            {
                writer.Write(sample.Label!);
                writer.WriteArray(WritingCodec.Encode(sample.Writing));
            }));

    /// <summary>
    /// A recogniser of just these samples' labels, for a script or a set of symbols that Lekha does not know. One example of
    /// each is enough to start. Set it as <see cref="RecognizerOptions.CharacterModel"/>.
    /// </summary>
    /// <exception cref="InvalidInputException">There are no samples.</exception>
    public ICharacterRecognizer ToAlphabet() =>
        Samples.IsEmpty ? throw new InvalidInputException("the alphabet has no samples") : new TaughtAlphabet(Samples);

    /// <summary>The sample, if it is fit to teach.</summary>
    internal static Sample Checked(Sample sample)
    {
        const int LongestLabel = 20_000;
        return string.IsNullOrWhiteSpace(sample.Label) ? throw new InvalidInputException("the sample has no label")
            : sample.Label.Length > LongestLabel
                ? throw new InvalidInputException($"the label is longer than the limit of {LongestLabel} characters")
            : sample.Writing.IsBlank ? throw new InvalidInputException("nothing is written in the sample")
            : sample with { Label = SvgCanvas.Printable(sample.Label).Trim().Normalize() };
    }

    /// <summary>The shipped recogniser, corrected by the taught characters.</summary>
    internal ICharacterRecognizer Adapt(Script script)
    {
        var network = new CharacterNetwork(script);
        var characters = Samples
            .Where(sample =>
                network.Labels.Contains(sample.Label)
                || (IsCharacter(sample.Label!) && Script.All.All(other => other == script || !other.Holds(sample.Label![0])))
            )
            .ToList();
        return characters.Count == 0 ? network : new TaughtHand(network, characters);
    }

    internal static bool IsCharacter(string label) => StringInfo.GetNextTextElementLength(label) == label.Length;
}
