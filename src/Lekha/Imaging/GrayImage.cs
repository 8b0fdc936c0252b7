using System.Collections.Immutable;
using System.Numerics.Tensors;
using Lekha.Imaging;

namespace Lekha;

/// <summary>A picture of writing, dark on light or light on dark. Immutable.</summary>
public sealed class GrayImage : Handwriting
{
    /// <summary>Creates an image from a copy of <paramref name="pixels"/>: rows from the top, 0 for black and 255 for white.</summary>
    public GrayImage(int width, int height, ReadOnlySpan<byte> pixels)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfNotEqual(pixels.Length, (long)width * height);
        (Width, Height, Pixels) = (width, height, [.. pixels]);
    }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>Rows from the top, 0 for black and 255 for white.</summary>
    public ImmutableArray<byte> Pixels { get; }

    /// <inheritdoc/>
    public override Box Box => new(0, 0, Width, Height);

    internal override bool IsBlank =>
        TensorPrimitives.Max(Pixels.AsSpan()) - TensorPrimitives.Min(Pixels.AsSpan()) < InkExtractor.FaintestInk;
}
