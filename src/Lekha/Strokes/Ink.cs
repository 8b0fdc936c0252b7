using System.Collections.Immutable;
using System.Numerics;

namespace Lekha;

/// <summary>Pen writing: strokes in the order they were written. Immutable.</summary>
public sealed class Ink : Handwriting
{
    /// <summary>Creates ink from its strokes, of which there may be none.</summary>
    public Ink(IEnumerable<Stroke> strokes)
    {
        ArgumentNullException.ThrowIfNull(strokes);
        Strokes = [.. strokes];
        Box = Box.Around(Strokes.Select(stroke => stroke.Box));
    }

    /// <summary>The strokes. Results refer to them by their index here.</summary>
    public ImmutableArray<Stroke> Strokes { get; }

    /// <inheritdoc/>
    public override Box Box { get; }

    internal ImmutableArray<TypedText> Typed { get; init; } = [];

    /// <summary>The extent of the strokes and the typed text together.</summary>
    internal Box WholeBox => Box.Around(Strokes.Select(stroke => stroke.Box).Concat(Typed.Select(text => text.Box)));

    internal override bool IsBlank => Strokes.All(stroke => stroke.IsHighlight);

    internal Ink Subset(IEnumerable<int> strokeIndices) => new(strokeIndices.Select(index => Strokes[index]));

    /// <summary>
    /// The shape alone, one path a stroke, moved to the origin and scaled so that the longer side is 1. Any unit and
    /// offset then fits single precision.
    /// </summary>
    internal Vector2[][] ToPaths()
    {
        var (left, top, side) = (Box.Left, Box.Top, Box.LongerSide > 0 ? Box.LongerSide : 1);
        var paths = new Vector2[Strokes.Length][];
        for (var i = 0; i < paths.Length; i++)
        {
            var points = Strokes[i].Points;
            var path = paths[i] = new Vector2[points.Length];
            for (var j = 0; j < path.Length; j++)
            {
                path[j] = new Vector2((float)((points[j].X - left) / side), (float)((points[j].Y - top) / side));
            }
        }

        return paths;
    }
}
