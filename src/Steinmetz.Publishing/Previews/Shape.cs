using Steinmetz.Geometry;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Previews;

/// <summary>A solid or one of its pieces, laid out for drawing.</summary>
/// <param name="Name">What to call a piece, if anything.</param>
/// <param name="Positions">x, y and z of each point.</param>
/// <param name="Triangles">Three points for each, anticlockwise from outside.</param>
/// <param name="Normals">x, y and z for each corner of each triangle.</param>
/// <param name="Surfaces">For each triangle, the number of the surface that it lies on.</param>
/// <param name="Edges">The points along each edge.</param>
/// <param name="Rulings">x, y and z of both ends of each segment.</param>
internal sealed record Shape(string? Name, double[] Positions, int[] Triangles, double[] Normals, int[] Surfaces, int[][] Edges, double[] Rulings)
{
    private const int NormalDecimals = 3;

    /// <summary>The shapes of those pieces that have a volume.</summary>
    public static Shape[] Of(IEnumerable<(string? Name, Region Region)> pieces, double tolerance, Job job) =>
    [
        .. from piece in pieces
           let mesh = Mesher.Build(piece.Region, tolerance, job)
           where mesh.Triangles.Count > 0
           select Of(piece.Name, mesh, RulingSegments.Of(piece.Region, mesh, job)),
    ];

    private static Shape Of(string? name, Mesh mesh, IEnumerable<Point> rulings) => new(
        name,
        Flat(mesh.Positions),
        [.. mesh.Triangles.SelectMany(triangle => new[] { triangle.A, triangle.B, triangle.C })],
        Array.ConvertAll(Flat(mesh.Triangles.SelectMany(triangle => new[] { triangle.NormalA, triangle.NormalB, triangle.NormalC })), part => Math.Round(part, NormalDecimals)),
        [.. mesh.Triangles.Select(triangle => triangle.Surface)],
        [.. mesh.Edges.Select(edge => edge.Path.ToArray())],
        Flat(rulings));

    private static double[] Flat(IEnumerable<Point> points) => [.. points.SelectMany(point => new[] { point.X, point.Y, point.Z })];
}
