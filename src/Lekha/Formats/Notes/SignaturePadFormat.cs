using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lekha.Formats;

/// <summary>What signature_pad's <c>toData()</c> gives: groups of points, which before version 3 were bare lists.</summary>
internal sealed partial class SignaturePadFormat : ISampleFormat
{
    public bool Recognizes(InputFile file) => Start().IsMatch(file.HeadText);

    public IEnumerable<PendingSample> Read(InputFile file, SampleReader reader) =>
        [
            PendingSample.Of(
                file,
                new Sample(
                    SafeJson.Read(file.ReadText(), "signature_pad", root => new Ink(
                        root.EnumerateArray()
                            .Where(group => group.Text("compositeOperation") != "destination-out")
                            .Select(group => group.ValueKind == JsonValueKind.Array ? [.. group.EnumerateArray()] : group.Items("points"))
                            .Where(points => points.Count > 0)
                            .Select(points => new Stroke(points.Select(PointOf)))
                    ))
                )
            ),
        ];

    private static InkPoint PointOf(JsonElement point) =>
        new(
            point.GetProperty("x").GetDouble(),
            point.GetProperty("y").GetDouble(),
            point.Number("time") ?? double.NaN,
            point.Number("pressure") ?? double.NaN
        );

    [GeneratedRegex("""\A\[\s*(\]|\[\s*\{|\{[^\[\]]*"points"\s*:\s*\[)""")]
    private static partial Regex Start();
}
