using System.Text;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Publishing.MeshFiles;

/// <summary>Binary STL: bare triangles, with no units, colours or shared vertices.</summary>
internal sealed class StlFormat() : MeshFormat(".stl", "model/stl", hasDoubles: false)
{
    private const int HeaderLength = 80;

    protected override void Write(Mesh mesh, MeshFileOptions options, Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);

        // A header that began with "solid" would be taken for the text form.
        writer.Write(Encoding.ASCII.GetBytes("Binary STL from Steinmetz".PadRight(HeaderLength, '\0')));
        writer.Write(mesh.Triangles.Count);
        foreach (var triangle in mesh.Triangles)
        {
            foreach (var point in (ReadOnlySpan<Point>)[mesh.Across(triangle).Unit, mesh.Positions[triangle.A], mesh.Positions[triangle.B], mesh.Positions[triangle.C]])
            {
                writer.Write((float)point.X);
                writer.Write((float)point.Y);
                writer.Write((float)point.Z);
            }

            writer.Write((ushort)0);
        }
    }
}
