namespace Lekha;

/// <summary>Text that was typed among the handwriting of a note. It is not read, only passed on in its place.</summary>
/// <param name="Text">It may have several lines.</param>
/// <param name="Box">In the coordinates of the ink.</param>
internal sealed record TypedText(string Text, Box Box)
{
    /// <summary>Each line with its own box. Every character is taken to be as wide as the next.</summary>
    public IEnumerable<TypedText> Lines
    {
        get
        {
            var lines = Formats.SvgCanvas.Printable(Text.ReplaceLineEndings("\n")).Normalize().Split('\n');
            var (width, height) = (Box.Width / Math.Max(lines.Max(line => line.Length), 1), Box.Height / lines.Length);
            return lines
                .Select(
                    (line, row) =>
                        new TypedText(
                            line,
                            new Box(Box.Left, Box.Top + row * height, Box.Left + line.Length * width, Box.Top + (row + 1) * height)
                        )
                )
                .Where(line => !string.IsNullOrWhiteSpace(line.Text));
        }
    }

    /// <summary>For a format that gives only the corner and the size of the font. Widths are those of a usual typeface.</summary>
    public static TypedText At(string text, double left, double top, double fontSize)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var box = new Box(
            left,
            top,
            left + 0.52 * Math.Abs(fontSize) * lines.Max(line => line.Length),
            top + 1.2 * Math.Abs(fontSize) * lines.Length
        );
        return Math.Abs(left) + Math.Abs(top) + box.Width + box.Height <= Stroke.LargestCoordinate
            ? new TypedText(text, box)
            : throw new InvalidInputException("a typed text's place or size is not a number within ±1e15");
    }
}
