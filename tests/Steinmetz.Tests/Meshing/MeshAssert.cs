using Steinmetz.Meshing;
using Steinmetz.Meshing.Checking;
using Steinmetz.Work;

namespace Steinmetz.Tests.Meshing;

internal static class MeshAssert
{
    /// <summary>Closed, consistently oriented, free of crossings, with unit normals that point outwards and edges that are sides.</summary>
    public static void Sound(Mesh mesh)
    {
        var sides = Sides(mesh.Triangles.Select(triangle => (triangle.A, triangle.B, triangle.C)));
        Assert.Empty(Flaws.Find([.. mesh.Triangles.Select(t => new Facet(mesh.Positions[t.A], mesh.Positions[t.B], mesh.Positions[t.C]))], 1, Job.Plain));
        Assert.DoesNotContain(mesh.Triangles, triangle => Enumerable.Range(0, 3).Any(corner => Math.Abs(triangle.Normal(corner).Length - 1) > 1e-9));
        var askew = mesh.Triangles.Where(triangle => Enumerable.Range(0, 3).Any(corner => triangle.Normal(corner).Dot(mesh.Across(triangle).Unit) < 0.8));
        Assert.InRange(askew.Sum(triangle => mesh.Across(triangle).Length) / mesh.Triangles.Sum(triangle => mesh.Across(triangle).Length), 0, 0.005);

        var segments = sides.Select(side => (mesh.Positions[side.From], mesh.Positions[side.To])).ToHashSet();
        Assert.All(mesh.Edges, edge => Assert.True(edge.Path.Zip(edge.Path.Skip(1)).All(step => segments.Contains((mesh.Positions[step.First], mesh.Positions[step.Second])))));
        Assert.All(mesh.Edges, edge => Assert.True(edge.Path[0] == edge.Path[^1] || (mesh.Vertices.Contains(edge.Path[0]) && mesh.Vertices.Contains(edge.Path[^1]))));
    }

    /// <summary>The directed sides of triangles, each of which must occur once, and once reversed.</summary>
    public static HashSet<(T From, T To)> Sides<T>(IEnumerable<(T A, T B, T C)> triangles)
    {
        var all = triangles.SelectMany(t => new[] { (From: t.A, To: t.B), (From: t.B, To: t.C), (From: t.C, To: t.A) }).ToList();
        var sides = all.ToHashSet();
        Assert.Equal(all.Count, sides.Count);
        Assert.True(all.TrueForAll(side => sides.Contains((side.To, side.From))), "a side has no twin");
        return sides;
    }
}
