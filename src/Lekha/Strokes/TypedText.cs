namespace Lekha;

/// <summary>Text that was typed among the handwriting of a note. It is not read, only passed on in its place.</summary>
/// <param name="Text">It may have several lines.</param>
/// <param name="Box">In the coordinates of the ink.</param>
internal sealed record TypedText(string Text, Box Box)
{
    /// <summary>For a format that gives only the corner and the size of the font. Widths are those of a usual typeface.</summary>
    public static TypedText At(string text, double left, double top, double fontSize)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        return new TypedText(text, new Box(left, top, left + 0.52 * fontSize * lines.Max(line => line.Length), top + 1.2 * fontSize * lines.Length));
    }
}
