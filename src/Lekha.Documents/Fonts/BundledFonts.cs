namespace Lekha.Documents;

/// <summary>Noto Sans for the three scripts, under the licence in licenses/Noto.txt. PDFs and the writing pad use them.</summary>
internal static class BundledFonts
{
    public static IReadOnlyList<string> Names { get; } = ["NotoSans.ttf", "NotoSansBengali.ttf", "NotoSansDevanagari.ttf"];

    public static Stream Open(string name) => typeof(BundledFonts).Assembly.GetManifestResourceStream(name)!;
}
