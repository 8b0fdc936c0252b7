using System.Numerics;
using Lekha.Imaging;

namespace Lekha.Methods.Moments;

/// <summary>The invariants of a character's image and of its zones, which meet at its centroid.</summary>
internal sealed class MomentFeatures
{
    /// <summary>The whole; the four zones (S1); left and right (S2); top and bottom (S3).</summary>
    public static readonly string[] ZoneNames =
    [
        "whole",
        "top_left",
        "top_right",
        "bottom_left",
        "bottom_right",
        "left",
        "right",
        "top",
        "bottom",
    ];

    private static readonly GlyphFrame Frame = new(32, 3.2f);

    public MomentFeatures(Handwriting character)
    {
        Image = Frame.Render(character);
        var whole = new Box(0, 0, Frame.Size, Frame.Size);
        var (_, x, y) = HuMoments.Centroid(Image, whole);
        (x, y) = (Math.Round(x), Math.Round(y));
        var (left, right) = (whole with { Right = x }, whole with { Left = x });
        Box[] zones =
        [
            whole,
            left with
            {
                Bottom = y,
            },
            right with
            {
                Bottom = y,
            },
            left with
            {
                Top = y,
            },
            right with
            {
                Top = y,
            },
            left,
            right,
            whole with
            {
                Bottom = y,
            },
            whole with
            {
                Top = y,
            },
        ];
        Split = new Vector2((float)x, (float)y) / Frame.Size;
        Invariants = [.. zones.SelectMany(zone => HuMoments.Of(Image, zone))];
    }

    public Raster Image { get; }

    /// <summary>Where the zones meet, from 0 to 1.</summary>
    public Vector2 Split { get; }

    /// <summary>[zones, 7]</summary>
    public double[] Invariants { get; }

    /// <summary>
    /// The invariants span many powers of ten. A root by each one's degree, with its sign kept, brings them to one scale and
    /// near to the bell shape that the classifier assumes.
    /// </summary>
    public double[] Compressed =>
        [.. Invariants.Select((value, i) => Math.CopySign(Math.Pow(Math.Abs(value), 0.5 / HuMoments.Degrees[i % HuMoments.Count]), value))];
}
