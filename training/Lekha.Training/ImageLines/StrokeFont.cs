using System.Numerics;
using HarfBuzzSharp;
using Lekha.Imaging;
using Lekha.Strokes;
using SkiaSharp;

namespace Lekha.Training.ImageLines;

/// <summary>A glyph as pen paths.</summary>
/// <param name="Body">All but the headline.</param>
/// <param name="Headline">Its share of the line that Indic letters hang from.</param>
internal sealed record StrokeGlyph(Vector2[][] Body, Vector2[][] Headline);

/// <summary>A font, shaped by HarfBuzz and thinned to pen paths. The baseline is y = 0, and a plain letter reaches up to y = -1.</summary>
internal sealed class StrokeFont : IDisposable
{
    private const float PixelsInUnit = 36;

    private readonly SKTypeface typeface;
    private readonly SKFont outlines;
    private readonly Face face;
    private readonly Font shaper;
    private readonly Dictionary<uint, StrokeGlyph> glyphs = [];
    private readonly bool hasHeadline;

    /// <summary>In the font's own units.</summary>
    private readonly float unit;

    public StrokeFont(string path, Script script)
    {
        typeface = SKTypeface.FromFile(path);
        outlines = new SKFont(typeface, typeface.UnitsPerEm);

        // HarfBuzz cannot open WOFF, but Skia can hand it the tables.
        face = new Face((_, tag) => Table(tag)) { UnitsPerEm = typeface.UnitsPerEm };
        shaper = new Font(face);
        shaper.SetFunctionsOpenType();
        shaper.SetScale(typeface.UnitsPerEm, typeface.UnitsPerEm);

        hasHeadline = script != Script.Latin;
        using var plain = outlines.GetGlyphPath(outlines.GetGlyph(hasHeadline ? script.First + 0x28 : 'n'));
        unit = -plain.TightBounds.Top;
    }

    /// <summary>Each glyph in visual order. Id 0 is a character that the font lacks.</summary>
    public (uint Id, uint Cluster, Vector2 Offset, float Advance)[] Shape(string text)
    {
        using var buffer = new HarfBuzzSharp.Buffer();
        buffer.AddUtf16(text);
        buffer.GuessSegmentProperties();
        shaper.Shape(buffer);
        return
        [
            .. buffer.GlyphInfos.Zip(buffer.GlyphPositions, (glyph, place) =>
                (glyph.Codepoint, glyph.Cluster, new Vector2(place.XOffset, -place.YOffset) / unit, place.XAdvance / unit)
            ),
        ];
    }

    public StrokeGlyph Glyph(uint id) => glyphs.TryGetValue(id, out var known) ? known : glyphs[id] = Thin(id);

    public void Dispose()
    {
        shaper.Dispose();
        face.Dispose();
        outlines.Dispose();
        typeface.Dispose();
    }

    /// <summary>Level stretches at the top that reach the glyph's edge are headline; the top of a loop is not.</summary>
    private static StrokeGlyph SplitHeadline(Vector2[][] paths, float advance)
    {
        static bool IsLevel(Vector2 from, Vector2 to) =>
            Math.Abs((from.Y + to.Y) / 2 + 0.95f) < 0.09f && Math.Abs(from.Y - to.Y) < 0.35f * Math.Abs(from.X - to.X);

        var runs = new List<(bool IsLevel, List<Vector2> Points)>();
        foreach (var path in paths)
        {
            runs.Add((path.Length > 1 && IsLevel(path[0], path[1]), [path[0]]));
            foreach (var (from, to) in path.Zip(path.Skip(1)))
            {
                if (IsLevel(from, to) != runs[^1].IsLevel)
                {
                    runs.Add((!runs[^1].IsLevel, [from]));
                }

                runs[^1].Points.Add(to);
            }
        }

        var isHeadline = runs.ToLookup(
            run => run.IsLevel && advance > 0 && run.Points.Exists(point => point.X < 0.1f || point.X > advance - 0.1f),
            run => run.Points.ToArray()
        );
        return new StrokeGlyph([.. isHeadline[false]], [.. isHeadline[true]]);
    }

    private unsafe Blob Table(uint tag)
    {
        var table = typeface.TryGetTableData(tag, out var bytes) ? bytes : [];
        fixed (byte* start = table)
        {
            return new Blob((nint)start, table.Length, MemoryMode.Duplicate);
        }
    }

    private StrokeGlyph Thin(uint id)
    {
        using var outline = outlines.GetGlyphPath((ushort)id);
        if (outline is null || outline.IsEmpty)
        {
            return new StrokeGlyph([], []);
        }

        var scale = PixelsInUnit / unit;
        var corner = new Vector2(outline.Bounds.Left, outline.Bounds.Top) * scale - new Vector2(3);
        using var bitmap = new SKBitmap(
            (int)(outline.Bounds.Width * scale) + 7,
            (int)(outline.Bounds.Height * scale) + 7,
            SKColorType.Alpha8,
            SKAlphaType.Premul
        );
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint
        {
            IsAntialias = true,
            Style = SKPaintStyle.StrokeAndFill,
            StrokeWidth = 0.7f / scale,
        };
        canvas.Clear();
        canvas.SetMatrix(SKMatrix.CreateScaleTranslation(scale, scale, -corner.X, -corner.Y));
        canvas.DrawPath(outline, paint);

        var raster = new Raster(bitmap.RowBytes, bitmap.Height);
        Array.ConvertAll(bitmap.Bytes, alpha => alpha / 255f).CopyTo(raster.Values, 0);
        var paths = CenterLines.Of(raster).Map(point => (point + corner) / PixelsInUnit);
        return hasHeadline ? SplitHeadline(paths, shaper.GetHorizontalGlyphAdvance(id) / unit) : new StrokeGlyph(paths, []);
    }
}
