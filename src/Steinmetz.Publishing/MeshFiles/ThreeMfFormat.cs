using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Steinmetz.Meshing;

namespace Steinmetz.Publishing.MeshFiles;

/// <summary>3MF: one object in millimetres, with a colour for each surface. It is text, but its readers keep single precision.</summary>
internal sealed class ThreeMfFormat() : MeshFormat(".3mf", "model/3mf", hasDoubles: false)
{
    private const string ModelPart = "3D/3dmodel.model";
    private const int MaterialsId = 1;
    private const int ObjectId = 2;

    private static readonly XNamespace Core = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";
    private static readonly XNamespace Types = "http://schemas.openxmlformats.org/package/2006/content-types";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/package/2006/relationships";

    protected override void Write(Mesh mesh, MeshFileOptions options, Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add(archive, "[Content_Types].xml", new XStreamingElement(
            Types + "Types",
            Element(Types + "Default", ("Extension", "rels"), ("ContentType", "application/vnd.openxmlformats-package.relationships+xml")),
            Element(Types + "Default", ("Extension", "model"), ("ContentType", "application/vnd.ms-package.3dmanufacturing-3dmodel+xml"))));
        Add(archive, "_rels/.rels", new XStreamingElement(
            Links + "Relationships",
            Element(Links + "Relationship", ("Id", "model"), ("Target", "/" + ModelPart), ("Type", "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"))));
        Add(archive, ModelPart, Model(mesh));
    }

    private static XStreamingElement Model(Mesh mesh)
    {
        var surfaces = SurfaceColour.Of(mesh);
        var materials = surfaces.Select(surface => Element(
            Core + "base", ("name", surface.Name), ("displaycolor", "#" + Convert.ToHexString([surface.Colour.R, surface.Colour.G, surface.Colour.B]))));
        var vertices = mesh.Positions.Select(point => Element(Core + "vertex", ("x", (float)point.X), ("y", (float)point.Y), ("z", (float)point.Z)));
        var triangles = surfaces.SelectMany((surface, index) => surface.Triangles.Select(triangle =>
            Element(Core + "triangle", ("v1", triangle.A), ("v2", triangle.B), ("v3", triangle.C), ("pid", MaterialsId), ("p1", index))));
        var solid = new XStreamingElement(
            Core + "object",
            Attributes(("id", ObjectId), ("type", "model"), ("pid", MaterialsId), ("pindex", 0)),
            new XStreamingElement(Core + "mesh", new XStreamingElement(Core + "vertices", vertices), new XStreamingElement(Core + "triangles", triangles)));
        return new XStreamingElement(
            Core + "model",
            Attributes(("unit", "millimeter")),
            new XElement(Core + "metadata", Attributes(("name", "Application")), "Steinmetz"),
            new XStreamingElement(Core + "resources", new XElement(Core + "basematerials", Attributes(("id", MaterialsId)), materials), solid),
            new XElement(Core + "build", Element(Core + "item", ("objectid", ObjectId))));
    }

    private static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] attributes) =>
        attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value));

    private static XElement Element(XName name, params (string Name, object Value)[] attributes) => new(name, Attributes(attributes));

    private static void Add(ZipArchive archive, string name, XStreamingElement root)
    {
        var entry = archive.CreateEntry(name);

        // The earliest date that ZIP has, in place of the present, which would make each file differ.
        entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var writer = XmlWriter.Create(entry.Open(), new XmlWriterSettings { Encoding = new UTF8Encoding(false), CloseOutput = true });
        root.Save(writer);
    }
}
