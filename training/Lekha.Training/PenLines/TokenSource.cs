using System.Globalization;

namespace Lekha.Training.PenLines;

/// <summary>Text to compose from single characters: the words, numbers, codes and addresses that the real lines hold too few of.</summary>
internal sealed class TokenSource(IReadOnlyList<string> vocabulary)
{
    private const string Digits = "0123456789",
        Small = "abcdefghijklmnopqrstuvwxyz",
        Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Marks = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    private static readonly string[] NumberShapes =
    [
        "9",
        "99",
        "999",
        "9999",
        "99999",
        "9999999",
        "9.9",
        "99.99",
        "9,999",
        "999,999",
        "$99",
        "$9.99",
        "99%",
        "9:99",
        "99:99",
        "9/99",
        "99/99/9999",
        "9999-99-99",
        "999-9999",
        "(999)",
        "+99",
        "-9",
        "#999",
        "9+9=99",
        "9*9",
        "9<99",
        "9>9",
        "99th",
        "9.",
    ];

    private static readonly string[] CodeShapes =
    [
        "A9",
        "AA99",
        "A9A",
        "AA-999",
        "9AA",
        "AAA999",
        "a9",
        "aa99",
        "A.",
        "A.A.",
        "9a",
        "A",
        "a",
        "I",
    ];

    public string Next(Random random) =>
        random.Next(100) switch
        {
            < 22 => Word(random),
            < 34 => Capitalize(Word(random)),
            < 43 => Word(random).ToUpperInvariant(),
            < 53 => Run(random, Small),
            < 61 => random.Pick(Capitals) + Run(random, Small),
            < 66 => Run(random, Capitals),
            < 84 => Fill(random.Pick(NumberShapes), random),
            < 91 => Fill(random.Pick(CodeShapes), random),
            < 93 =>
                $"{Word(random)}{random.Pick(["", ".", "_"])}{Fill(random.Pick(["", "a", "99"]), random)}@{Word(random)}.{Ending(random)}",
            < 94 => $"{random.Pick(["www.", "http://", ""])}{Word(random)}.{Ending(random)}",
            < 97 => Word(random) + random.Pick(Marks) + Word(random),
            _ => random.Pick(Marks).ToString(),
        };

    private static string Capitalize(string word) => char.ToUpper(word[0], CultureInfo.InvariantCulture) + word[1..];

    private static string Ending(Random random) => random.Pick(["com", "org", "net", "edu", "io", "co.uk", "in"]);

    private static string Run(Random random, string characters) => new(random.GetItems<char>(characters, random.Next(2, 8)));

    private static string Fill(string shape, Random random) =>
        string.Concat(
            shape.Select(place =>
                place switch
                {
                    '9' => random.Pick(Digits),
                    'A' => random.Pick(Capitals),
                    'a' => random.Pick(Small),
                    _ => place,
                }
            )
        );

    private string Word(Random random) => random.Pick(vocabulary);
}
