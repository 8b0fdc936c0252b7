using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace Lekha.Documents;

/// <summary>A stretch of text in one font, shaped.</summary>
/// <param name="Text">Its characters.</param>
/// <param name="Font">Owned by the typesetter.</param>
/// <param name="Glyphs">In visual order.</param>
/// <param name="Places">Of each glyph, from the start of the whole line's baseline.</param>
/// <param name="Width">Of this stretch.</param>
internal sealed record GlyphRun(string Text, SKFont Font, ushort[] Glyphs, SKPoint[] Places, float Width);

/// <summary>Shapes text in a chosen font. What that lacks is set in the bundled Noto Sans, or else in any installed font that has it.</summary>
internal sealed class Typesetter : IDisposable
{
    private static readonly Lazy<SKTypeface[]> Bundled = new(() =>
        [.. BundledFonts.Names.Select(name => SKTypeface.FromStream(BundledFonts.Open(name)))]
    );

    private readonly List<(SKFont Font, SKShaper Shaper)> fonts;
    private readonly HashSet<int> lacking = [];
    private readonly float size;

    /// <param name="chosen">Null for Noto Sans.</param>
    /// <param name="size">In points.</param>
    public Typesetter(SKTypeface? chosen, float size)
    {
        this.size = size;
        fonts = [.. Bundled.Value.Prepend(chosen).OfType<SKTypeface>().Select(Open)];
    }

    /// <summary>An installed family by its name, or a font file; null when there is neither.</summary>
    public static SKTypeface? Find(string font) =>
        File.Exists(font) ? SKTypeface.FromFile(font)
        : SKFontManager.Default.FontFamilies.FirstOrDefault(family => family.Equals(font, StringComparison.OrdinalIgnoreCase)) is { } name
            ? SKTypeface.FromFamilyName(name)
        : null;

    public List<GlyphRun> Shape(string line)
    {
        var stretches = new List<(int Font, string Text)>();
        foreach (var rune in line.EnumerateRunes())
        {
            // Spaces, signs and punctuation stay in the font of the letters before them.
            var stays =
                stretches.Count > 0 && !System.Text.Rune.IsLetterOrDigit(rune) && fonts[stretches[^1].Font].Font.ContainsGlyph(rune.Value);
            var font = stays ? stretches[^1].Font : FontOf(rune.Value);
            stretches.AddRange(stretches.Count > 0 && stretches[^1].Font == font ? [] : [(font, "")]);
            stretches[^1] = (font, stretches[^1].Text + rune);
        }

        var x = 0f;
        return stretches.ConvertAll(stretch =>
        {
            var (font, shaper) = fonts[stretch.Font];
            var shaped = shaper.Shape(stretch.Text, x, 0, font);
            x += shaped.Width;
            return new GlyphRun(
                stretch.Text,
                font,
                Array.ConvertAll(shaped.Codepoints, glyph => (ushort)glyph),
                shaped.Points,
                shaped.Width
            );
        });
    }

    public void Dispose() =>
        fonts.ForEach(entry =>
        {
            entry.Shaper.Dispose();
            entry.Font.Dispose();
        });

    private (SKFont, SKShaper) Open(SKTypeface typeface) =>
        (new SKFont(typeface, size) { Subpixel = true, Hinting = SKFontHinting.None }, new SKShaper(typeface));

    private int FontOf(int character)
    {
        var index = fonts.FindIndex(entry => entry.Font.ContainsGlyph(character));
        if (index < 0 && lacking.Add(character) && SKFontManager.Default.MatchCharacter(character) is { } installed)
        {
            fonts.Add(Open(installed));
            return fonts.Count - 1;
        }

        return Math.Max(index, 0);
    }
}
