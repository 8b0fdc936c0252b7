using System.Numerics;
using Lekha.Imaging;
using Lekha.Scans;

namespace Lekha.Samples;

/// <summary>A synthetic photo: a ruled sheet on a desk, seen at an angle, with a shadow across it.</summary>
internal static class Snapshot
{
    private const int Width = 1100,
        Height = 760;

    public static GrayImage Of(Ink ink)
    {
        var sheet = new Raster((int)ink.Box.Right + 90, (int)ink.Box.Bottom + 220);
        var rules = Enumerable.Range(1, (int)(sheet.Height / Scribe.LinePitch)).Select(row => row * Scribe.LinePitch + 22);
        Pen.Draw(sheet, rules.Select(y => new Vector2[] { new(0, y), new(sheet.Width, y) }), 0.55f);
        Pen.Draw(
            sheet,
            ink.Strokes.Select(stroke => stroke.Points.Select(point => new Vector2((float)point.X + 45, (float)point.Y + 60)).ToArray()),
            3
        );

        Vector2[] corners = [new(120, 70), new(1010, 110), new(1050, 690), new(50, 660)];
        Matrix4x4.Invert(Projection.OntoCorners(new Vector2(sheet.Width, sheet.Height), corners).Matrix, out var toSheet);
        var photo = new Raster(Width, Height);
        for (var i = 0; i < photo.Values.Length; i++)
        {
            var pixel = new Vector2(i % Width, i / Width);
            var place = new Projection(toSheet).Map(pixel);
            var isPaper = place.X > 0 && place.Y > 0 && place.X < sheet.Width && place.Y < sheet.Height;
            var surface = isPaper ? 0.95f - 0.78f * sheet.At(place) : 0.33f + 0.03f * MathF.Sin(pixel.Y / 5 + 3 * MathF.Sin(pixel.X / 170));
            photo.Values[i] = 1 - surface * (0.84f + 0.16f * MathF.Tanh((pixel.X - 0.5f * pixel.Y - 200) / 60));
        }

        return photo.ToImage();
    }
}
