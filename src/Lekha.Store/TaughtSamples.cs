using System.Security.Cryptography;
using System.Text;
using Lekha.Formats;
using Lekha.Store.Tables;
using Microsoft.EntityFrameworkCore;

namespace Lekha.Store;

/// <summary>One user's samples and dictionary. An alphabet of null is the user's own hand.</summary>
internal sealed class TaughtSamples(LekhaDb db, string accountId)
{
    /// <summary>Of one user. Five samples of each of 2,000 letters are 10,000.</summary>
    private const int MostSamples = 100_000,
        MostWords = 100_000;

    private IQueryable<SampleRow> Own => db.Samples.AsNoTracking().Where(sample => sample.AccountId == accountId);

    private IQueryable<WordRow> OwnWords => db.Words.Where(row => row.AccountId == accountId);

    /// <summary>Stores all the samples or none. Returns how many were new.</summary>
    public Task<int> AddAsync(string? alphabet, IEnumerable<Sample> samples)
    {
        var rows = samples.Take(MostSamples + 1).Select(Profile.Checked).Select(sample => Row(Names.Alphabet(alphabet), sample)).ToList();
        return db.ChangeAsync(accountId, async () =>
        {
            var hashes = await In(alphabet).Select(sample => sample.Hash).ToHashSetAsync();
            var fresh = rows.FindAll(row => hashes.Add(row.Hash));
            db.Samples.AddRange(
                await Own.CountAsync() + fresh.Count <= MostSamples
                    ? fresh
                    : throw new InvalidInputException($"a user can keep {MostSamples} samples, and this would be more")
            );
            return fresh.Count;
        });
    }

    /// <summary>In the order they were taught.</summary>
    public async Task<List<(long Id, Sample Sample)>> ListAsync(string? alphabet, string? label = null) =>
        (await In(alphabet, label).OrderBy(row => row.Id).ToListAsync()).ConvertAll(row =>
            (row.Id, new Sample(WritingCodec.Decode(row.Writing), row.Label))
        );

    public async Task<Profile> ProfileAsync(string? alphabet) => new((await ListAsync(alphabet)).Select(entry => entry.Sample));

    public async Task<List<(string? Alphabet, string Label, int Count)>> CountAsync() =>
        [
            .. (
                await Own.GroupBy(row => new { row.Alphabet, row.Label })
                    .Select(group => new { group.Key, Count = group.Count() })
                    .ToListAsync()
            )
                .OrderBy(entry => entry.Key.Alphabet, StringComparer.Ordinal)
                .ThenBy(entry => entry.Key.Label, StringComparer.Ordinal)
                .Select(entry => (entry.Key.Alphabet is "" ? null : entry.Key.Alphabet, entry.Key.Label, entry.Count)),
        ];

    /// <summary>A value that changes whenever the samples do, because no id is used twice. What is built from them can be cached by it.</summary>
    public async Task<(int Count, long? Latest)> VersionAsync() => (await Own.CountAsync(), await Own.MaxAsync(row => (long?)row.Id));

    /// <summary>Deletes one label's samples, or with null all of the alphabet's. Returns how many.</summary>
    public Task<int> DeleteAsync(string? alphabet, string? label) => In(alphabet, label).ExecuteDeleteAsync();

    public async Task<bool> DeleteAsync(long id) => await Own.Where(row => row.Id == id).ExecuteDeleteAsync() > 0;

    public Task<List<string>> WordsAsync() => OwnWords.Select(row => row.Word).Order().ToListAsync();

    /// <summary>Returns whether the word is new.</summary>
    public Task<bool> AddWordAsync(string word) => db.ChangeAsync(accountId, async () =>
        {
            word = Names.Checked(word, "word");
            if (await OwnWords.AnyAsync(row => row.Word == word))
            {
                return false;
            }

            db.Words.Add(
                await OwnWords.CountAsync() < MostWords
                    ? new WordRow { AccountId = accountId, Word = word }
                    : throw new InvalidInputException($"a dictionary can hold {MostWords} words")
            );
            return true;
        });

    public async Task<bool> DeleteWordAsync(string word)
    {
        word = Names.Checked(word, "word");
        return await OwnWords.Where(row => row.Word == word).ExecuteDeleteAsync() > 0;
    }

    private SampleRow Row(string alphabet, Sample sample)
    {
        var writing = WritingCodec.Encode(sample.Writing);
        var hash = Convert.ToHexStringLower(SHA256.HashData([.. Encoding.UTF8.GetBytes(sample.Label!), 0, .. writing]));
        return new SampleRow
        {
            AccountId = accountId,
            Alphabet = alphabet,
            Label = sample.Label!,
            Writing = writing,
            Hash = hash,
        };
    }

    private IQueryable<SampleRow> In(string? alphabet, string? label = null)
    {
        var (name, text) = (Names.Alphabet(alphabet), label is null ? null : SvgCanvas.Printable(label).Normalize());
        return Own.Where(row => row.Alphabet == name && (text == null || row.Label == text));
    }
}
