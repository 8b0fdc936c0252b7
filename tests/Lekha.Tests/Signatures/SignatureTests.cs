using Lekha.Signatures;

namespace Lekha.Tests.Signatures;

public class SignatureTests
{
    private static readonly Ink[] References = [.. Enumerable.Range(1, 5).Select(seed => Inks.Write("Lekha", seed))];
    private static readonly SignatureEnrolment Enrolment = new(References);
    private static readonly Ink Genuine = Inks.Write("Lekha", 6);

    [Fact]
    public void A_genuine_signature_passes_at_any_size_rate_and_without_pressure() =>
        Assert.All(
            [
                Genuine,
                Genuine.Moved(900, -40, 7),
                Genuine.Map(point => point with { Pressure = double.NaN }),
                Genuine.Map(point => point with { Pressure = 0.5 }),
                new Ink(
                    Genuine.Strokes.Select(stroke => new Stroke(stroke.Points.Where((_, i) => i % 2 == 0 || i == stroke.Points.Length - 1)))
                ),
            ],
            attempt => Assert.True(Enrolment.Verify(attempt).IsGenuine)
        );

    [Fact]
    public void The_right_shape_at_a_forgers_pace_is_rejected() =>
        Assert.False(Enrolment.Verify(new Scribe(6) { Slowness = 3 }.Write("Lekha")).IsGenuine);

    [Fact]
    public void Differences_are_shown_where_the_attempt_departs()
    {
        var attempt = Inks.Write("LekhZ", 6);
        var verdict = Enrolment.Verify(attempt);
        Assert.False(verdict.IsGenuine);
        Assert.True(verdict.Differences.Average(point => point.X) > attempt.Box.Left + 0.65 * attempt.Box.Width);
    }

    [Fact]
    public void A_replay_is_flagged_even_when_moved_scaled_and_delayed()
    {
        var verdict = Enrolment.Verify(References[2].Moved(50, 50, 3).Map(point => point with { Time = point.Time + 1e12 }));
        Assert.Equal((true, false), (verdict.IsReplay, verdict.IsGenuine));
        Assert.False(Enrolment.Verify(Genuine).IsReplay);
    }

    [Fact]
    public void An_odd_sample_is_pointed_out()
    {
        Assert.Empty(Enrolment.Outliers);
        Assert.Equal([1], new SignatureEnrolment([References[0], Inks.Write("Mina"), .. References[2..]]).Outliers);
    }

    [Fact]
    public void What_cannot_be_checked_gets_its_cause()
    {
        static string Fault(Action work) => Assert.Throws<InvalidInputException>(work).Message;
        Assert.Contains("no times", Fault(() => Enrolment.Verify(Inks.Path("M0 0L9 9"))));
        Assert.Contains("milliseconds", Fault(() => Enrolment.Verify(Genuine.Map(point => point with { Time = point.Time / 1000 }))));
        Assert.Contains("an image", Fault(() => Enrolment.Verify(Scribe.Draw(Genuine))));
        Assert.Contains("from 3 to 20", Fault(() => _ = new SignatureEnrolment(References[..2])));
        Assert.Contains("twice", Fault(() => _ = new SignatureEnrolment([Genuine, References[0], Genuine])));
    }

    [Fact]
    public void The_equal_error_rate_is_where_the_two_errors_cross() =>
        Assert.Equal(
            0.25,
            new ErrorCurve([(1, false), (2, false), (3, false), (4, true), (5, false), (6, true), (7, true), (8, true)]).EqualErrorRate,
            1e-9
        );

    [Fact]
    public void The_command_enrols_verifies_lists_replaces_and_deletes()
    {
        using var sandbox = new Sandbox();
        Run Signature(params string[] arguments) => sandbox.Lekha(["signature", .. arguments, "--user", "mina"]);
        var (five, genuine, other) = (
            Places.Sample("signatures.jsonl"),
            Places.Sample("signature-attempt.jsonl"),
            sandbox.Save("other.jsonl", new Sample(Inks.Write("Raj")))
        );
        Signature("verify", genuine).Failed("has not enrolled");
        Signature("enroll", five).Succeeded();
        Assert.Equal([0, 1], new[] { genuine, other }.Select(path => Signature("verify", path).Code));
        Assert.Equal(
            [true, false],
            Signature("verify", genuine, other, "--format", "jsonl")
                .Succeeded()
                .JsonLines.Select(line => line.GetProperty("genuine").GetBoolean())
        );
        Assert.StartsWith("mina\t5\t", Signature("list").Output);
        Signature("enroll", five).Failed("--replace");
        Assert.Contains("other.jsonl, line 1 is unlike the rest", Signature("enroll", five, other, "--replace").Succeeded().Messages);
        Assert.DoesNotContain("LEKHA", File.ReadAllText(sandbox.PathOf("home/lekha.db")));
        Signature("delete").Succeeded();
        Assert.Equal("", Signature("list").Output);
    }
}
