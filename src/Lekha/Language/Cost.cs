namespace Lekha.Language;

/// <summary>A natural-log probability in one byte, in steps of a tenth.</summary>
internal static class Cost
{
    public static byte Encode(double logProbability) => (byte)Math.Clamp(Math.Round(-10 * logProbability), 0, byte.MaxValue);

    public static float Decode(byte cost) => cost * -0.1f;
}
