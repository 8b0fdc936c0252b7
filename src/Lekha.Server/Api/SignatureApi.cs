using Lekha.Server.Security;
using Lekha.Store;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Lekha.Server.Api;

internal sealed record EnrolRequest(double?[][][][] Signatures);

/// <summary>The indices of any signatures that are unlike the rest come only in the answer to enrolling.</summary>
internal sealed record EnrolmentStatus(int Samples, DateTime Enrolled, IReadOnlyList<int>? Outliers = null);

internal sealed record VerifyRequest(double?[][][] Strokes, bool Strict = false);

/// <summary>The differences are points of the attempt, never of an enrolled signature.</summary>
internal sealed record VerifyResponse(double Score, bool Genuine, bool Replay, IEnumerable<double[]> Differences);

internal static class SignatureApi
{
    public static RouteGroupBuilder MapSignature(this RouteGroupBuilder api)
    {
        api.MapGet("/signature", async Task<Results<Ok<EnrolmentStatus>, NotFound>> (Caller caller) =>
                await caller.Enrolments.FindAsync() is { } row
                    ? TypedResults.Ok(new EnrolmentStatus(row.Samples, DateTime.SpecifyKind(row.Enrolled, DateTimeKind.Utc)))
                    : TypedResults.NotFound()
            )
            .WithSummary("Whether the user has enrolled, and when.");
        api.MapPut("/signature", async (EnrolRequest request, Caller caller) =>
            {
                var enrolment = new SignatureEnrolment(request.Signatures.Select(Wire.ToInk));
                await caller.Enrolments.SaveAsync(enrolment, replace: true);
                return new EnrolmentStatus(enrolment.Count, DateTime.UtcNow, enrolment.Outliers);
            })
            .RequireRateLimiting(RequestLimits.Heavy)
            .WithSummary("Enrols 3 to 20 signatures, in place of any before.");
        api.MapPost("/signature/verify", VerifyAsync)
            .RequireRateLimiting(RequestLimits.Heavy)
            .WithSummary("Checks a signature against the user's enrolment.");
        api.MapDelete("/signature", async (Caller caller) => Wire.DoneOrNotFound(await caller.Enrolments.DeleteAsync()))
            .WithSummary("Deletes the enrolment.");
        return api;
    }

    private static async Task<VerifyResponse> VerifyAsync(VerifyRequest request, Caller caller)
    {
        var (attempt, store) = (Wire.ToInk(request.Strokes), caller.Enrolments);
        _ = await store.FindAsync() ?? throw new BadHttpRequestException("no signature is enrolled", StatusCodes.Status404NotFound);
        var enrolment = await store.TryAttemptAsync(DateTimeOffset.UtcNow) ? await store.LoadAsync() : null;
        var verdict = enrolment?.Verify(attempt, request.Strict)
            ?? throw new BadHttpRequestException(
                $"only {Enrolments.AttemptsInPeriod} attempts are allowed in {Enrolments.PeriodMinutes} minutes",
                StatusCodes.Status429TooManyRequests
            );
        return new VerifyResponse(
            verdict.Score,
            verdict.IsGenuine,
            verdict.IsReplay,
            verdict.Differences.Select(point => new[] { point.X, point.Y })
        );
    }
}
