using System.Xml.Linq;

namespace Lekha.Formats;

/// <summary>One column of a trace.</summary>
/// <param name="Name">X, Y, T, F or another.</param>
/// <param name="Millimetres">The length of one step, where the file says.</param>
/// <param name="Factor">-1 for a reversed axis, 1000 for a time in seconds, else 1.</param>
internal sealed record InkMLChannel(string Name, double? Millimetres = null, double Factor = 1);

/// <summary>Finds the trace format and brush that apply to a trace: by reference, from its groups, or as last set in the file.</summary>
internal sealed class InkMLContexts
{
    private const int LongestChain = 16;

    private readonly Dictionary<string, XElement> byId = [];
    private readonly Dictionary<XElement, List<InkMLChannel>?> formats = [];
    private List<InkMLChannel> current;
    private XElement? currentBrush;

    public InkMLContexts(XElement root)
    {
        foreach (var element in root.Descendants())
        {
            if (element.Text("id") is { } id && !element.Is("trace") && !element.Is("traceGroup"))
            {
                byId.TryAdd(id, element);
            }
        }

        // Some writers define one format and never refer to it.
        current = root.Below("traceFormat").Take(2).ToList() is [var only] ? Channels(only, only.Parent) : [new("X"), new("Y")];
    }

    /// <summary>Call for every element in document order: a context or format at the top level holds for the traces after it.</summary>
    public void Notice(XElement element)
    {
        if (element.Parent!.Is("ink") && element.Name.LocalName is "context" or "traceFormat")
        {
            current = (element.Is("context") ? FormatOf(element) : Channels(element, null)) ?? current;
            currentBrush = Part(element, "brush") ?? currentBrush;
        }
    }

    public List<InkMLChannel> ChannelsOf(XElement trace) =>
        (Inherited(trace, "contextRef") is { } context ? FormatOf(context) : null) ?? current;

    public bool IsHighlighter(XElement trace) =>
        (Inherited(trace, "brushRef") ?? (Inherited(trace, "contextRef") is { } context ? Part(context, "brush") : currentBrush))
            ?.Children("brushProperty")
            .Take(64)
            .Any(property => property.Text("name") == "rasterOp" && property.Text("value") == "maskPen") == true;

    private static List<InkMLChannel> Channels(XElement format, XElement? source)
    {
        var resolutions = (source?.Below("channelProperty") ?? [])
            .Where(property => property.Text("name") == "resolution")
            .ToLookup(property => property.Text("channel"));
        return
        [
            .. format
                .Below("channel")
                .Select(channel =>
                {
                    var (name, resolution) = (channel.Text("name") ?? "", resolutions[channel.Text("name")].FirstOrDefault());
                    var step = resolution?.Number("value") is > 0 and var steps
                        ? Millimetres(resolution.Text("units")?.Replace("1/", "", StringComparison.Ordinal) ?? channel.Text("units"))
                            / steps
                        : Millimetres(channel.Text("units"));
                    return new InkMLChannel(
                        name.ToUpperInvariant(),
                        step,
                        channel.Text("orientation") == "-ve" ? -1
                            : channel.Text("units") == "s" ? 1000
                            : 1
                    );
                }),
        ];
    }

    private static double? Millimetres(string? unit) =>
        unit switch
        {
            "m" => 1000,
            "cm" => 10,
            "mm" => 1,
            "in" => 25.4,
            "pt" => 25.4 / 72,
            "pc" => 25.4 / 6,
            "himetric" => 0.01,
            _ => null,
        };

    private List<InkMLChannel>? FormatOf(XElement context)
    {
        if (!formats.TryGetValue(context, out var channels))
        {
            var source = Part(context, "inkSource");
            var format = Part(context, "traceFormat") ?? source?.Children("traceFormat").FirstOrDefault();
            formats[context] = channels = format is null ? null : Channels(format, source);
        }

        return channels;
    }

    /// <summary>A context's own or referenced part, or that of the context which it extends.</summary>
    private XElement? Part(XElement? context, string name)
    {
        for (var links = 0; context is not null && links < LongestChain; links++, context = Referenced(context, "contextRef"))
        {
            if ((context.Children(name).FirstOrDefault() ?? Referenced(context, name + "Ref")) is { } part)
            {
                return part;
            }
        }

        return null;
    }

    private XElement? Inherited(XElement trace, string attribute) =>
        trace.AncestorsAndSelf().Select(element => Referenced(element, attribute)).FirstOrDefault(found => found is not null);

    private XElement? Referenced(XElement element, string attribute) =>
        element.Text(attribute) is { } id ? byId.GetValueOrDefault(id.TrimStart('#')) : null;
}
