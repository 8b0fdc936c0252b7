namespace Lekha.Signatures;

/// <summary>The shares of forgeries that pass and of genuine signatures that fail, as the threshold rises.</summary>
internal sealed class ErrorCurve
{
    public ErrorCurve(IReadOnlyCollection<(double Score, bool IsGenuine)> trials)
    {
        double genuine = trials.Count(trial => trial.IsGenuine),
            forged = trials.Count - genuine,
            passing = forged,
            failing = 0;
        Points = [(1, 0)];
        foreach (var tied in trials.GroupBy(trial => trial.Score).OrderBy(group => group.Key))
        {
            (passing, failing) = (passing - tied.Count(trial => !trial.IsGenuine), failing + tied.Count(trial => trial.IsGenuine));
            Points.Add((passing / forged, failing / genuine));
        }
    }

    public List<(double Passed, double Failed)> Points { get; }

    /// <summary>Where the two shares cross, between the two thresholds around that.</summary>
    public double EqualErrorRate
    {
        get
        {
            var (before, after) = Points.Zip(Points.Skip(1)).First(pair => pair.Second.Failed >= pair.Second.Passed);
            var (lead, lag) = (before.Passed - before.Failed, after.Failed - after.Passed);
            return double.Lerp(before.Passed, after.Passed, lead / (lead + lag));
        }
    }
}
