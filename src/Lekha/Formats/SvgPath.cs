using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>Flattens the data of an SVG path (SVG 1.1, section 8.3) into polylines, one for each subpath.</summary>
internal sealed partial class SvgPath(string data)
{
    private const int CurveSteps = 10;

    private readonly List<List<Vector2>> paths = [];
    private Vector2 pen,
        start,
        control;
    private int position;

    public static Vector2[][] Parse(string data) =>
        [.. new SvgPath(data).Read().Where(path => path.Count > 1).Select(path => path.ToArray())];

    /// <summary>The point at <paramref name="t"/>, from 0 to 1, of a cubic Bézier curve.</summary>
    public static Vector2 Bezier(Vector2 from, Vector2 first, Vector2 second, Vector2 to, float t) =>
        (1 - t) * (1 - t) * ((1 - t) * from + 3 * t * first) + t * t * (3 * (1 - t) * second + t * to);

    [GeneratedRegex(@"\G[\s,]*([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)")]
    private static partial Regex NumberPattern();

    private List<List<Vector2>> Read()
    {
        for (char command = ' ', previous = ' '; SkipSeparators(); previous = char.ToUpperInvariant(command))
        {
            // Numbers without a command repeat the last one; after a move they are lines.
            command = char.IsAsciiLetter(data[position])
                ? data[position++]
                : command switch
                {
                    'M' => 'L',
                    'm' => 'l',
                    'Z' or 'z' => ' ',
                    _ => command,
                };
            if (paths.Count == 0 && command is not ('M' or 'm'))
            {
                throw Fault();
            }

            Follow(char.ToUpperInvariant(command), previous, char.IsLower(command) ? pen : Vector2.Zero);
        }

        return paths;
    }

    private void Follow(char command, char previous, Vector2 origin)
    {
        Vector2 Point() => origin + new Vector2(Number(), Number());
        Vector2 Mirrored(bool continues) => continues ? 2 * pen - control : pen;
        switch (command)
        {
            case 'M':
                paths.Add([pen = start = Point()]);
                break;
            case 'L' or 'H' or 'V' or 'Z':
                LineTo(
                    command switch
                    {
                        'L' => Point(),
                        'H' => pen with { X = origin.X + Number() },
                        'V' => pen with { Y = origin.Y + Number() },
                        _ => start,
                    }
                );
                break;
            case 'C' or 'S':
                CurveTo(command == 'C' ? Point() : Mirrored(previous is 'C' or 'S'), control = Point(), Point());
                break;
            case 'Q' or 'T':
                control = command == 'Q' ? Point() : Mirrored(previous is 'Q' or 'T');
                var end = Point();
                CurveTo(Vector2.Lerp(pen, control, 2 / 3f), Vector2.Lerp(end, control, 2 / 3f), end);
                break;
            case 'A':
                ArcTo(Vector2.Abs(new Vector2(Number(), Number())), float.DegreesToRadians(Number()), Flag(), Flag(), Point());
                break;
            default:
                throw Fault();
        }
    }

    private void LineTo(Vector2 point) => paths[^1].Add(pen = point);

    private void CurveTo(Vector2 first, Vector2 second, Vector2 to)
    {
        var from = pen;
        for (var step = 1; step <= CurveSteps; step++)
        {
            LineTo(Bezier(from, first, second, to, (float)step / CurveSteps));
        }
    }

    private void ArcTo(Vector2 radii, float tilt, bool isLarge, bool isClockwise, Vector2 to)
    {
        // The work is done where the ellipse is a unit circle. One too small for its ends grows to fit them.
        var toPage = Matrix3x2.CreateScale(radii) * Matrix3x2.CreateRotation(tilt) * Matrix3x2.CreateTranslation(pen);
        if (to != pen && radii.X * radii.Y > 0 && Matrix3x2.Invert(toPage, out var toCircle))
        {
            var half = Vector2.Transform(to, toCircle) / 2;
            var center =
                half
                + new Vector2(-half.Y, half.X) * MathF.Sqrt(Math.Max(1 / half.LengthSquared() - 1, 0)) * (isLarge == isClockwise ? -1 : 1);
            var small = 2 * MathF.Asin(Math.Min(half.Length(), 1));
            var turn = (isLarge ? MathF.Tau - small : small) * (isClockwise ? 1 : -1);
            for (var step = 1; step < 2 * CurveSteps; step++)
            {
                LineTo(Vector2.Transform(Vector2.Zero, Matrix3x2.CreateRotation(turn * step / (2 * CurveSteps), center) * toPage));
            }
        }

        LineTo(to);
    }

    private bool SkipSeparators()
    {
        while (position < data.Length && (char.IsWhiteSpace(data[position]) || data[position] == ','))
        {
            position++;
        }

        return position < data.Length;
    }

    private float Number()
    {
        var match = NumberPattern().Match(data, position);
        position += match.Success ? match.Length : throw Fault();
        return float.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
    }

    /// <summary>An arc's flags are one digit each, and need no separator.</summary>
    private bool Flag() => SkipSeparators() && data[position] is '0' or '1' ? data[position++] == '1' : throw Fault();

    private InvalidInputException Fault() => new($"a path's data is malformed at character {position + 1}");
}
