namespace Lekha.Scans;

/// <summary>Statistics of pixel values from 0 to 1.</summary>
internal static class Levels
{
    private const int Steps = 512;

    /// <summary>The value below which a share of the pixels lie, among those above <paramref name="floor"/>; 0 when there are none.</summary>
    public static float Quantile(float[] values, double share, float floor = -1)
    {
        var counts = new int[Steps + 1];
        foreach (var value in values)
        {
            if (value > floor)
            {
                counts[(int)(float.ClampNative(value, 0, 1) * Steps)]++;
            }
        }

        return (float)Imaging.InkExtractor.Quantile(counts, share) / Steps;
    }
}
