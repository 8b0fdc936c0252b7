namespace Lekha.Formats;

/// <summary>Unpacks the base64 form of lz-string, the LZW variant in which Obsidian stores Excalidraw drawings.</summary>
internal sealed class LzString(string packed)
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    /// <summary>The codes that are no phrase: a new 8-bit or 16-bit character follows, or the data ends.</summary>
    private const int NewByte = 0,
        NewCharacter = 1,
        End = 2;

    private long bit;

    public static string Unpack(string text) => new LzString(string.Concat(text.Where(character => !char.IsWhiteSpace(character)))).Read();

    private string Read()
    {
        // A phrase is a stretch of the output so far, so the table takes no more room than the input.
        var (output, phrases) = (new List<char>(), new List<(int Start, int Length)> { default, default, default });
        for ((int Start, int Length)? previous = null; ;)
        {
            var code = Bits(32 - int.LeadingZeroCount(phrases.Count));
            var start = output.Count;
            if (code == End)
            {
                return string.Concat(output);
            }

            if (code is NewByte or NewCharacter)
            {
                output.Add((char)Bits(code == NewByte ? 8 : 16));
                phrases.Add((start, 1));
            }

            if (previous is { } last)
            {
                phrases.Add((last.Start, last.Length + 1));
            }

            if (code > End)
            {
                Repeat(output, code < phrases.Count ? phrases[code] : throw Damaged());
            }

            previous = (start, output.Count - start);
        }
    }

    private static void Repeat(List<char> output, (int Start, int Length) phrase)
    {
        if (output.Count + phrase.Length > Limits.LargestFile / sizeof(char))
        {
            throw Limits.TooLarge();
        }

        // A phrase may end with the character that starts its own copy.
        for (var i = 0; i < phrase.Length; i++)
        {
            output.Add(output[phrase.Start + i]);
        }
    }

    private static InvalidInputException Damaged() => new("the compressed drawing is damaged or cut short");

    /// <summary>Each letter holds six bits, highest first; a value's bits come lowest first.</summary>
    private int Bits(int count)
    {
        var value = 0;
        for (var i = 0; i < count; i++, bit++)
        {
            var letter = bit / 6 < packed.Length ? Alphabet.IndexOf(packed[(int)(bit / 6)]) : -1;
            value |= letter >= 0 ? (letter >> 5 - (int)(bit % 6) & 1) << i : throw Damaged();
        }

        return value;
    }
}
