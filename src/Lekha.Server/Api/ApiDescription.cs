using Microsoft.AspNetCore.Authorization;
using Microsoft.OpenApi;

namespace Lekha.Server.Api;

/// <summary>What the OpenAPI document says beside the routes' own types.</summary>
internal static class ApiDescription
{
    public static IServiceCollection AddApiDescription(this IServiceCollection services) =>
        services.AddOpenApi(openApi =>
            openApi
                .AddDocumentTransformer(
                    (document, _, _) =>
                    {
                        document.Info = new OpenApiInfo
                        {
                            Title = "Lekha",
                            Version = "v1",
                            Description =
                                "Offline handwriting recognition. Strokes are [[[x, y, ms?, pressure?], ...], ...] with y downward. Errors are problem details (RFC 9457).",
                        };
                        document.AddComponent<IOpenApiSecurityScheme>(
                            "token",
                            new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
                        );
                        return Task.CompletedTask;
                    }
                )
                .AddOperationTransformer(
                    (operation, context, _) =>
                    {
                        if (context.Description.ActionDescriptor.EndpointMetadata.OfType<IAuthorizeData>().Any())
                        {
                            operation.Security = [new() { [new OpenApiSecuritySchemeReference("token", context.Document)] = [] }];
                        }

                        return Task.CompletedTask;
                    }
                )
        );
}
