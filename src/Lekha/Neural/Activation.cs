namespace Lekha.Neural;

/// <summary>What follows a convolution's sums.</summary>
internal enum Activation : byte
{
    None,
    Relu,

    /// <summary>The layer's input is added before the ReLU.</summary>
    ResidualRelu,
}
