namespace Lekha.Neural;

/// <summary>One step of a network. Immutable.</summary>
internal interface ILayer
{
    /// <summary>The caller disposes of both the input and the result.</summary>
    FeatureMap Run(FeatureMap input);

    /// <summary>Writes the layer's tag, by which <see cref="Network"/> picks its reader, and then the layer.</summary>
    void Write(BinaryWriter writer);
}
