using Lekha.Documents;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Lekha.Server;

/// <summary>Serves the writing pad from the assembly. Each file has a route of its own, so no address reaches the disk.</summary>
internal static class PadFiles
{
    private const string Folder = "Pad";

    public static void MapPad(this IEndpointRouteBuilder routes)
    {
        var (assembly, types) = (typeof(PadFiles).Assembly, new FileExtensionContentTypeProvider());
        var version = new EntityTagHeaderValue($"\"{assembly.ManifestModule.ModuleVersionId}\"");
        void Map(string route, string name, Func<string, Stream> open) =>
            routes
                .MapMethods(route, ["GET", "HEAD"], () =>
                    Results.Stream(open(name), types.TryGetContentType(name, out var type) ? type : "text/plain", entityTag: version)
                )
                .ExcludeFromDescription();

        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)))
        {
            Map(name[Folder.Length..].Replace('\\', '/').Replace("/index.html", "/", StringComparison.Ordinal), name, file =>
                assembly.GetManifestResourceStream(file)!
            );
        }

        foreach (var name in BundledFonts.Names)
        {
            Map($"/fonts/{name}", name, BundledFonts.Open);
        }
    }
}
