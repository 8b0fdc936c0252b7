using System.Numerics;
using System.Text.Json.Nodes;
using Lekha.Formats;
using Lekha.Signatures;

namespace Lekha.Cli.Evaluation;

/// <summary>Error rates of signature checking, as the samples are and with their pressure removed.</summary>
internal sealed class SignatureReport(List<Sample> samples, int threads)
{
    private readonly (string Name, string Key, string Color, List<(string Signer, Signed Kind, double Score)> Trials)[] runs =
    [
        ("As given", "given", Methods.Figure.Blue, Scores(samples, threads)),
        ("No pressure", "no_pressure", Methods.Figure.Orange, Scores(samples.ConvertAll(SignatureProtocol.WithoutPressure), threads)),
    ];

    public string Text =>
        string.Concat(
            Rates(runs[0].Trials)
                .Select(
                    (rate, row) => $"{rate.Name,-46}{string.Concat(runs.Select(run => $"{100 * Rates(run.Trials)[row].Share,12:F2}%"))}\n"
                )
                .Prepend($"{"",-46}{string.Concat(runs.Select(run => $"{run.Name,13}"))}\n")
        );

    public string Json =>
        new JsonObject(
            runs.Select(run =>
                KeyValuePair.Create(
                    run.Key,
                    (JsonNode?)new JsonObject(Rates(run.Trials).Select(rate => KeyValuePair.Create(rate.Key, (JsonNode?)rate.Share)))
                )
            )
        ).ToJsonString() + "\n";

    public string Html => HtmlPage.Of("Lekha signature evaluation", $"<pre>{Text}</pre>\n{Svg}");

    /// <summary>The error curves, from 0 to 40% each way.</summary>
    public string Svg
    {
        get
        {
            const float Side = 400,
                Largest = 0.4f;
            static Vector2 Place(double passed, double failed) =>
                new(64 + Side * (float)passed / Largest, 20 + Side * (1 - (float)failed / Largest));
            var canvas = new SvgCanvas();
            foreach (var share in Enumerable.Range(0, 5).Select(step => step / 10.0))
            {
                canvas.Path([Place(share, 0), Place(share, Largest)], Methods.Figure.Faint, 1);
                canvas.Path([Place(0, share), Place(Largest, share)], Methods.Figure.Faint, 1);
                canvas.Text(Place(share, 0) + new Vector2(0, 18), $"{100 * share:0}%", 12, anchor: "middle");
                canvas.Text(Place(0, share) + new Vector2(-8, 4), $"{100 * share:0}%", 12, anchor: "end");
            }

            canvas.Path([Place(0, 0), Place(Largest, Largest)], Methods.Figure.Faint, 1, dashed: true);
            canvas.Text(
                Place(Largest / 2, 0) + new Vector2(0, 42),
                "Skilled forgeries that pass (across) and genuine signatures that fail (up)",
                13,
                anchor: "middle"
            );
            foreach (var (row, run) in runs.Index())
            {
                var curve = SignatureProtocol.Rates(run.Trials).Overall;
                canvas.Path(
                    curve.Points.Select(point => Place(Math.Min(point.Passed, Largest), Math.Min(point.Failed, Largest))),
                    run.Color,
                    2.5f
                );
                canvas.Text(
                    Place(0.39, 0.27 - 0.025 * row),
                    $"{run.Name}: equal at {100 * curve.EqualErrorRate:F1}%",
                    14,
                    run.Color,
                    "end"
                );
            }

            return canvas.ToSvg(new Vector2(Side + 110, Side + 80));
        }
    }

    private static List<(string, Signed, double)> Scores(List<Sample> samples, int threads) =>
        SignatureProtocol.Run(samples, (enrolment, attempt) => enrolment.Verify(attempt).Score, threads);

    private static (string Key, string Name, double Share)[] Rates(List<(string Signer, Signed Kind, double Score)> trials)
    {
        double Passing(Signed kind, double threshold) =>
            trials.Where(trial => trial.Kind == kind).Average(trial => (double?)(trial.Score >= threshold ? 1 : 0)) ?? 0;
        var ((overall, forEachSigner), usual, strict) = (
            SignatureProtocol.Rates(trials),
            SignatureEnrolment.Threshold,
            SignatureEnrolment.StrictThreshold
        );
        return
        [
            ("eer", "Equal error rate, one threshold for all", overall.EqualErrorRate),
            ("eer_per_signer", "Equal error rate, a threshold for each signer", forEachSigner),
            ("genuine_rejected", "Genuine signatures rejected", 1 - Passing(Signed.Genuine, usual)),
            ("forgeries_passed", "Skilled forgeries passed", Passing(Signed.Forged, usual)),
            ("others_passed", "Other people's signatures passed", Passing(Signed.ByAnother, usual)),
            ("strict_genuine_rejected", "With --strict: genuine signatures rejected", 1 - Passing(Signed.Genuine, strict)),
            ("strict_forgeries_passed", "With --strict: skilled forgeries passed", Passing(Signed.Forged, strict)),
        ];
    }
}
