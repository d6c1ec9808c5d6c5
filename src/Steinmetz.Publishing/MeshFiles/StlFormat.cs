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
        foreach (var triangle in InPairingOrder(mesh))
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

    /// <summary>
    /// Readers join triangles along equal sides as they meet them. Where the solid touches itself along a curve, four
    /// share a side, so those are written first, each next to its true neighbour.
    /// </summary>
    private static IEnumerable<MeshTriangle> InPairingOrder(Mesh mesh)
    {
        if (mesh.Positions.ToHashSet().Count == mesh.Positions.Count)
        {
            return mesh.Triangles;
        }

        var sides = mesh.Triangles.SelectMany(triangle => Enumerable.Range(0, 3).Select(k => (From: triangle[k], To: triangle[(k + 1) % 3], Triangle: triangle)))
            .ToDictionary(side => (side.From, side.To), side => side.Triangle);
        return sides.Keys.GroupBy(side => (mesh.Positions[side.From], mesh.Positions[side.To])).Where(equal => equal.Count() > 1)
            .SelectMany(equal => equal).SelectMany(side => (MeshTriangle[])[sides[side], sides[(side.To, side.From)]])
            .Union(mesh.Triangles);
    }
}
