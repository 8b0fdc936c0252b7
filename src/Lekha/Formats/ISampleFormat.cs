namespace Lekha.Formats;

/// <summary>A reader of one file format. To add a format, implement this and list it in <see cref="SampleReader"/>.</summary>
internal interface ISampleFormat
{
    /// <summary>Whether the head of the file is of this format. The file's name plays no part.</summary>
    bool Recognizes(InputFile file);

    /// <summary>The pages or samples in order. A fault is an <see cref="InvalidInputException"/> without the file's name.</summary>
    IEnumerable<PendingSample> Read(InputFile file, SampleReader reader);
}
