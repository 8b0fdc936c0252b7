using System.Numerics;
using Lekha.Imaging;
using Lekha.Strokes;
using static System.FormattableString;

namespace Lekha.Methods.Templates;

internal static class TemplatesFigure
{
    public static void Draw(Figure figure, Handwriting character, TemplatesModel? model)
    {
        var input = Template.Of(character);
        figure.AddInput(character);
        figure.Add("Shape", "Drawn again at 16 × 16, so that scaling", "leaves no gaps, and softened.").Pixels(ShapeOf(input), Figure.Ink);

        var panel = figure.Add("Pixel density", "Each zone's share of the ink, in percent.");
        foreach (var (zone, share) in input.Density.Index())
        {
            var (corner, size) = (
                new Vector2(zone % Template.Zones, zone / Template.Zones) / Template.Zones,
                new Vector2(1f / Template.Zones)
            );
            panel.Block(corner, size, Figure.Blue, 0.55f * share / (input.Density.Max() + 1e-9f));
            panel.Text(corner + size / 2, Invariant($"{100 * share:0}"));
        }

        if (character is Ink ink)
        {
            DrawMovement(figure, ink, input);
        }

        if (model is not null)
        {
            panel = figure.Add("The matched templates", "The four nearest, each with its label and cost.");
            foreach (var (place, (label, template, cost)) in model.Match(input).OrderBy(match => match.Cost).Take(4).Index())
            {
                var inset = panel.Inset(new Vector2(0.05f + place % 2 * 0.52f, place / 2 * 0.52f), 0.38f);
                inset.Pixels(ShapeOf(template), place == 0 ? Figure.Green : Figure.Ink);
                inset.Text(new Vector2(0.5f, 1.14f), Invariant($"{model.Labels[label]} · {cost:0.0}"));
            }
        }
    }

    private static void DrawMovement(Figure figure, Ink ink, Template input)
    {
        var panel = figure.Add("Stroke movement", "32 even steps from start (green) to end (red),", "through the air as well.");
        var steps = Array.ConvertAll(input.Movement!.Steps, step => new Vector2(step.X + 0.5f, step.Y + 0.5f));
        panel.Path(steps, Figure.Faint, 2);
        Array.ForEach(steps, step => panel.Dot(step, Figure.Ink));
        panel.Ring(steps[0], Figure.Green);
        panel.Ring(steps[^1], Figure.Red);

        panel = figure.Add(
            "Dominant points",
            "Directions from each to the next:",
            string.Concat(input.Directions.Take(24).Select(code => "→↗↑↖←↙↓↘ "[code]))
        );
        foreach (var path in Panel.Fit(ink.ToPaths()).Select(path => path.Thin(0.02f)))
        {
            var points = DominantPoints.Of(path);
            panel.Path(path, Figure.Faint, 3);
            foreach (var (from, to) in points.Zip(points.Skip(1)))
            {
                panel.Arrow(from, to, Figure.Blue);
            }

            Array.ForEach(points, point => panel.Dot(point, Figure.Red, 3.5f));
        }
    }

    private static Raster ShapeOf(Template template)
    {
        var raster = new Raster(Template.Size, Template.Size);
        template.Shape.CopyTo(raster.Values, 0);
        return raster;
    }
}
