using System.Xml;
using System.Xml.Linq;
using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reading.OpenMC;

/// <summary>Parses XML with no document type, and so with no entities from outside the text.</summary>
internal static class XmlText
{
    public static XDocument Parse(string text, LoadOptions options = LoadOptions.None)
    {
        // OpenMC accepts blank lines before the declaration, which XML itself does not.
        var body = text.TrimStart();
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            LineNumberOffset = text.AsSpan(0, text.Length - body.Length).Count('\n'),
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(body), settings);
            return XDocument.Load(reader, options | LoadOptions.SetLineInfo);
        }
        catch (XmlException invalid)
        {
            throw invalid.LineNumber == 0 && text.IndexOf("<!DOCTYPE", StringComparison.Ordinal) is >= 0 and var start
                ? ModelException.At(text.AsSpan(0, start).Count('\n') + 1, $"DOCTYPE and entities are not supported; put what they stand for in the file")
                : ModelException.At(Math.Max(1, invalid.LineNumber), $"malformed XML: {invalid.Message}");
        }
    }

    /// <summary>The root if it has the name, or else the child of a root <c>model</c>.</summary>
    public static XElement Section(XDocument document, string name) =>
        (document.Root!.Name == name ? document.Root : document.Root.Name == "model" ? document.Root.Element(name) : null)
        ?? throw ModelException.At(LineOf(document.Root), $"expected <{name}>, or a <model> that holds one, but found <{document.Root.Name}>");

    public static int LineOf(XElement element) => ((IXmlLineInfo)element).LineNumber;
}
