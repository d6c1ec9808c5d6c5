using Steinmetz.Meshing.Space;
using Steinmetz.Meshing.Tiling;

namespace Steinmetz.Meshing.Shaping;

/// <summary>The mesh of one shell while it is worked on. A side on a chain may belong to more than two triangles.</summary>
internal sealed class Fabric(Shell shell)
{
    private readonly Dictionary<long, Stretch> stretches = [];
    private readonly List<Vertex> vertices = [];
    private readonly List<Triangle> triangles = [];
    private int nextId;

    public Shell Shell => shell;

    public int TriangleCount { get; private set; }

    public IEnumerable<Stretch> Stretches => stretches.Values;

    /// <summary>A copy of the list of vertices, oldest first.</summary>
    public Vertex[] Vertices()
    {
        vertices.RemoveAll(vertex => vertex.Fan.Count == 0);
        return [.. vertices];
    }

    /// <summary>A copy of the list of triangles, oldest first.</summary>
    public Triangle[] Triangles()
    {
        triangles.RemoveAll(triangle => triangle.IsGone);
        return [.. triangles];
    }

    /// <summary>The signed volume in the user's units.</summary>
    public double Volume() => Triangles().Sum(triangle => triangle.A.Position.Dot(triangle.Across)) * shell.UnitVolume / 6;

    /// <summary>Where a vertex is in the user's coordinates.</summary>
    public Point PositionOf(Vertex vertex) => vertex.Exact ?? shell.ToUser(vertex.Position);

    public Vertex Add(Point position, Freedom freedom)
    {
        vertices.Add(new Vertex(nextId++, position, freedom));
        return vertices[^1];
    }

    public void Add(Triangle triangle)
    {
        triangles.Add(triangle);
        triangle.A.Fan.Add(triangle);
        triangle.B.Fan.Add(triangle);
        triangle.C.Fan.Add(triangle);
        TriangleCount++;
    }

    public void Remove(Triangle triangle)
    {
        triangle.IsGone = true;
        triangle.A.Fan.Remove(triangle);
        triangle.B.Fan.Remove(triangle);
        triangle.C.Fan.Remove(triangle);
        TriangleCount--;
    }

    public void Add(Stretch stretch) => stretches.Add(Key(stretch.First, stretch.Second), stretch);

    public void Remove(Stretch stretch) => stretches.Remove(Key(stretch.First, stretch.Second));

    public Stretch? StretchOf(Vertex first, Vertex second) =>
        first.Freedom != Freedom.Free && second.Freedom != Freedom.Free && stretches.TryGetValue(Key(first, second), out var stretch) ? stretch : null;

    /// <summary>Puts a vertex into a side, cutting each of its triangles in two.</summary>
    public void Insert(Vertex middle, Vertex first, Vertex second)
    {
        foreach (var triangle in first.Fan.FindAll(triangle => triangle.Has(second)))
        {
            Remove(triangle);
            Add(triangle.With(first, middle));
            Add(triangle.With(second, middle));
        }
    }

    // The odd factor keeps keys distinct and spreads their hashes.
    private static long Key(Vertex first, Vertex second) =>
        unchecked((((long)Math.Min(first.Id, second.Id) << 32) + Math.Max(first.Id, second.Id)) * 0x2545F4914F6CDD1D);
}
