using System.Numerics;

namespace Lekha.Training.Characters;

/// <summary>A random smooth distortion of the square from -1 to 1: tilt, slant, proportions, taper and waves.</summary>
internal sealed class Warp
{
    private readonly Vector2 across,
        down,
        taper;
    private readonly Vector4 heights,
        frequencies,
        phases;

    public Warp(Random random, float strength)
    {
        var stretch = random.Factor(0.11 * strength);
        var linear =
            Matrix3x2.CreateScale(stretch, 1 / stretch)
            * Matrix3x2.CreateSkew(random.Bell(0.2 * strength), 0)
            * Matrix3x2.CreateRotation(random.Bell(0.11 * strength));
        (across, down) = (new Vector2(linear.M11, linear.M12), new Vector2(linear.M21, linear.M22));
        taper = new Vector2(random.Bell(0.09 * strength), random.Bell(0.09 * strength));
        frequencies = Four(1.5, 5);
        (heights, phases) = (Four(0, 0.27 * strength) / frequencies, Four(0, Math.Tau));

        Vector4 Four(double low, double high) =>
            new(random.Between(low, high), random.Between(low, high), random.Between(low, high), random.Between(low, high));
    }

    public Vector2 Apply(Vector2 point)
    {
        var waves = heights * Vector4.Sin(frequencies * new Vector4(point.X, point.Y, point.X, point.Y) + phases);
        return point.X * across + point.Y * down + point.X * point.Y * taper + new Vector2(waves.X + waves.Y, waves.Z + waves.W);
    }
}
