namespace Lekha;

/// <summary>What a piece of handwriting is taken to be.</summary>
public enum ReadingMode
{
    /// <summary>Any number of lines, perhaps with drawings among them.</summary>
    Page,

    /// <summary>One line or word.</summary>
    Line,

    /// <summary>One character.</summary>
    Character,
}
