namespace Lekha;

/// <summary>What an enrolment makes of one signature. It is evidence, not proof.</summary>
/// <param name="Score">From 0 to 1; higher is more likely genuine.</param>
/// <param name="IsGenuine">Whether the score reaches the threshold, and the signature is no replay.</param>
/// <param name="IsReplay">Whether it is a copy of an enrolled sample. No hand repeats itself so exactly.</param>
/// <param name="Differences">The places where it departs most from the nearest enrolled sample.</param>
public sealed record SignatureVerdict(double Score, bool IsGenuine, bool IsReplay, IReadOnlyList<InkPoint> Differences);
