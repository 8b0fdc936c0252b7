using Lekha.Layout;

namespace Lekha.Recognition;

/// <summary>Reads the lines that layout has found. Thread-safe.</summary>
internal interface ILineReader
{
    /// <param name="page">All the ink.</param>
    /// <param name="line">One of its lines.</param>
    List<RecognizedWord> Read(Ink page, TextLine line);

    /// <param name="page">All of an image.</param>
    /// <param name="line">One of its lines.</param>
    List<RecognizedWord> Read(ScannedPage page, TextLine line);
}
