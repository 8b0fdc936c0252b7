using System.Globalization;
using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>A row of fields parted by semicolons, tabs, bars, commas or spaces, with numbers in either decimal style.</summary>
internal static partial class DelimitedRow
{
    /// <summary>The delimiter of a row of numbers; a space stands for any run of white space.</summary>
    public static char DelimiterOf(string row)
    {
        var bare = Quoted().Replace(row, "0").Trim();
        return bare.Contains(';') ? ';'
            : bare.Contains('|') ? '|'
            : bare.Contains(',') && !SpaceBetweenValues().IsMatch(bare) ? ','
            : bare.Contains('\t') && !bare.Contains(' ') ? '\t'
            : ' ';
    }

    public static string[] Split(string row, char delimiter)
    {
        var (fields, start, quoted) = (new List<string>(), 0, false);
        for (var i = 0; i <= row.Length; i++)
        {
            quoted ^= i < row.Length && row[i] == '"';
            if (i == row.Length || (!quoted && (delimiter == ' ' ? char.IsWhiteSpace(row[i]) : row[i] == delimiter)))
            {
                var field = row[start..i].Trim().Trim('"', '\'', '[', ']', '\uFEFF', '\u200B', '\u001A').Trim();

                // Brackets round a point are dropped. Round one value they may be an accountant's minus, so that is no number.
                field = field is ['(', .., ')'] ? field : field.Trim('(', ')', ' ');
                if (field.Length > 0 || delimiter != ' ')
                {
                    fields.Add(field);
                }

                start = i + 1;
            }
        }

        return [.. fields];
    }

    /// <summary>Of a comma and a point in one number, the last is the decimal mark and the other groups thousands.</summary>
    public static double? Number(string field)
    {
        var plain =
            field.LastIndexOf(',') > field.LastIndexOf('.')
                ? field.Replace(".", "", StringComparison.Ordinal).Replace(',', '.')
                : field.Replace(",", "", StringComparison.Ordinal);
        return double.TryParse(plain.Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\d\s+[-+\w]")]
    private static partial Regex SpaceBetweenValues();
}
