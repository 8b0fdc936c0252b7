namespace Lekha.Formats;

/// <summary>The formats that are zip archives, told apart by their entries.</summary>
internal sealed class ZipFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) => file.Head.StartsWith(ZipContent.Signature);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader)
    {
        using var zip = new ZipContent(file.ReadBytes());
        var pages =
            zip.Has("content.xml") && zip.Text("content.xml") is var xml && xml.Contains("<xournal", StringComparison.Ordinal)
                ? XournalFormat.Pages(xml)
            : RemarkableNotebook.Recognizes(zip) ? RemarkableNotebook.Pages(zip)
            : OfficeInk.Recognizes(zip) ? OfficeInk.Pages(zip)
            : throw InvalidInputException.Foreign(
                "the archive is no Xournal++, reMarkable, Word or PowerPoint file; unpack it and name the folder"
            );
        foreach (var page in PendingSample.Pages(file, pages))
        {
            yield return page;
        }
    }
}
