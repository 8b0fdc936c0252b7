namespace Lekha.Training;

/// <summary>Random draws that augmentation needs.</summary>
internal static class Chance
{
    public static bool Happens(this Random random, double probability) => random.NextDouble() < probability;

    public static float Between(this Random random, double low, double high) => (float)double.Lerp(low, high, random.NextDouble());

    /// <summary>Bell-shaped around 0, and never beyond three deviations.</summary>
    public static float Bell(this Random random, double deviation) =>
        (float)((random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5) * 2 * deviation);

    /// <summary>A factor around 1 that is as likely to halve as to double.</summary>
    public static float Factor(this Random random, double deviation) => MathF.Exp(random.Bell(deviation));

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static char Pick(this Random random, string characters) => characters[random.Next(characters.Length)];
}
