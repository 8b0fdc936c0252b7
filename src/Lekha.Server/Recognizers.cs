using Lekha.Store;
using Microsoft.Extensions.Caching.Memory;

namespace Lekha.Server;

/// <summary>Makes recognisers for a user. What is built from taught samples is cached by their version, so every instance sees a change at once.</summary>
internal sealed class Recognizers(IMemoryCache cache)
{
    /// <summary>The cache is measured in taught samples, and every entry counts for a few hundred more.</summary>
    public const int CachedSamples = 100_000;

    private const int Overhead = 300;

    /// <param name="caller">Whose samples count, if they are signed in.</param>
    /// <param name="language">A code that has been checked.</param>
    /// <param name="options">All but what was taught.</param>
    /// <param name="alphabet">A taught alphabet to read in, or null.</param>
    public async Task<(Recognizer Recognizer, IEnumerable<string> OwnWords)> CreateAsync(
        Caller caller,
        string language,
        RecognizerOptions options,
        string? alphabet = null
    )
    {
        if (caller.Id is null)
        {
            return alphabet is null
                ? (Recognizer.Create(language, options), options.Words)
                : throw new InvalidInputException("sign in to read in a taught alphabet");
        }

        if (alphabet is not null || options.Mode == ReadingMode.Character)
        {
            var model = await FromTaughtAsync(caller, alphabet, $"characters {language}", profile =>
                alphabet is null ? profile.Adapt(Script.Of(language)) : profile.ToAlphabet()
            );
            return (Recognizer.Create(language, options with { CharacterModel = model }), []);
        }

        List<string> words =
        [
            .. options.Words,
            .. await caller.Taught.WordsAsync(),
            .. await FromTaughtAsync(caller, null, "words", profile => profile.Words.ToList()),
        ];
        return (Recognizer.Create(language, options with { Words = words }), words);
    }

    /// <summary>Builds something from a user's samples, or finds it already built.</summary>
    public async Task<T> FromTaughtAsync<T>(Caller caller, string? alphabet, string purpose, Func<Profile, T> build) =>
        (await cache.GetOrCreateAsync((caller.Id, await caller.Taught.VersionAsync(), Names.Alphabet(alphabet), purpose), async entry =>
            {
                var profile = await caller.Taught.ProfileAsync(alphabet);
                (entry.Size, entry.SlidingExpiration) = (profile.Samples.Length + Overhead, TimeSpan.FromMinutes(10));
                return build(profile);
            }))!;
}
