using System.Security.Cryptography;
using System.Text;
using Lekha.Formats;
using Lekha.Store;

namespace Lekha.Cli.Search;

/// <summary>What was read from each file, by its content. It is only a cache: an entry that is damaged or cannot be written is done without.</summary>
/// <param name="folder">Where the entries are.</param>
/// <param name="settings">All that the reading depends on, beside the content and the models.</param>
internal sealed class ReadingCache(string folder, string settings)
{
    private const string Kind = "cached reading";
    private const int Version = 1;

    /// <summary>A larger file is not hashed again while its size and time of change stay the same.</summary>
    private const int LargestAlwaysHashed = 1 << 20;

    /// <summary>The models are built into the engine, so its identity covers them.</summary>
    private readonly string prefix = $"{typeof(Recognizer).Module.ModuleVersionId} {settings}";

    /// <summary>The name of a file's entry.</summary>
    public string KeyOf(string path)
    {
        using var stream = InputFile.OpenRead(path);
        string Content() => Convert.ToHexString(SHA256.HashData(stream));
        if (stream.Length <= LargestAlwaysHashed)
        {
            return Hash($"{prefix} {Content()}");
        }

        var stamp = Hash($"{Path.GetFullPath(path)} {stream.Length} {File.GetLastWriteTimeUtc(stream.SafeFileHandle).Ticks}");
        if (Load(stamp, reader => reader.ReadString()) is not { } content)
        {
            content = Content();
            Save(stamp, writer => writer.Write(content));
        }

        return Hash($"{prefix} {content}");
    }

    public RecognizedPage[]? Load(string key) =>
        Load(key, reader =>
            reader.ReadList(() =>
                new RecognizedPage(
                    reader.ReadList(() =>
                        new RecognizedLine(
                            reader.ReadList(() =>
                                new RecognizedWord(
                                    reader.ReadList(() => new Candidate(reader.ReadString(), reader.ReadDouble())),
                                    reader.ReadArray<Box>()[0],
                                    []
                                )
                            )
                        )
                    )
                )
            )
        );

    public void Save(string key, IReadOnlyCollection<RecognizedPage> pages) =>
        Save(key, writer => writer.WriteList(pages, page => writer.WriteList(page.Lines, line => writer.WriteList(line.Words, word =>
                    {
                        writer.WriteList(
                            [.. word.Candidates.Where((candidate, rank) => rank == 0 || candidate.Score >= TextQuery.FaintestAlternative)],
                            candidate =>
                            {
                                writer.Write(candidate.Text);
                                writer.Write(candidate.Score);
                            }
                        );
                        writer.WriteArray([word.Box]);
                    }))));

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..40];

    private T? Load<T>(string key, Func<BinaryReader, T> read)
        where T : class
    {
        try
        {
            var path = Path.Combine(folder, key);
            return File.Exists(path)
                ? ModelFile.Read(new MemoryStream(File.ReadAllBytes(path)), Version, (_, reader) => read(reader))
                : null;
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void Save(string key, Action<BinaryWriter> write)
    {
        try
        {
            PrivateFolder.Create(Path.GetDirectoryName(folder)!);
            PrivateFolder.Create(folder);
            using var stream = File.Create(Path.Combine(folder, key));
            ModelFile.Write(stream, Kind, Version, write);
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            // The next search reads the file again, as it does when this write is cut off.
        }
    }
}
