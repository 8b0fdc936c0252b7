using System.Net;

namespace Lekha.Server.Security;

/// <summary>Keeps other web sites from using a visitor's browser against the server.</summary>
internal static class BrowserGuards
{
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; "
        + "img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    public static IApplicationBuilder UseBrowserGuards(this IApplicationBuilder app, ServerSettings settings)
    {
        var hosts = settings
            .Urls.Select(url => BindingAddress.Parse(url).Host)
            .Concat(settings.Hosts)
            .Append("localhost")
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return app.Use(
            (context, next) =>
            {
                var (request, headers) = (context.Request, context.Response.Headers);
                (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers["Referrer-Policy"]) = (
                    ContentPolicy,
                    "nosniff",
                    "same-origin"
                );
                headers.CacheControl = request.Path.StartsWithSegments("/api") ? "no-store" : "no-cache";

                // A site that points its own name at this machine is refused here. It cannot do that with a bare address.
                return !hosts.Contains(request.Host.Host) && !IPAddress.TryParse(request.Host.Host, out _)
                        ? throw new BadHttpRequestException("this server does not answer to that host name; start it with --host NAME")
                    : request.Path.StartsWithSegments("/api") && IsForged(request)
                        ? throw new BadHttpRequestException("requests from other sites are refused", StatusCodes.Status403Forbidden)
                    : next(context);
            }
        );
    }

    /// <summary>A browser says where a request comes from, in headers that no page can set. A program sends neither, and has no cookie to abuse.</summary>
    private static bool IsForged(HttpRequest request) =>
        !HttpMethods.IsGet(request.Method)
        && (
            request.Headers["Sec-Fetch-Site"] is [{ } site]
                ? site is not ("same-origin" or "none")
                : request.Headers.Origin is [{ } origin] && !origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase)
        );
}
