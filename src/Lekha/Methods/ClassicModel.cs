using Lekha.Formats;
using Lekha.Methods.Skeleton;

namespace Lekha;

/// <summary>What a <see cref="ClassicMethod"/> has learned. Immutable and thread-safe.</summary>
public abstract class ClassicModel : ICharacterRecognizer
{
    private const int Version = 1;

    private protected ClassicModel(ClassicMethod method, IReadOnlyList<string> labels) => (Method, Labels) = (method, labels);

    /// <summary>The skeleton method's own dictionary of hand-printed A to Z, which needs no training.</summary>
    public static ClassicModel SkeletonCapitals => CapitalsDictionary.Model;

    /// <summary>The method that made it.</summary>
    public ClassicMethod Method { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>Opens a file that <see cref="Save"/> wrote.</summary>
    /// <exception cref="InvalidInputException">It cannot be read, is damaged, or holds something else.</exception>
    public static ClassicModel Load(string path) => InvalidInputException.Naming(path, () =>
        {
            using var stream = InputFile.OpenRead(path);
            return Load(stream);
        });

    /// <summary>Reads what <see cref="Save"/> wrote. The stream stays open.</summary>
    /// <exception cref="InvalidInputException">It is damaged, or holds something else.</exception>
    public static ClassicModel Load(Stream stream) =>
        ModelFile.Read(stream, Version, (kind, reader) =>
            ClassicMethod.All.FirstOrDefault(method => method.Name == kind)?.Read(reader.ReadList(reader.ReadString), reader)
            ?? throw new InvalidInputException($"the file holds a {kind}, not a model that lekha train made")
        );

    /// <summary>Writes the model, with a version and a checksum. The stream stays open.</summary>
    public void Save(Stream stream) => ModelFile.Write(stream, Method.Name, Version, writer =>
        {
            writer.WriteList(Labels, writer.Write);
            Write(writer);
        });

    /// <inheritdoc/>
    public float[] Score(Handwriting character) => ScoreLine([character])[0];

    /// <inheritdoc/>
    public IReadOnlyList<float[]> ScoreLine(IReadOnlyList<Handwriting> characters) =>
        WeighSizes(characters, [.. characters.Select(character => ScoreShape(Method.Checked(character)))]);

    private protected abstract float[] ScoreShape(Handwriting character);

    private protected virtual IReadOnlyList<float[]> WeighSizes(IReadOnlyList<Handwriting> characters, IReadOnlyList<float[]> scores) =>
        scores;

    private protected abstract void Write(BinaryWriter writer);
}
