using System.Xml.Linq;
using Steinmetz.Transport.Reading.OpenMC;
using Steinmetz.Transport.Volumes;

namespace Steinmetz.Transport.Handover;

/// <summary>OpenMC's <c>materials.xml</c> or <c>model.xml</c>, to be copied with each material's volume filled in.</summary>
internal sealed class MaterialsFile
{
    private readonly XDocument document;
    private readonly ILookup<int, XElement> materials;

    /// <exception cref="Models.ModelException">The text is not such a file.</exception>
    public MaterialsFile(string text)
    {
        document = XmlText.Parse(text, LoadOptions.PreserveWhitespace);
        materials = XmlText.Section(document, "materials").Elements("material").ToLookup(element => new Item(element).Id);
    }

    /// <summary>The copy, with a note on each material that got no volume.</summary>
    public string Fill(IReadOnlyList<MaterialVolume> volumes, int digits, Action<string> note)
    {
        var known = volumes.ToDictionary(material => material.Id, material => material.Volume);
        foreach (var id in known.Keys.Where(id => !materials.Contains(id)))
        {
            note(FormattableString.Invariant($"material {id} is not in the file of materials"));
        }

        foreach (var (id, element) in materials.SelectMany(group => group.Select(element => (group.Key, element))))
        {
            if (known.GetValueOrDefault(id) is { Status: Status.Ok, Trouble: null, IsNothing: false } volume)
            {
                element.Elements("volume").Remove();
                element.SetAttributeValue("volume", volume.Round(digits)!.Value);
            }
            else
            {
                var reason = known.GetValueOrDefault(id) switch
                {
                    null or { IsNothing: true } => "fills nothing",
                    { Status: Status.Unbounded } => "is unbounded",
                    _ => "could not be measured",
                };
                note(FormattableString.Invariant($"material {id} {reason}, and is copied unchanged"));
            }
        }

        // The copy is written in UTF-8, whatever the original declared.
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{document.ToString(SaveOptions.DisableFormatting).Trim()}\n";
    }
}
