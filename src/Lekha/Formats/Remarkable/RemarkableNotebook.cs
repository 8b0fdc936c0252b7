namespace Lekha.Formats;

/// <summary>A .rmdoc: a page file for each page that was written on, and a list of all the pages in order.</summary>
internal static class RemarkableNotebook
{
    public static bool Recognizes(ZipContent zip) => Named(zip, ".rm").Any() || Named(zip, ".content").Any();

    public static IEnumerable<Func<Handwriting>> Pages(ZipContent zip)
    {
        var files = Named(zip, ".rm")
            .DistinctBy(Path.GetFileNameWithoutExtension)
            .ToDictionary(name => Path.GetFileNameWithoutExtension(name));
        var order = Named(zip, ".content").FirstOrDefault() is { } list
            ? SafeJson.Read(zip.Text(list), "reMarkable", root =>
                root.Member("cPages") is { } pages
                    ?
                    [
                        .. pages
                            .Items("pages")
                            .Where(page => page.Member("deleted")?.Member("value")?.ToString() is null or "0" or "False")
                            .OrderBy(page => page.Member("idx")?.Text("value"), StringComparer.Ordinal)
                            .Select(page => page.Text("id") ?? ""),
                    ]
                    : root.Items("pages").ConvertAll(page => page.GetString() ?? "")
            )
            : [];

        // Old archives name a page's file by its number.
        foreach (var (number, id) in (order.Count > 0 ? order : [.. files.Keys]).Index())
        {
            var bytes = (files.GetValueOrDefault(id) ?? files.GetValueOrDefault($"{number}")) is { } name ? zip.Bytes(name) : null;
            yield return () => bytes is null ? new Ink([]) : RemarkableFormat.Parse(bytes);
        }
    }

    private static IEnumerable<string> Named(ZipContent zip, string ending) =>
        zip.Names.Where(name => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
