using Steinmetz.Algebra;
using Steinmetz.Meshing.Shaping;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing;

/// <summary>Turns the shells' finished meshes into one <see cref="Mesh"/> in the user's coordinates.</summary>
internal sealed class MeshAssembly
{
    private readonly List<Point> positions = [];
    private readonly List<MeshTriangle> triangles = [];
    private readonly List<MeshEdge> edges = [];
    private readonly List<int> corners = [];

    public static Mesh Of(IEnumerable<Fabric> fabrics, IReadOnlyList<Polynomial> surfaces)
    {
        var assembly = new MeshAssembly();
        foreach (var fabric in fabrics)
        {
            assembly.Add(fabric);
        }

        return new Mesh(assembly.positions, assembly.triangles, surfaces, assembly.edges, assembly.corners);
    }

    /// <summary>
    /// The triangle that continues the boundary across the side from a vertex to the next. Where several meet there, it is
    /// the first that is reached by turning about the side through the inside of the solid.
    /// </summary>
    private static Triangle Twin(Triangle triangle, Vertex from)
    {
        var to = triangle.After(from);
        var inward = -triangle.Across.Unit;
        var along = (to.Position - from.Position).Unit.Cross(inward);
        double Angle(Triangle other)
        {
            var offset = other.After(from).Position - from.Position;
            return (Math.Atan2(offset.Dot(inward), offset.Dot(along)) + Math.Tau) % Math.Tau;
        }

        return from.Fan.Where(other => other.Before(from) == to).MinBy(Angle)!;
    }

    /// <summary>The true normal, or at a singular point that of the surface a little way into the triangle.</summary>
    private static Point Normal(Triangle triangle, Vertex corner)
    {
        if (corner.Normal(triangle.Sheet) is { IsZero: false } normal)
        {
            return normal;
        }

        var (step, flat) = ((triangle.Centre - corner.Position) / 8, triangle.Across.Unit);
        return triangle.Sheet.Surface.Project(corner.Position + step, step.Length) is { } near && triangle.Sheet.Normal(near) is var beside && beside.Dot(flat) > 0.7
            ? beside
            : flat;
    }

    /// <summary>Whether a chain is only a curve along which one smooth face's gradient vanishes, as round the middle of Taubin's heart.</summary>
    private static bool IsSmooth(IGrouping<Chain, Stretch> chain) =>
        chain.Key.Links[0].Seam.Surfaces is [var one, var other] && one == other && chain.Average(stretch =>
            stretch.First.Fan.FindAll(triangle => triangle.Has(stretch.Second)) is var pair ? pair[0].Across.Unit.Dot(pair[1].Across.Unit) : 0) > 0.9;

    private void Add(Fabric fabric)
    {
        var indices = new Dictionary<Vertex, int>();
        var copies = new Dictionary<(Vertex, Triangle), int>();
        foreach (var vertex in fabric.Vertices())
        {
            indices[vertex] = positions.Count;
            positions.Add(fabric.PositionOf(vertex));
            if (vertex.Freedom != Freedom.Free)
            {
                SeparateRings(vertex, copies);
            }
        }

        foreach (var triangle in fabric.Triangles())
        {
            int Index(Vertex corner) => corner.Freedom == Freedom.Free ? indices[corner] : copies[(corner, triangle)];
            Point Outward(Vertex corner) => fabric.Shell.NormalToUser(Normal(triangle, corner));
            var (a, b, c) = (triangle.A, triangle.B, triangle.C);
            triangles.Add(new MeshTriangle(Index(a), Index(b), Index(c), triangle.Sheet.Number, Outward(a), Outward(b), Outward(c)));
        }

        corners.AddRange(fabric.Vertices().Where(vertex => vertex.IsCorner).Select(vertex => indices[vertex]));
        foreach (var chain in fabric.Stretches.GroupBy(stretch => stretch.Chain).Where(chain => !IsSmooth(chain)))
        {
            var path = chain.SelectMany(stretch => ((Vertex[])[stretch.First, stretch.Second]).Select(end => (At: stretch.ParameterOf(end), Index: indices[end])));
            edges.Add(new MeshEdge([.. path.Distinct().OrderBy(stop => stop.At).Select(stop => stop.Index)]));
        }
    }

    /// <summary>Gives the first ring of triangles round a vertex the position just added, and each further ring a copy.</summary>
    private void SeparateRings(Vertex vertex, Dictionary<(Vertex, Triangle), int> copies)
    {
        foreach (var start in vertex.Fan.Where(triangle => !copies.ContainsKey((vertex, triangle))))
        {
            if (start != vertex.Fan[0])
            {
                positions.Add(positions[^1]);
            }

            for (var triangle = start; copies.TryAdd((vertex, triangle), positions.Count - 1);)
            {
                triangle = Twin(triangle, vertex);
            }
        }
    }
}
