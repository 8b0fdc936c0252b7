using System.Numerics;
using Lekha.Methods.Ellipse;

namespace Lekha.Signatures;

/// <summary>The pen's state at one instant. All but <paramref name="Place"/> are freed of the signature's own place, size and pace.</summary>
/// <param name="Place">In the ink's coordinates.</param>
/// <param name="Shape">The position, and the direction of travel.</param>
/// <param name="Motion">The velocity, the speed, and its rate of change.</param>
/// <param name="Detail">The rate of turning, the sideways acceleration, the logarithm of the speed, and how near a pause in the air is.</param>
/// <param name="Force">The pressure and its rate of change; 0 where there is none.</param>
internal readonly record struct Instant(InkPoint Place, Vector4 Shape, Vector4 Motion, Vector4 Detail, Vector2 Force);

/// <summary>A signature at even steps of the time that the pen was on the paper, so that the device's own rate does not matter.</summary>
internal sealed class SignatureTrace
{
    /// <summary>In milliseconds.</summary>
    private const double Step = 10,
        ShortestSignature = 100;

    /// <summary>A signature of more than ten seconds gets longer steps. It bounds the work of matching.</summary>
    private const int MostSteps = 1_000,
        MostStrokes = 200;

    public SignatureTrace(Handwriting signature)
    {
        var ink = Checked(signature);
        Duration = ink.Strokes.Sum(stroke => stroke.Points.Max(point => point.Time) - stroke.Points[0].Time);
        if (Duration < ShortestSignature)
        {
            throw new InvalidInputException("by its times the signature took less than 0.1 s; times must be in milliseconds, and grow");
        }

        var pressures = ink.Strokes.SelectMany(stroke => stroke.Points, (_, point) => point.Pressure).ToList();
        HasPressure = !pressures.Exists(double.IsNaN) && pressures.Distinct().Skip(3).Any();
        (Strokes, Elapsed) = (ink.Strokes.Length, Math.Max(ink.Strokes[^1].Points[^1].Time - ink.Strokes[0].Points[0].Time, Duration));
        Instants = Describe([.. ink.Strokes.Select(stroke => Sample(stroke, Math.Max(Step, Duration / MostSteps)))], ink.Box);
        Proportions = (ink.Box.Width + 0.1 * ink.Box.LongerSide) / (ink.Box.Height + 0.1 * ink.Box.LongerSide);
        Ellipse = EllipseVector.Of(EllipseFeatures.Of(ink.ToPaths()), EllipseParts.PolarMap);
    }

    public Instant[] Instants { get; }

    /// <summary>Milliseconds with the pen down.</summary>
    public double Duration { get; }

    /// <summary>Milliseconds from the first touch to the last.</summary>
    public double Elapsed { get; }

    public int Strokes { get; }

    /// <summary>Width over height. The size itself depends on the device.</summary>
    public double Proportions { get; }

    /// <summary>False also for a mouse, which reports one pressure throughout.</summary>
    public bool HasPressure { get; }

    /// <summary>The ellipse method's view of the whole shape.</summary>
    public float[] Ellipse { get; }

    public static Ink Checked(Handwriting signature) =>
        signature switch
        {
            not Ink => throw new InvalidInputException("a signature is checked by how the pen moved, and an image does not show that"),
            Ink { IsBlank: true } or { Box.LongerSide: 0 } => throw new InvalidInputException("nothing is written"),
            Ink { Strokes.Length: > MostStrokes } => throw new InvalidInputException(
                $"the signature has more than the limit of {MostStrokes} strokes"
            ),
            Ink ink when ink.Strokes.Any(stroke => stroke.Points.Any(point => double.IsNaN(point.Time))) => throw new InvalidInputException(
                "the signature has no times; each point must be [x, y, milliseconds]"
            ),
            _ => (Ink)signature,
        };

    private static InkPoint[] Sample(Stroke stroke, double step)
    {
        var (points, next) = (stroke.Points, 0);
        return
        [
            .. Enumerable
                .Range(0, (int)((points.Max(point => point.Time) - points[0].Time) / step + 1.001))
                .Select(i =>
                {
                    var time = points[0].Time + i * step;
                    while (next < points.Length - 1 && points[next].Time < time)
                    {
                        next++;
                    }

                    var (from, to) = (points[Math.Max(next - 1, 0)], points[next]);
                    var share = to.Time > from.Time ? Math.Clamp((time - from.Time) / (to.Time - from.Time), 0, 1) : 1;
                    return new InkPoint(
                        double.Lerp(from.X, to.X, share),
                        double.Lerp(from.Y, to.Y, share),
                        time,
                        double.Lerp(from.Pressure, to.Pressure, share)
                    );
                }),
        ];
    }

    /// <summary>A regression over five steps, which is steadier than a plain difference.</summary>
    private static Vector4[] Rate(Vector4[] values) =>
        [
            .. values.Select(
                (_, i) =>
                {
                    Vector4 At(int offset) => values[Math.Clamp(i + offset, 0, values.Length - 1)];
                    return (At(1) - At(-1) + 2 * (At(2) - At(-2))) / 10;
                }
            ),
        ];

    /// <summary>Each of the four values less its mean, over its deviation.</summary>
    private static Vector4[] Standardize(IEnumerable<Vector4> source)
    {
        var values = source.ToArray();
        var mean = values.Aggregate(Vector4.Add) / values.Length;
        var deviation = Vector4.SquareRoot(
            values.Aggregate(Vector4.Zero, (sum, value) => sum + (value - mean) * (value - mean)) / values.Length
        );
        return Array.ConvertAll(values, value => (value - mean) / (deviation + new Vector4(1e-5f)));
    }

    /// <summary>Grows with the time in the air before a stroke.</summary>
    private static float Pause(InkPoint[][] strokes, int stroke) =>
        stroke == 0 || stroke == strokes.Length
            ? 0
            : (float)Math.Log(1 + Math.Max(strokes[stroke][0].Time - strokes[stroke - 1][^1].Time, 0) / 40);

    private Instant[] Describe(InkPoint[][] strokes, Box box)
    {
        var hardest = strokes.SelectMany(stroke => stroke).Max(point => Math.Abs(point.Pressure)) + 1e-12;
        var states = Array.ConvertAll(strokes, stroke =>
            Array.ConvertAll(stroke, point => new Vector4(
                (float)((point.X - box.Left) / box.LongerSide),
                (float)((point.Y - box.Top) / box.LongerSide),
                HasPressure ? (float)(point.Pressure / hardest) : 0,
                0
            ))
        );
        var rates = Array.ConvertAll(states, stroke => Array.ConvertAll(Rate(stroke), rate => rate with { W = rate.AsVector2().Length() }));
        var (flatStates, flatRates, changes) = (
            states.SelectMany(stroke => stroke).ToArray(),
            rates.SelectMany(stroke => stroke).ToArray(),
            rates.SelectMany(Rate).ToArray()
        );

        var (places, motions) = (
            Standardize(flatStates),
            Standardize(flatRates.Zip(changes, (rate, change) => new Vector4(rate.X, rate.Y, rate.W, change.W)))
        );
        var (pushes, crawl) = (Standardize(flatRates), 0.1f * flatRates.Average(rate => rate.W) + 1e-9f);
        var details = Standardize(
            flatRates
                .Zip(changes, (rate, change) =>
                    (Speed: rate.W + crawl, Sideways: Vector2.Cross(rate.AsVector2(), change.AsVector2()) / (rate.W + crawl))
                )
                .Select(step => new Vector4(step.Sideways / step.Speed, step.Sideways, MathF.Log(step.Speed), 0))
        );
        float[] pauses =
        [
            .. strokes.SelectMany(
                (stroke, index) =>
                    stroke.Select(
                        (_, i) =>
                            Pause(strokes, index) * MathF.Exp(-i / 3f) + Pause(strokes, index + 1) * MathF.Exp((i + 1 - stroke.Length) / 3f)
                    )
            ),
        ];
        return
        [
            .. strokes
                .SelectMany(stroke => stroke)
                .Select(
                    (point, i) =>
                        new Instant(
                            point,
                            new Vector4(
                                places[i].X,
                                places[i].Y,
                                1.6f * flatRates[i].X / (flatRates[i].W + crawl),
                                1.6f * flatRates[i].Y / (flatRates[i].W + crawl)
                            ),
                            motions[i],
                            details[i] with
                            {
                                W = pauses[i],
                            },
                            new Vector2(places[i].Z, pushes[i].Z)
                        )
                ),
        ];
    }
}
