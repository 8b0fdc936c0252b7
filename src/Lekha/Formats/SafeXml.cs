using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Lekha.Formats;

/// <summary>XML from strangers: no entities, no outside files, bounded depth. Names are matched without their namespace.</summary>
internal static partial class SafeXml
{
    /// <summary>The local name of the first element in the head of a file, or null when it is not XML.</summary>
    public static string? RootName(InputFile file) =>
        file.HeadText.StartsWith('<') && FirstElement().Match(Comment().Replace(file.HeadText, "")) is { Success: true } match
            ? match.Groups[1].Value
            : null;

    public static XElement Parse(string text)
    {
        using var reader = Open(Checked(text));
        return XElement.Load(reader);
    }

    /// <summary>The root's children of one name, each parsed only when it is asked for.</summary>
    public static IEnumerable<XElement> Children(string text, string name)
    {
        using var reader = Open(Checked(text));
        while (!reader.EOF)
        {
            if (reader is { NodeType: XmlNodeType.Element, Depth: 1 } && reader.LocalName == name)
            {
                yield return (XElement)XNode.ReadFrom(reader);
            }
            else
            {
                reader.Read();
            }
        }
    }

    /// <summary>The text, once it is known to be well-formed and not too deep.</summary>
    private static string Checked(string text)
    {
        text = text.TrimStart().TrimEnd('\0', '\u001A');
        try
        {
            using var scout = Open(text);
            while (scout.Read())
            {
                if (scout.Depth > Limits.DeepestNesting)
                {
                    throw new InvalidInputException($"the XML is nested deeper than the limit of {Limits.DeepestNesting} levels");
                }
            }

            return text;
        }
        catch (XmlException error)
        {
            throw new InvalidInputException(
                text.Contains("<!ENTITY", StringComparison.Ordinal)
                    ? "the XML declares entities, which Lekha does not expand; save it without them"
                    : $"the XML is malformed or cut short in line {error.LineNumber}, column {error.LinePosition}",
                error
            );
        }
    }

    public static bool Is(this XElement element, string name) => element.Name.LocalName == name;

    public static IEnumerable<XElement> Children(this XElement element, string name) => element.Elements().Where(child => child.Is(name));

    public static IEnumerable<XElement> Below(this XElement element, string name) => element.Descendants().Where(child => child.Is(name));

    public static string? Text(this XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(candidate => candidate.Name.LocalName == attribute)?.Value;

    public static double? Number(this XElement element, string attribute) =>
        double.TryParse(element.Text(attribute), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    private static XmlReader Open(string text) =>
        XmlReader.Create(new StringReader(text), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });

    [GeneratedRegex(@"<!--.*?(-->|$)|<!DOCTYPE[^>\[]*\[.*?(\]\s*>|$)", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"<(?:[\w.-]+:)?([\w.-]+)")]
    private static partial Regex FirstElement();
}
