using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace Lekha.Server.Security;

/// <summary>What the server refuses. docs/server.md states these to operators.</summary>
internal static class RequestLimits
{
    /// <summary>The policy of routes that keep a processor busy.</summary>
    public const string Heavy = "heavy";

    /// <summary>The policy of routes that check or set a password.</summary>
    public const string Passwords = "passwords";

    /// <summary>The policy of the route that waits for another server, and so must not hold up reading.</summary>
    public const string Translations = "translations";

    public const int LargestBody = 32 << 20,
        MostPoints = 500_000,
        MostPages = 30,
        MostPixels = 110_000_000,
        LongestText = 200_000;

    /// <summary>Heavy requests that may wait for each core. A line takes about 10 ms, so the wait stays short.</summary>
    private const int QueuedForEachCore = 32;

    public static IServiceCollection AddRequestLimits(this IServiceCollection services, ServerSettings settings) =>
        services.AddRateLimiter(limits =>
        {
            limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(context =>
                Bucket(context, settings.RequestsPerSecond, 2 * settings.RequestsPerSecond)
            );
            limits.AddPolicy(Passwords, context => Bucket(context, perSecond: 1, burst: 60));
            limits.AddPolicy(Translations, context => Bucket(context, perSecond: 5, burst: 30));
            limits.AddConcurrencyLimiter(Heavy, heavy =>
                (heavy.PermitLimit, heavy.QueueLimit) = (2 * Environment.ProcessorCount, QueuedForEachCore * Environment.ProcessorCount)
            );
            limits.OnRejected = async (rejected, _) =>
            {
                // Only a limit on a rate knows when it will lift.
                var isRate = rejected.Lease.TryGetMetadata(MetadataName.RetryAfter, out var _);
                rejected.HttpContext.Response.Headers.RetryAfter = "1";
                await Results
                    .Problem(isRate ? "too many requests from this address" : "the server is busy", statusCode: isRate ? 429 : 503)
                    .ExecuteAsync(rejected.HttpContext);
            };
        });

    /// <exception cref="BadHttpRequestException">With status 413, when the count is past the limit.</exception>
    public static void Check(long count, int limit, string ofWhat)
    {
        if (count > limit)
        {
            throw new BadHttpRequestException(
                $"the request has more than the limit of {limit} {ofWhat}",
                StatusCodes.Status413PayloadTooLarge
            );
        }
    }

    private static RateLimitPartition<string> Bucket(HttpContext context, int perSecond, int burst)
    {
        // One customer has a whole /64 of IPv6.
        var address = context.Connection.RemoteIpAddress;
        var key = address is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false }
            ? Convert.ToHexString(address.GetAddressBytes(), 0, 8)
            : $"{address}";
        return RateLimitPartition.GetTokenBucketLimiter(key, _ => new()
        {
            TokenLimit = burst,
            TokensPerPeriod = perSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        });
    }
}
