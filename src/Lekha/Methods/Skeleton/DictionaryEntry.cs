namespace Lekha.Methods.Skeleton;

/// <summary>One way that a letter's skeleton may look.</summary>
/// <param name="Label">Its index.</param>
/// <param name="Ends">For each end point, the quadrants where it may be.</param>
/// <param name="Junctions">The same for each T-point.</param>
/// <param name="Corners">How many corners it has, on average.</param>
/// <param name="Rarity">Minus the logarithm of the share of the letter's samples that look so.</param>
/// <param name="Course">See <see cref="SkeletonFeatures.Course"/>. Empty in the paper's own recipe.</param>
internal sealed record DictionaryEntry(int Label, byte[] Ends, byte[] Junctions, float Corners, float Rarity, float[] Course)
{
    public static DictionaryEntry Read(BinaryReader reader) =>
        new(
            reader.ReadInt32(),
            reader.ReadArray<byte>(),
            reader.ReadArray<byte>(),
            reader.ReadSingle(),
            reader.ReadSingle(),
            reader.ReadArray<float>()
        );

    public void Write(BinaryWriter writer)
    {
        writer.Write(Label);
        writer.WriteArray(Ends);
        writer.WriteArray(Junctions);
        writer.Write(Corners);
        writer.Write(Rarity);
        writer.WriteArray(Course);
    }
}
