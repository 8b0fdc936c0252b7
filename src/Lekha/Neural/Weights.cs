using System.Numerics.Tensors;

namespace Lekha.Neural;

/// <summary>A layer's matrix as it is stored: 8 bits a weight, with one scale and one bias for each output.</summary>
/// <param name="Levels">[outputs, inputs]</param>
/// <param name="Scales">[outputs]</param>
/// <param name="Biases">[outputs]</param>
internal sealed record Weights(sbyte[] Levels, float[] Scales, float[] Biases)
{
    public int Outputs => Biases.Length;

    public int Inputs => Levels.Length / Outputs;

    /// <param name="matrix">[outputs, inputs]</param>
    /// <param name="biases">[outputs]</param>
    public static Weights Quantize(float[] matrix, float[] biases)
    {
        var inputs = matrix.Length / biases.Length;
        float[] scales =
        [
            .. matrix.Chunk(inputs).Select(row => Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude<float>(row)), 1e-20f) / sbyte.MaxValue),
        ];
        return new Weights([.. matrix.Select((weight, i) => (sbyte)MathF.Round(weight / scales[i / inputs]))], scales, biases);
    }

    public static Weights Read(BinaryReader reader) => new(reader.ReadArray<sbyte>(), reader.ReadArray<float>(), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(Levels);
        writer.WriteArray(Scales);
        writer.WriteArray(Biases);
    }
}
