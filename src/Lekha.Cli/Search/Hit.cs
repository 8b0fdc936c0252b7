using System.Text.Json.Nodes;
using Lekha.Formats;

namespace Lekha.Cli.Search;

/// <summary>One match of a search.</summary>
/// <param name="File">As the user named it.</param>
/// <param name="Page">From 1.</param>
/// <param name="Line">Where the match starts.</param>
/// <param name="Match">The words.</param>
internal sealed record Hit(string File, int Page, RecognizedLine Line, TextMatch Match)
{
    public string AsText(bool inColor)
    {
        var words = Line.Words.Select(word =>
            inColor && Match.Words.Contains(word) ? $"\e[1;31m{Terminal.Harmless(word.Text)}\e[0m" : Terminal.Harmless(word.Text)
        );
        return $"{Terminal.Harmless(File)}:{Page}:{Match.Line + 1}:{string.Join(' ', words)}";
    }

    public string AsJson() =>
        new JsonObject
        {
            ["file"] = File,
            ["page"] = Page,
            ["line"] = Match.Line + 1,
            ["text"] = Line.Text,
            ["match"] = string.Join(' ', Match.Words.Select(word => word.Text)),
            ["score"] = Math.Round(Match.Score, 6),
            ["boxes"] = new JsonArray([
                .. Match.Words.Select(word => new JsonArray(word.Box.Left, word.Box.Top, word.Box.Right, word.Box.Bottom)),
            ]),
        }.ToJsonString(InkWriters.ReadableNodes);
}
