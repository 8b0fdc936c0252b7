using System.Numerics;
using static System.FormattableString;

namespace Lekha.Methods.Ellipse;

internal static class EllipseFigure
{
    private static readonly string[] QuadrantColors = [Figure.Blue, Figure.Orange, Figure.Green, Figure.Red];

    public static void Draw(Figure figure, Ink ink)
    {
        var features = EllipseFeatures.Of(ink.ToPaths());
        figure.AddInput(ink);

        var panel = figure.Add(
            "90 points in 512 × 512",
            "Points a unit apart, thinned to exactly 90",
            "and scaled. The ring is their centroid."
        );
        Array.ForEach(features.Path.Points, point => panel.Dot(point / EllipsePoints.Side, Figure.Ink));
        panel.Ring(features.Ellipse.Center / EllipsePoints.Side, Figure.Red);

        DrawAxes(figure, features);
        DrawQuadrants(figure, features);

        panel = figure.Add(
            "Distance and angle",
            "Along the 90 points: distance from the centroid",
            "(blue) and angle about it (orange, 0° to 360°)."
        );
        var farthest = features.Distances.Max() + 1e-6f;
        panel.Path(features.Distances.Select((distance, i) => new Vector2(i / 89f, 0.46f * (1 - distance / farthest))), Figure.Blue, 2);
        panel.Path([new Vector2(0, 0.5f), new Vector2(1, 0.5f)], Figure.Faint, 1);
        foreach (var (i, angle) in features.Angles.Index())
        {
            panel.Dot(new Vector2(i / 89f, 1 - 0.46f * angle / MathF.Tau), Figure.Orange, 2);
        }
    }

    private static void DrawAxes(Figure figure, EllipseFeatures features)
    {
        var ellipse = features.Ellipse;
        var panel = figure.Add(
            "The farthest points",
            Invariant($"In x (blue): {ellipse.RadiusX:0}. In y (orange): {ellipse.RadiusY:0}."),
            $"So {(ellipse.IsMajorAxisX ? 'x' : 'y')} is the major axis."
        );
        Array.ForEach(features.Path.Points, point => panel.Dot(Place(ellipse, point), Figure.Faint));
        panel.Path(Outline(ellipse).Select(point => Place(ellipse, point + ellipse.Center)), Figure.Ink, 1.2f, dashed: true);
        panel.Arrow(Place(ellipse, ellipse.Center), Place(ellipse, ellipse.FarthestInX), Figure.Blue);
        panel.Arrow(Place(ellipse, ellipse.Center), Place(ellipse, ellipse.FarthestInY), Figure.Orange);
    }

    private static void DrawQuadrants(Figure figure, EllipseFeatures features)
    {
        var ellipse = features.Ellipse;
        static string List(float[] values) => string.Join(", ", values.Select(value => Invariant($"{value:0}")));
        Vector2 Tilted(Vector2 own) => Place(ellipse, Vector2.Transform(own, ellipse.ToPage));

        var panel = figure.Add(
            Invariant($"The ellipse, tilted by {ellipse.Tilt:0}°"),
            $"Points in quadrants 1 to 4: {List(features.Counts)}.",
            $"Chord lengths: {List(features.Chords)}."
        );
        panel.Path(Outline(ellipse).Select(Tilted), Figure.Ink, 1.6f);
        panel.Path([Tilted(new Vector2(-ellipse.RadiusX, 0)), Tilted(new Vector2(ellipse.RadiusX, 0))], Figure.Ink, 1, dashed: true);
        panel.Path([Tilted(new Vector2(0, -ellipse.RadiusY)), Tilted(new Vector2(0, ellipse.RadiusY))], Figure.Ink, 1, dashed: true);
        foreach (var (point, quadrant) in features.Path.Points.Zip(features.Quadrants))
        {
            panel.Dot(Place(ellipse, point), QuadrantColors[quadrant]);
        }

        foreach (var (quadrant, side) in new Vector2[] { new(1, -1), new(-1, -1), new(-1, 1), new(1, 1) }.Index())
        {
            panel.Text(
                Tilted(side * (0.71f * new Vector2(ellipse.RadiusX, ellipse.RadiusY) + new Vector2(26))),
                $"{quadrant + 1}",
                QuadrantColors[quadrant],
                16
            );
        }
    }

    /// <summary>About the origin, before the tilt.</summary>
    private static IEnumerable<Vector2> Outline(BoundingEllipse ellipse) =>
        Enumerable.Range(0, 73).Select(i => new Vector2(ellipse.RadiusX * float.CosPi(i / 36f), ellipse.RadiusY * float.SinPi(i / 36f)));

    private static Vector2 Place(BoundingEllipse ellipse, Vector2 point) =>
        (point - ellipse.Center) / (2.1f * Math.Max(Math.Max(ellipse.RadiusX, ellipse.RadiusY), 1)) + new Vector2(0.5f);
}
