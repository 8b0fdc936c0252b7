using System.Numerics;
using Lekha.Formats;
using Lekha.Imaging;
using Lekha.Training.Characters;

namespace Lekha.Training.ImageLines;

/// <summary>Handwritten letters to set in place of a font's glyphs.</summary>
internal sealed class RealLetters(string data)
{
    /// <summary>No data set has vowel signs, so these are the plain shapes that a quick hand gives the commonest ones, as SVG paths.</summary>
    private static readonly Dictionary<string, string[]> Signs = new()
    {
        ["া"] = ["M0 0L0.2 10", "M0 3L1 0L1.1 10", "M0 9L1 0L1 10"],
        ["ে"] = ["M5 0C-1 3 -1 10 4 10", "M3 0C-1 4 0 9 2 10", "M5 0C-1 2 -1 10 3 10S5 7 3 7.5", "M5 0C0 1 -1 10 2 10L6 8"],
        ["ি"] = ["M1 14V4C0 -1 6 -2 10 4", "M0 14L0.5 4C2 -1 7 -1 10 2", "M1 14V4M1.5 4C-2 0 4 -2 10 4"],
        ["ী"] = ["M9 14V4C8 -2 0 -1 1 4", "M9 14V4C8 -1 1 -1 0 1S2 4 5 4", "M9 14V4M9 4C6 -2 0 0 3 4"],
        ["ु"] = ["M6 0C11 3 8 9 0 4", "M5 0C10 1 9 8 5 8S1 5 0 2"],
        ["े"] = ["M0 0L5 6", "M0 0C3 0 4 3 5 6", "M1 2C-1 1 0 -1 2 0.5L5 6"],
    };

    private readonly Dictionary<string, List<Lazy<Vector2[][]>>> letters = Specimen
        .Load(
            data,
            "bengali/letter-images-train",
            "bengali/digit-and-compound-images-train",
            "bengali/ink-train",
            "devanagari/consonant-images-train",
            "devanagari/digit-images-train",
            "devanagari/vowel-images",
            "devanagari/ink-train"
        )
        .Select(specimen => (specimen.Label, Paths: new Lazy<Vector2[][]>(() => specimen.Paths ?? Trace(specimen.Image!))))
        .Concat(Signs.SelectMany(sign => sign.Value, (sign, path) => (Label: sign.Key, Paths: new Lazy<Vector2[][]>(SvgPath.Parse(path)))))
        .GroupBy(letter => letter.Label, letter => letter.Paths)
        .ToDictionary(group => group.Key, group => group.ToList());

    /// <summary>For each of a font's glyphs that is a whole letter or sign, the handwritten ones that can stand for it.</summary>
    public Dictionary<uint, List<Lazy<Vector2[][]>>> For(StrokeFont font, Script script)
    {
        var carrier = ((char)(script.First + 0x28)).ToString();
        var carrierId = font.Shape(carrier)[0].Id;
        IEnumerable<uint> Ids(string label) =>
            Lekha.Language.Orthography.IsSign(label[0])
                ? font.Shape($"{carrier}{label}{carrier}{label}") is { Length: 4 } signs
                    ? signs.Select(glyph => glyph.Id).Where(id => id != carrierId)
                    : []
                : font.Shape(label) is [var only]
                    ? [only.Id]
                    : [];
        return letters
            .Where(letter => script.Holds(letter.Key[0]))
            .SelectMany(letter => Ids(letter.Key), (letter, id) => (id, letter.Value))
            .DistinctBy(entry => entry.id)
            .ToDictionary();
    }

    private static Vector2[][] Trace(Raster image) =>
        CenterLines.Of(new GlyphFrame(56, 3.5f, MostStretch: 1).Fit(image).Blur(0.25f).Threshold(0.35f));
}
