namespace Lekha.Tests.Support;

/// <summary>Checks a measured share against its floor or ceiling, and prints it for docs/accuracy.md.</summary>
internal static class Figures
{
    public static void AtLeast(string name, double share, double floor) => Check(name, share, share >= floor, $"at least {floor:P1}");

    public static void AtMost(string name, double share, double ceiling) => Check(name, share, share <= ceiling, $"at most {ceiling:P1}");

    private static void Check(string name, double share, bool holds, string bound)
    {
        var line = FormattableString.Invariant($"figure: {name}: {100 * share:F2}%");
        TestContext.Current.TestOutputHelper!.WriteLine(line);
        Assert.True(holds, $"{line}, and it should be {bound}");
    }
}
