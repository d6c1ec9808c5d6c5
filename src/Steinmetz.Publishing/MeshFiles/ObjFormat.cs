using System.Globalization;
using System.Text;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Publishing.MeshFiles;

/// <summary>Wavefront OBJ: positions as doubles, true normals, and a material for each surface.</summary>
internal sealed class ObjFormat() : MeshFormat(".obj", "model/obj", hasDoubles: true)
{
    /// <summary>The MTL file that gives the materials their colours.</summary>
    public static byte[] Materials(Mesh mesh) => Encoding.ASCII.GetBytes(string.Concat(SurfaceColour.Of(mesh).Select(surface =>
        string.Create(CultureInfo.InvariantCulture, $"newmtl {surface.Name}\nKd {surface.Fractions.X:0.###} {surface.Fractions.Y:0.###} {surface.Fractions.Z:0.###}\n"))));

    protected override void Write(Mesh mesh, MeshFileOptions options, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine("# From Steinmetz");
        if (options.MaterialFile is not null)
        {
            writer.WriteLine($"mtllib {options.MaterialFile}");
        }

        foreach (var position in mesh.Positions)
        {
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"v {position.X} {position.Y} {position.Z}"));
        }

        var normals = new Dictionary<Point, int>();
        foreach (var normal in mesh.Triangles.SelectMany(triangle => (Point[])[triangle.NormalA, triangle.NormalB, triangle.NormalC]))
        {
            if (normals.TryAdd(normal, normals.Count + 1))
            {
                writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"vn {(float)normal.X} {(float)normal.Y} {(float)normal.Z}"));
            }
        }

        foreach (var surface in SurfaceColour.Of(mesh))
        {
            writer.WriteLine($"usemtl {surface.Name}");
            foreach (var (a, b, c, _, normalA, normalB, normalC) in surface.Triangles)
            {
                writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"f {a + 1}//{normals[normalA]} {b + 1}//{normals[normalB]} {c + 1}//{normals[normalC]}"));
            }
        }
    }
}
