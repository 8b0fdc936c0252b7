using System.Text.Json.Serialization;
using Lekha.Methods.Skeleton;
using Lekha.Server.Api;
using Lekha.Server.Security;
using Lekha.Store;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Metrics;

namespace Lekha.Server;

/// <summary>Puts the server together. It keeps nothing but caches in memory, so any number of instances can share one database.</summary>
internal static class LekhaServer
{
    public static WebApplication Build(ServerSettings settings)
    {
        settings.Database.Migrate();
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ApplicationName = "Lekha.Server", ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseUrls([.. settings.Urls])
            .UseKestrelCore()
            .ConfigureKestrel(kestrel => (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, RequestLimits.LargestBody));

        // The framework's lesser messages hold addresses with their queries, and so users' text.
        builder
            .Logging.SetMinimumLevel(LogLevel.Warning)
            .AddSimpleConsole()
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None);
        AddServices(builder.Services, settings);

        var app = builder.Build();
        AddMiddleware(app, settings);
        AddRoutes(app, settings);
        return app;
    }

    /// <summary>Loads and compiles what English needs, so that the first word is read as fast as the rest.</summary>
    public static void WarmUp() =>
        new SpellChecker().Correct(
            Recognizer.Create().Read(new Ink(CapitalsDictionary.Letters.Take(3).SelectMany(letter => ((Ink)letter.Writing).Strokes)))
        );

    private static void AddServices(IServiceCollection services, ServerSettings settings)
    {
        services.AddSignIn(services.AddStore(settings.Database));
        services
            .AddSingleton(settings)
            .AddSingleton<Recognizers>()
            .AddSingleton<MethodModels>()
            .AddSingleton<ReadingMetrics>()
            .AddMemoryCache(cache => cache.SizeLimit = Recognizers.CachedSamples)
            .AddRouting()
            .AddCors()
            .AddProblemDetails()
            .AddExceptionHandler<Faults>()
            .AddRequestLimits(settings)
            .AddEndpointsApiExplorer()
            .AddApiDescription();
        services
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(options =>
            {
                var json = options.SerializerOptions;
                (json.RespectNullableAnnotations, json.RespectRequiredConstructorParameters) = (true, true);
                (json.DefaultIgnoreCondition, json.NumberHandling) = (JsonIgnoreCondition.WhenWritingNull, JsonNumberHandling.Strict);
            });
        services
            .AddHealthChecks()
            .AddAsyncCheck("database", async cancellation =>
            {
                await using var db = settings.Database.Connect();
                return await db.Database.CanConnectAsync(cancellation) ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy();
            });
        services
            .AddOpenTelemetry()
            .WithMetrics(metrics =>
                metrics
                    .AddMeter(ReadingMetrics.Name, "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.RateLimiting", "System.Runtime")
                    .AddPrometheusExporter()
            );
    }

    private static void AddMiddleware(WebApplication app, ServerSettings settings)
    {
        if (settings.IsBehindProxy)
        {
            var forwarded = new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            };
            forwarded.KnownIPNetworks.Clear();
            forwarded.KnownProxies.Clear();
            app.UseForwardedHeaders(forwarded);
        }

        app.UseExceptionHandler()
            .UseStatusCodePages()
            .UseBrowserGuards(settings)
            .UseRouting()
            .UseCors()
            .UseRateLimiter()
            .UseAuthentication()
            .UseAuthorization();
    }

    private static void AddRoutes(WebApplication app, ServerSettings settings)
    {
        app.MapPad();
        app.MapOpenApi();
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false });
        app.MapHealthChecks("/health/ready");
        app.MapHealthChecks("/health");
        app.MapPrometheusScrapingEndpoint();

        var (api, reading, personal) = (app.MapGroup("/api/v1"), app.MapGroup(""), app.MapGroup("/api/v1").RequireAuthorization());
        reading.RequireRateLimiting(RequestLimits.Heavy);
        if (settings.RequiresAccount)
        {
            reading.RequireAuthorization();
        }

        reading.MapInputTools();
        reading.MapGroup("/api/v1").MapRecognition().MapText().MapMethods();
        api.MapAccount();
        personal.MapTeaching().MapNotes().MapSignature().MapTokens();
    }
}
