using System.Globalization;
using System.IO.Compression;
using System.Numerics;
using System.Text.Json;
using System.Xml.Linq;
using SharpGLTF.Schema2;
using Steinmetz.Tests.Cli;

namespace Steinmetz.Tests.Meshing;

public sealed class MeshCommandTests : IDisposable
{
    private const string Bicylinder = "x^2 + y^2 <= 1, y^2 + z^2 <= 1";
    private const string Speck = "(x - 1000000)^2 + y^2 + z^2 <= 0.001^2";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("solid.stl")]
    [InlineData("solid.3MF")]
    [InlineData("solid.obj")]
    [InlineData("solid.glb")]
    public void Mesh_WritesAClosedFileOfTheRightSizeAndVolume(string name)
    {
        string[] arguments = ["mesh", Bicylinder, "-o", In(name), "--tolerance", "1%", "--size", "6cm", "--json"];
        var outcome = Outcome.Of(arguments);
        var triangles = Read(In(name));
        var contents = File.ReadAllBytes(In(name));

        Assert.Equal(triangles.Count, JsonDocument.Parse(outcome.Output).RootElement.GetProperty("triangles").GetInt32());
        var corners = MeshAssert.Sides(triangles).Select(side => side.From).ToList();
        Assert.Equal(Vector3.Zero, corners.Aggregate(Vector3.Min));
        Assert.Equal(60, corners.Max(corner => corner.Y));
        Assert.InRange(triangles.Sum(t => (double)Vector3.Dot(t.A, Vector3.Cross(t.B, t.C))) / 6 / (16.0 / 3 * 30 * 30 * 30), 0.99, 1.01);
        Assert.Equal(outcome, Outcome.Of(arguments));
        Assert.Equal(contents, File.ReadAllBytes(In(name)));
    }

    [Fact]
    public void Mesh_GivesGlbAColourForEachSurfaceAndMetresWithZUp()
    {
        Outcome.Of("mesh", "0 <= x <= 1, 0 <= y <= 2, 0 <= z <= 4", "-o", In("box.glb"), "--size", "2in");
        var model = ModelRoot.Load(In("box.glb"));

        Assert.Equal(6, model.LogicalMaterials.Select(material => material.FindChannel("BaseColor")!.Value.Color).Distinct().Count());
        Assert.InRange(Vector3.Distance(new Vector3(0, 0.0508f, 0), Vector3.Transform(new Vector3(0, 0, 50.8f), model.LogicalNodes[0].WorldMatrix)), 0, 1e-7);
    }

    [Fact]
    public void Mesh_OrdersStlSoThatSidesPairUpAlongALineOfContact()
    {
        Outcome.Of("mesh", "x^2 + y^2 <= 1, abs(z) <= 1, x^2 + y^2 + z^2 >= 1", "-o", In("touching.stl"), "--tolerance", "0.1");
        var waiting = new HashSet<(Vector3 From, Vector3 To)>();
        var sides = Read(In("touching.stl")).SelectMany(t => new[] { (From: t.A, To: t.B), (From: t.B, To: t.C), (From: t.C, To: t.A) });

        Assert.All(sides, side => Assert.True(waiting.Remove((side.To, side.From)) || waiting.Add(side)));
        Assert.Empty(waiting);
    }

    [Fact]
    public void Mesh_PutsTheColoursOfObjBesideIt()
    {
        Outcome.Of("mesh", Bicylinder, "-o", In("two words.obj"), "--tolerance", "0.1");

        Assert.Contains("mtllib two_words.mtl", File.ReadLines(In("two words.obj")));
        Assert.Equal(Fields(In("two words.obj"), "usemtl").Select(line => line[0]), Fields(In("two_words.mtl"), "newmtl").Select(line => line[0]));
    }

    [Theory]
    [InlineData(2, "one of .stl, .3mf, .obj, .glb", Bicylinder, "a.ply")]
    [InlineData(2, "no such folder", Bicylinder, "missing/a.stl")]
    [InlineData(2, "--tolerance takes", Bicylinder, "a.stl", "--tolerance", "0")]
    [InlineData(2, "--tolerance takes", Bicylinder, "a.stl", "--tolerance", "NaN")]
    [InlineData(2, "more than 2,000,000 triangles", "x^2 + y^2 + z^2 <= 1", "a.stl", "--tolerance", "1e-6")]
    [InlineData(2, "--size takes", Bicylinder, "a.stl", "--size", "6 feet")]
    [InlineData(2, "empty or flat", "x^2 + y^2 <= 1, z^2 <= 0", "a.stl")]
    [InlineData(2, "too thin for the precision of STL", Speck, "a.stl", "--tolerance", "0.1")]
    [InlineData(2, "too thin for the precision of 3MF", "0 <= x <= 1, 0 <= y <= 1, 1 <= z <= 1.00000001", "a.3mf")]
    [InlineData(2, "too large", "abs(x) + abs(y) + abs(z) <= 10^50", "a.glb")]
    [InlineData(3, "unbounded", "x^2 + y^2 <= 1", "a.stl")]
    public void Mesh_RefusesAndWritesNothing(int code, string says, string text, string name, params string[] more)
    {
        Outcome.Of(["mesh", text, "-o", In(name), .. more]).AssertRefused(code, says);

        Assert.Empty(folder.GetFileSystemInfos());
    }

    [Theory]
    [InlineData("a.obj")]
    [InlineData("a.stl", "--size", "60mm")]
    public void Mesh_HoldsASpeckInTheWaysThatItsRefusalNames(string name, params string[] more) =>
        Assert.Equal(0, Outcome.Of(["mesh", Speck, "-o", In(name), "--tolerance", "0.1", .. more]).Code);

    [Fact]
    public void Mesh_NeverWritesOverItsInput()
    {
        File.WriteAllText(In("input.stl"), Bicylinder);
        File.CreateSymbolicLink(In("link.stl"), In("input.stl"));

        Outcome.Of("mesh", In("input.stl"), "-o", In("link.stl")).AssertRefused(2, "is the input");
        Assert.Equal(Bicylinder, File.ReadAllText(In("input.stl")));
    }

    private static List<(Vector3 A, Vector3 B, Vector3 C)> Read(string path)
    {
        var corners = Path.GetExtension(path) switch
        {
            ".stl" => File.ReadAllBytes(path).Skip(84).Chunk(50).SelectMany(record => record[12..48].Chunk(12))
                .Select(bytes => new Vector3(BitConverter.ToSingle(bytes, 0), BitConverter.ToSingle(bytes, 4), BitConverter.ToSingle(bytes, 8))),
            ".obj" => Pick([.. Fields(path, "v").Select(Vector)], Fields(path, "f").SelectMany(face => face).Select(corner => Integer(corner.Split('/')[0]) - 1)),
            ".glb" => ModelRoot.Load(path).LogicalMeshes[0].Primitives.SelectMany(primitive =>
                Pick([.. primitive.GetVertexAccessor("POSITION").AsVector3Array()], primitive.GetIndices().Select(index => (int)index))),
            _ => Read3mf(path),
        };
        return [.. corners.Chunk(3).Select(three => (three[0], three[1], three[2]))];
    }

    private static IEnumerable<Vector3> Read3mf(string path)
    {
        using var archive = ZipFile.OpenRead(path);
        var model = XElement.Load(archive.GetEntry("3D/3dmodel.model")!.Open());
        IEnumerable<string[]> Values(string element) =>
            model.Descendants(model.Name.Namespace + element).Select(found => found.Attributes().Take(3).Select(attribute => attribute.Value).ToArray());
        return Pick([.. Values("vertex").Select(Vector)], Values("triangle").SelectMany(indices => indices).Select(Integer));
    }

    private static IEnumerable<Vector3> Pick(Vector3[] positions, IEnumerable<int> indices) => indices.Select(index => positions[index]);

    private static IEnumerable<string[]> Fields(string path, string keyword) =>
        File.ReadLines(path).Select(line => line.Split(' ')).Where(words => words[0] == keyword).Select(words => words[1..]);

    private static Vector3 Vector(string[] words) => new([.. words.Select(word => float.Parse(word, CultureInfo.InvariantCulture))]);

    private static int Integer(string word) => int.Parse(word, CultureInfo.InvariantCulture);

    private string In(string name) => Path.Combine(folder.FullName, name);
}
