using System.Globalization;

namespace Lekha.Formats;

/// <summary>
/// The text of an InkML trace. Commas part the points. A value may follow <c>!</c> (explicit), <c>'</c> (first difference)
/// or <c>"</c> (second difference), which then holds for its channel; <c>*</c> repeats and <c>?</c> is unknown.
/// </summary>
internal static class InkMLTrace
{
    /// <param name="text">The trace's content.</param>
    /// <param name="channels">Its format.</param>
    /// <param name="unit">The millimetres in a unit of the result, when known.</param>
    /// <param name="startTime">Added to the time channel, in milliseconds.</param>
    public static List<InkPoint> Decode(string text, List<InkMLChannel> channels, double? unit, double startTime)
    {
        int Index(string name) => channels.FindIndex(channel => channel.Name == name);
        var (x, y, time, force) = (Index("X"), Index("Y"), Index("T"), Index("F"));
        if (x < 0 || y < 0)
        {
            throw new InvalidInputException("its trace format has no X or no Y channel");
        }

        var (states, points) = (new ChannelState[channels.Count], new List<InkPoint>());
        double Value(int index) => index < 0 ? double.NaN : states[index].Value * channels[index].Factor;
        double Length(int index) => Value(index) * (channels[index].Millimetres / unit ?? 1);
        foreach (var range in text.AsSpan().Split(','))
        {
            var (count, rest) = (0, 0);
            for (var point = text.AsSpan(range).Trim(); !point.IsEmpty; point = point[rest..].TrimStart(), count++)
            {
                var surplus = default(ChannelState);
                rest = ReadValue(point, ref count < states.Length ? ref states[count] : ref surplus);
            }

            if (count > Math.Max(x, y))
            {
                points.Add(
                    new InkPoint(
                        Length(x),
                        Length(y),
                        time < count ? startTime + Value(time) : double.NaN,
                        force < count ? Value(force) : double.NaN
                    )
                );
            }
            else if (count > 0)
            {
                throw new InvalidInputException($"point {points.Count + 1} has too few values for an X and a Y");
            }
        }

        return points;
    }

    /// <summary>Reads the value at the start of the text into its channel, and returns its length.</summary>
    private static int ReadValue(ReadOnlySpan<char> text, ref ChannelState state)
    {
        var start = 0;
        if (text[0] is '!' or '\'' or '"')
        {
            (state.Order, start) = (text[0], text.Length - text[1..].TrimStart().Length);
        }

        if (start < text.Length && text[start] is '*' or '?' or 'T' or 'F')
        {
            state.Take(
                text[start] switch
                {
                    'T' => 1,
                    'F' => 0,
                    _ => state.LastGiven,
                }
            );
            return start + 1;
        }

        var end = EndOfNumber(text, start);
        var digits = text[start..end];
        if (
            digits is ['#', ..] or ['-', '#', ..]
            && uint.TryParse(digits.TrimStart("-#"), NumberStyles.HexNumber, null, out var hexadecimal)
        )
        {
            state.Take(digits[0] == '-' ? -hexadecimal : hexadecimal);
        }
        else
        {
            state.Take(
                double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                    ? value
                    : throw new InvalidInputException($"\"{text[..Math.Min(text.Length, 20)]}\" is not a number")
            );
        }

        return end;
    }

    /// <summary>Values need no space between them when a sign, a prefix or a second decimal point shows where one ends.</summary>
    private static int EndOfNumber(ReadOnlySpan<char> text, int start)
    {
        var (end, hasPoint) = (start, false);
        for (; end < text.Length; end++)
        {
            var isSign = text[end] is '-' or '+' && (end == start || text[end - 1] is 'e' or 'E');
            var isHexadecimal = text[end] == '#' || (char.IsAsciiHexDigit(text[end]) && text[start..end].Contains('#'));
            if (
                !(isSign || isHexadecimal || char.IsAsciiDigit(text[end]) || text[end] is 'e' or 'E' || (text[end] == '.' && !hasPoint))
                || end - start > 64
            )
            {
                break;
            }

            hasPoint |= text[end] == '.';
        }

        return end;
    }

    private struct ChannelState
    {
        public char Order;
        public double Value,
            LastGiven;
        private double velocity;

        public void Take(double given)
        {
            velocity = Order switch
            {
                '\'' => given,
                '"' => velocity + given,
                _ => given - Value,
            };
            (Value, LastGiven) = (Order is '\'' or '"' ? Value + velocity : given, given);
        }
    }
}
