using System.Text.Json.Nodes;
using Lekha.Formats;

namespace Lekha.Cli.Evaluation;

internal static class JsonReport
{
    public static string Of(Tally tally)
    {
        var report = new JsonObject { ["samples"] = tally.Samples, ["unreadable"] = tally.Unreadable };
        foreach (var figure in tally.Figures)
        {
            report[figure.Key] = figure.Share;
        }

        report["confusions"] = new JsonArray([
            .. tally.Confusions.Select(confusion => new JsonObject
            {
                ["label"] = confusion.Expected,
                ["read"] = confusion.Actual,
                ["count"] = confusion.Count,
            }),
        ]);
        report["calibration"] = new JsonArray([
            .. tally.Calibration.Select(band => new JsonObject
            {
                ["from"] = band.From,
                ["to"] = band.To,
                ["words"] = band.Words,
                ["confidence"] = band.MeanConfidence,
                ["right"] = band.ShareRight,
            }),
        ]);
        return report.ToJsonString(InkWriters.ReadableNodes) + "\n";
    }
}
