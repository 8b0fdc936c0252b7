using System.Text.RegularExpressions;
using Lekha.Formats;

namespace Lekha.Translation;

/// <summary>
/// Word-by-word look-up among English, Bengali, Hindi and Chinese, offline. It knows no grammar, so it gives the gist at
/// best. A word that it lacks is kept, in [brackets]. Immutable and thread-safe.
/// </summary>
public sealed partial class Glossary : ITranslator
{
    private const int LongestPhrase = 4;

    /// <summary>The order of the columns in a table without a header.</summary>
    private static readonly string[] Languages = ["en", "bn", "hi", "zh"];

    /// <summary>Common endings, tried in this order, each with what the plain word has in its place.</summary>
    private static readonly (string Ending, string Plain)[] Inflections =
    [
        .. "'s s ed ing ly ের র কে টি টা গুলো গুলি রা দের তে ে য় ই ও ों ें".Split(' ').Select(ending => (ending, "")),
        ("ies", "y"),
        ("ed", "e"),
        ("sses", "ss"),
        ("shes", "sh"),
        ("ches", "ch"),
        ("xes", "x"),
        ("oes", "o"),
        ("ing", "e"),
        ("ों", "ा"),
        ("े", "ा"),
        ("ी", "ा"),
        ("ियों", "ी"),
        ("ियां", "ी"),
        ("ओं", ""),
        ("एं", ""),
    ];

    private static readonly Lazy<Glossary> Shipped = new(() =>
    {
        using var stream = typeof(Glossary).Assembly.GetManifestResourceStream("glossary.tsv")!;
        return new Glossary(Rows(stream));
    });

    /// <summary>Each row has, for each language, its forms with the plainest first. Earlier rows win.</summary>
    private readonly List<string[][]> rows;
    private readonly ILookup<(int Language, string Form), string[][]> rowsWith;

    private Glossary(List<string[][]> rows)
    {
        this.rows = rows;
        rowsWith = rows.SelectMany(row =>
                row.SelectMany((forms, language) => forms.Select(form => (Key: (language, form.ToLowerInvariant()), row)))
            )
            .ToLookup(entry => entry.Key, entry => entry.row);
    }

    /// <summary>Everyday words, and Unicode CLDR's names of things, places and times.</summary>
    public static Glossary BuiltIn => Shipped.Value;

    /// <inheritdoc/>
    public string Name => "word-by-word glossary";

    /// <summary>This glossary with a user's entries, which come first.</summary>
    /// <param name="path">A table whose header names two or more of en, bn, hi and zh. A cell may list forms as <c>go|goes|went</c>.</param>
    /// <exception cref="InvalidInputException">The file cannot be read, or has no such header.</exception>
    public Glossary With(string path) => InvalidInputException.Naming(path, () =>
        {
            using var stream = InputFile.OpenRead(path);
            return new Glossary([.. Rows(stream), .. rows]);
        });

    /// <inheritdoc/>
    public Task<string> TranslateAsync(string text, string source, string target, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (from, to) = (IndexOf(source), IndexOf(target));
        return Task.FromResult(from == to ? text : string.Join('\n', text.Normalize().Split('\n').Select(line => Gloss(line, from, to))));
    }

    private static int IndexOf(string language) =>
        Array.IndexOf(Languages, language.Split('-', '_')[0].ToLowerInvariant()) is >= 0 and var index
            ? index
            : throw new TranslationException($"the glossary has only en, bn, hi and zh; {language} needs a translation server");

    private static List<string[][]> Rows(Stream stream)
    {
        var lines = new InputFile(stream, "")
            .ReadText()
            .TrimEnd('\0', '\u001A')
            .Normalize()
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Where(line => !line.StartsWith('#'))
            .ToList();
        int[] Columns(string line, char delimiter) =>
            Array.ConvertAll(Languages, language => Array.IndexOf(DelimitedRow.Split(line.ToLowerInvariant(), delimiter), language));
        var (header, delimiter) = lines
            .Take(30)
            .SelectMany((line, index) => "\t;,".Select(mark => (index, mark)))
            .FirstOrDefault(place => Columns(lines[place.index], place.mark).Count(column => column >= 0) >= 2, (index: -1, mark: ' '));
        var columns =
            header >= 0
                ? Columns(lines[header], delimiter)
                : throw new InvalidInputException("the first row must name the columns with two or more of en, bn, hi and zh");
        return
        [
            .. lines
                .Skip(header + 1)
                .Select(line => DelimitedRow.Split(line, delimiter))
                .Select(cells =>
                    Array.ConvertAll(columns, column =>
                        (cells.ElementAtOrDefault(column) ?? "").Split(
                            '|',
                            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
                        )
                    )
                ),
        ];
    }

    private static string Numeral(string number, int language) =>
        string.Concat(
            number.Select(character =>
                char.IsDigit(character) ? (char)("0০०0"[language] + (int)char.GetNumericValue(character)) : character
            )
        );

    /// <summary>A number; a Chinese character; a word; or any other mark.</summary>
    [GeneratedRegex(@"\d+([.,:/-]\d+)*|\p{IsCJKUnifiedIdeographs}|[\p{L}\p{M}]+('[\p{L}]+)?|\S")]
    private static partial Regex Token();

    private string Gloss(string line, int from, int to)
    {
        var (tokens, result) = (Token().Matches(line).Select(match => match.Value).ToArray(), "");
        for (var at = 0; at < tokens.Length;)
        {
            // The longest phrase wins.
            var (length, gloss) = Enumerable
                .Range(1, Math.Min(LongestPhrase, tokens.Length - at))
                .Reverse()
                .Select(count => (count, Gloss: LookUp(string.Join(from == 3 ? "" : " ", tokens[at..(at + count)]), from, to)))
                .FirstOrDefault(entry => entry.Gloss is not null);
            var (token, isMark) = (tokens[at], gloss is null && !char.IsLetterOrDigit(tokens[at][0]));
            gloss ??=
                char.IsDigit(token[0]) ? Numeral(token, to)
                : token is "." or "।" or "。" ? ".।।。"[to].ToString()
                : isMark ? token
                : $"[{token}]";
            result += gloss == "-" && !isMark ? "" : (result.Length == 0 || isMark ? "" : " ") + gloss;
            at += Math.Max(length, 1);
        }

        return result;
    }

    /// <summary>A gloss of "-" means that the other language has no such word, as with "the".</summary>
    private string? LookUp(string phrase, int from, int to)
    {
        var lower = phrase.ToLowerInvariant();
        var plain = Inflections
            .Where(rule => lower.Length > rule.Ending.Length + 1 && lower.EndsWith(rule.Ending, StringComparison.Ordinal))
            .Select(rule => lower[..^rule.Ending.Length] + rule.Plain);
        return lower == "-"
            ? null
            : plain.Prepend(lower).SelectMany(form => rowsWith[(from, form)]).SelectMany(row => row[to]).FirstOrDefault();
    }
}
