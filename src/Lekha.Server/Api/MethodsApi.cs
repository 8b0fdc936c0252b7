using Lekha.Recognition;
using Lekha.Server.Security;

namespace Lekha.Server.Api;

internal sealed record MethodsRequest(double?[][][] Strokes, bool Taught = false, string? Alphabet = null);

/// <summary>One method's view of a character: its candidates and its figure as SVG, or why it has none.</summary>
internal sealed record MethodResult(string Method, string? Source, IReadOnlyList<Candidate> Candidates, string? Svg, string? Error = null);

internal static class MethodsApi
{
    /// <summary>Training happens while the user waits, so only this many of their latest samples are used.</summary>
    private const int MostSamples = 600;

    public static RouteGroupBuilder MapMethods(this RouteGroupBuilder api)
    {
        api.MapPost("/methods", async (MethodsRequest request, Caller caller, Recognizers recognizers, MethodModels models) =>
            {
                var (ink, results) = (Wire.ToInk(request.Strokes), new List<MethodResult>());
                RequestLimits.Check(
                    ink.Strokes.Sum(stroke => stroke.Points.Length),
                    RequestLimits.MostPoints / 25,
                    "points in a character"
                );
                foreach (var method in ClassicMethod.All)
                {
                    try
                    {
                        var (model, source) = request.Taught
                            ? (
                                await recognizers.FromTaughtAsync(caller, request.Alphabet, method.Name, profile =>
                                    Train(method, profile, request.Alphabet)
                                ),
                                "your taught samples"
                            )
                            : models.For(method);
                        var svg = method.Explain(ink, model);
                        results.Add(
                            new MethodResult(
                                method.Name,
                                source,
                                [.. new CharacterReader(model, new AllowedCharacters(null)).ReadOne(ink).Candidates.Take(5)],
                                svg
                            )
                        );
                    }
                    catch (InvalidInputException error)
                    {
                        results.Add(new MethodResult(method.Name, null, [], null, error.Message));
                    }
                }

                return results;
            })
            .WithSummary("Runs the four classic methods on one character, with the built-in models or the user's taught samples.");
        return api;
    }

    private static ClassicModel Train(ClassicMethod method, Profile profile, string? alphabet) =>
        method.Train(
            profile
                .Samples.Where(sample => sample.Writing is Ink && (alphabet is not null || Profile.IsCharacter(sample.Label!)))
                .TakeLast(MostSamples)
        );
}
