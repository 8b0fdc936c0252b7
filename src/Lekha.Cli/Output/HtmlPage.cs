using System.Net;

namespace Lekha.Cli;

/// <summary>The frame of every self-contained report.</summary>
internal static class HtmlPage
{
    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c28; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
        .row { display: flex; flex-wrap: wrap; gap: 1rem 3rem; align-items: start }
        .figure b { display: block; font-size: 2rem }
        small { color: #5c5c6e; overflow-wrap: anywhere }
        td, th { padding: .1rem 1.2rem .1rem 0; text-align: left }
        .samples { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 32rem), 1fr)); gap: 1rem }
        figure { margin: 0; padding: .8rem; border: 1px solid #d8d8e2; border-radius: .5rem }
        figure svg, figure img { max-width: 100%; height: auto; min-height: 3rem }
        figcaption td { white-space: pre-wrap }
        mark { background: #ffe066 }
        """;

    /// <param name="title">Plain text.</param>
    /// <param name="body">HTML.</param>
    public static string Of(string title, string body) =>
        $"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Encode(title)}</title>
            <style>{Style}</style>
            <h1>{Encode(title)}</h1>
            {body}
            </html>

            """;

    public static string Encode(string text) => WebUtility.HtmlEncode(text);

    public static string Each<T>(IEnumerable<T> items, Func<T, string> render) => string.Join('\n', items.Select(render));
}
