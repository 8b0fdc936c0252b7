using System.Globalization;

namespace Lekha.Formats;

internal static class Numbers
{
    /// <summary>Numbers with decimal points, parted by white space or commas.</summary>
    public static double[] Parse(string text) =>
        Array.ConvertAll(text.Split([' ', '\t', '\n', '\r', ',', '\u00A0'], StringSplitOptions.RemoveEmptyEntries), field =>
            double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                ? value
                : throw new InvalidInputException($"\"{field[..Math.Min(field.Length, 30)]}\" is not a number")
        );

    /// <summary>The points of a list of x and y in turn.</summary>
    public static InkPoint[] Points(string text) =>
        Parse(text) is { Length: var count } values && count % 2 == 0
            ? [.. values.Chunk(2).Select(pair => new InkPoint(pair[0], pair[1]))]
            : throw new InvalidInputException("a stroke has an x without its y");
}
