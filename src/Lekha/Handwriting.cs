namespace Lekha;

/// <summary>Something to read: <see cref="Ink"/> from a pen, or a <see cref="GrayImage"/>. Both are immutable.</summary>
public abstract class Handwriting
{
    private protected Handwriting() { }

    /// <summary>The extent of the writing, in its own coordinates.</summary>
    public abstract Box Box { get; }

    /// <summary>No stroke to read, or an image of one shade.</summary>
    internal abstract bool IsBlank { get; }
}
