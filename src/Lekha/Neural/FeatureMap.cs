using System.Buffers;

namespace Lekha.Neural;

/// <summary>Values in the layout [width, height, channels], in pooled memory. A sequence has a height of 1.</summary>
internal sealed class FeatureMap(int width, int height, int channels) : IDisposable
{
    private float[] buffer = ArrayPool<float>.Shared.Rent(width * height * channels);

    public int Width => width;

    public int Height => height;

    public int Channels => channels;

    /// <summary>Arbitrary until written.</summary>
    public Span<float> Values => buffer.AsSpan(0, width * height * channels);

    public static FeatureMap Of(ReadOnlySpan<float> values, int height, int channels)
    {
        var map = new FeatureMap(values.Length / (height * channels), height, channels);
        values.CopyTo(map.Values);
        return map;
    }

    /// <summary>[height, channels] at one x.</summary>
    public Span<float> Column(int x) => Values.Slice(x * height * channels, height * channels);

    public void Dispose()
    {
        ArrayPool<float>.Shared.Return(buffer);
        buffer = [];
    }
}
