namespace Lekha.Formats;

/// <summary>Tells a file's format by its content and finds its samples. A fault in the file becomes a last sample that fails to load.</summary>
internal sealed record SampleReader
{
    /// <summary>Tried in order, from the most distinctive to the least.</summary>
    private static readonly ISampleFormat[] InkFormats =
    [
        new ZipFormat(),
        new RemarkableFormat(),
        new XournalFormat(),
        new SvgFormat(),
        new InkMLFormat(),
        new RnoteFormat(),
        new ExcalidrawFormat(),
        new SignaturePadFormat(),
        new JsonLinesFormat(),
        new ZinniaFormat(),
        new UnipenFormat(),
        new SvcFormat(),
        new PenRowsFormat(),
    ];

    /// <summary>Formats that need native code, which the engine does not hold.</summary>
    public IReadOnlyList<ISampleFormat> MoreFormats { get; init; } = [];

    /// <summary>Decodes the <c>"image"</c> of a JSON sample.</summary>
    public Func<byte[], GrayImage>? DecodeImage { get; init; }

    /// <summary>The value that means "on the paper" in <c>x y pen</c> rows, where the user has said so.</summary>
    public int? PenDown { get; init; }

    public IEnumerable<PendingSample> Read(string path) => Guard(Open(path), path);

    /// <summary>The stream stays open.</summary>
    public IEnumerable<PendingSample> Read(Stream stream, string name) => Guard(Unpack(stream, name, null, 0), name);

    private static IEnumerable<PendingSample> Guard(IEnumerable<PendingSample> source, string name)
    {
        using var samples = source.GetEnumerator();
        for (var failed = false; !failed;)
        {
            PendingSample next;
            try
            {
                if (!samples.MoveNext())
                {
                    break;
                }

                next = samples.Current;
            }
            catch (Exception error) when (InvalidInputException.From(error) is { } fault)
            {
                (next, failed) = (new PendingSample(name, () => throw fault), true);
            }

            yield return next;
        }
    }

    private IEnumerable<PendingSample> Open(string path)
    {
        using var stream = InputFile.OpenRead(path);
        foreach (var sample in Unpack(stream, path, path, 0))
        {
            yield return sample;
        }
    }

    private IEnumerable<PendingSample> Unpack(Stream stream, string name, string? path, int depth)
    {
        var file = new InputFile(stream, name, path);
        using var unpacked = file.Head.StartsWith(GzipContent.Signature) ? new GzipContent(file.Content) : null;
        var samples =
            unpacked is null ? FormatOf(file).Read(file, this)
            : depth < Limits.DeepestPacking ? Unpack(unpacked, name, path, depth + 1)
            : throw new InvalidInputException($"the file is compressed more than {Limits.DeepestPacking} times over");
        foreach (var sample in samples)
        {
            yield return sample;
        }
    }

    private ISampleFormat FormatOf(InputFile file) =>
        MoreFormats.Concat(InkFormats).FirstOrDefault(format => format.Recognizes(file))
        ?? throw InvalidInputException.Foreign(
            file.HeadText.Length == 0 ? "the file is empty" : "the content is in no format that Lekha reads (see docs/formats.md)"
        );
}
