using Lekha.Characters;
using Lekha.Documents;
using Lekha.Server.Security;

namespace Lekha.Server.Api;

internal sealed record SampleBody(string Label, double?[][][]? Strokes = null, byte[]? Image = null, long? Id = null)
{
    public static SampleBody Of((long Id, Sample Sample) stored) =>
        stored.Sample.Writing is Ink ink
            ? new(stored.Sample.Label!, Wire.ToStrokes(ink), null, stored.Id)
            : new(stored.Sample.Label!, null, ImageCodec.EncodePng((GrayImage)stored.Sample.Writing), stored.Id);
}

internal sealed record TeachRequest(SampleBody[] Samples, string? Alphabet = null);

internal sealed record TeachResponse(int Added);

internal sealed record LabelCount(string? Alphabet, string Label, int Count);

internal sealed record Confusion(string Label, string ReadAs);

internal sealed record WordRequest(string Word);

/// <summary>A user's taught samples and dictionary. Without an alphabet, a route means the user's own hand.</summary>
internal static class TeachingApi
{
    private const int MostSamples = 1_000;

    public static RouteGroupBuilder MapTeaching(this RouteGroupBuilder api)
    {
        api.MapPost("/samples", async (TeachRequest request, Caller caller) =>
            {
                RequestLimits.Check(request.Samples.Length, MostSamples, "samples");
                RequestLimits.Check(request.Samples.Count(sample => sample?.Image is not null), RequestLimits.MostPages, "images");
                return new TeachResponse(
                    await caller.Taught.AddAsync(
                        request.Alphabet,
                        request.Samples.Select(sample => new Sample(
                            Wire.ToWriting(sample?.Strokes, sample?.Image),
                            Wire.Text(sample!.Label)
                        ))
                    )
                );
            })
            .RequireRateLimiting(RequestLimits.Heavy)
            .WithSummary("Teaches samples, all or none.");
        api.MapGet("/samples", async (Caller caller, string? alphabet, string? label) =>
                (await caller.Taught.ListAsync(alphabet, label)).ConvertAll(SampleBody.Of)
            )
            .WithSummary("The samples of an alphabet, or of one label in it.");
        api.MapGet("/samples/counts", async (Caller caller) =>
                (await caller.Taught.CountAsync()).ConvertAll(entry => new LabelCount(entry.Alphabet, entry.Label, entry.Count))
            )
            .WithSummary("How many samples each label has, in every alphabet.");
        api.MapGet("/samples/confusions", (Caller caller, Recognizers recognizers, string? alphabet, string? language) =>
                recognizers.FromTaughtAsync(caller, alphabet, $"confusions {Wire.Language(language)}", profile =>
                    Confusions(profile, alphabet, Wire.Language(language))
                )
            )
            .RequireRateLimiting(RequestLimits.Heavy)
            .WithSummary("The labels whose latest sample is misread when all the others are taught.");
        api.MapDelete("/samples/{id:long}", async (long id, Caller caller) => Wire.DoneOrNotFound(await caller.Taught.DeleteAsync(id)))
            .WithSummary("Deletes a sample.");

        api.MapGet("/words", (Caller caller) => caller.Taught.WordsAsync()).WithSummary("The user's dictionary.");
        api.MapPost("/words", async (WordRequest request, Caller caller) =>
                new TeachResponse(await caller.Taught.AddWordAsync(request.Word) ? 1 : 0)
            )
            .WithSummary("Adds a word.");
        api.MapDelete("/words", async (string word, Caller caller) => Wire.DoneOrNotFound(await caller.Taught.DeleteWordAsync(word)))
            .WithSummary("Deletes a word.");
        return api;
    }

    /// <summary>The characters that the shipped model of each language knows.</summary>
    public static Dictionary<string, IReadOnlyList<string>> Alphabets() =>
        Script.All.ToDictionary(script => script.Language, script => new CharacterNetwork(script).Labels);

    private static List<Confusion> Confusions(Profile profile, string? alphabet, string language)
    {
        var labels = profile.Samples.GroupBy(sample => sample.Label!).ToList();
        var rest = new Profile(labels.SelectMany(label => label.SkipLast(1)));
        if (alphabet is not null && rest.Samples.IsEmpty)
        {
            return [];
        }

        var model = alphabet is null ? rest.Adapt(Script.Of(language)) : rest.ToAlphabet();
        var recognizer = Recognizer.Create(language, new RecognizerOptions { Mode = ReadingMode.Character, CharacterModel = model });
        return
        [
            .. labels
                .Where(label => model.Labels.Contains(label.Key))
                .Select(label => new Confusion(label.Key, recognizer.Read(label.Last().Writing).Text))
                .Where(confusion => confusion.Label != confusion.ReadAs),
        ];
    }
}
