using Steinmetz.Algebra;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing;

/// <summary>
/// A solid's boundary as triangles, in the user's coordinates. Where the solid touches itself, each side has its own copy of
/// the positions, so that every pair of neighbouring indices belongs to exactly two triangles.
/// </summary>
/// <param name="Positions">Points of the true boundary; where two faces graze each other, a few may be just off it.</param>
/// <param name="Triangles">None if the solid has no volume.</param>
/// <param name="Surfaces">The polynomials that the triangles number: those of the normalised region, in its order.</param>
/// <param name="Edges">The solid's edges. Each runs from one of its vertices to another, or is a closed loop.</param>
/// <param name="Vertices">The solid's vertices, as indices of positions.</param>
internal sealed record Mesh(
    IReadOnlyList<Point> Positions,
    IReadOnlyList<MeshTriangle> Triangles,
    IReadOnlyList<Polynomial> Surfaces,
    IReadOnlyList<MeshEdge> Edges,
    IReadOnlyList<int> Vertices)
{
    /// <summary>The volume of the solid itself, to two more digits than the tolerance asks for.</summary>
    public double SolidVolume { get; init; }

    /// <summary>The fraction of <see cref="SolidVolume"/> by which <see cref="Volume"/> may differ from it.</summary>
    public double Tolerance { get; init; }

    /// <summary>The same shape in the positive octant, against its three planes, with its longest side so long.</summary>
    public Mesh Resized(double length)
    {
        var (low, high) = Bounds();
        var longest = (high - low).Reach;
        return this with
        {
            Positions = [.. Positions.Select(position => length * ((position - low) / longest))],
            SolidVolume = SolidVolume * Math.Pow(length / longest, 3),
        };
    }

    /// <summary>The smallest box that holds a mesh that is not empty.</summary>
    public (Point Low, Point High) Bounds() => (Positions.Aggregate(Point.Min), Positions.Aggregate(Point.Max));

    /// <summary>The volume that the triangles enclose: the sum of the signed tetrahedra that join them to one position.</summary>
    public double Volume() => Triangles.Sum(triangle =>
        (Positions[triangle.A] - Positions[0]).Dot(Point.Across(Positions[triangle.A], Positions[triangle.B], Positions[triangle.C]))) / 6;

    /// <summary>Twice a triangle's area, pointing out of the solid.</summary>
    public Point Across(MeshTriangle triangle) => Point.Across(Positions[triangle.A], Positions[triangle.B], Positions[triangle.C]);
}

/// <summary>Three positions, anticlockwise from outside, their surface, and its outward unit normal at each.</summary>
internal readonly record struct MeshTriangle(int A, int B, int C, int Surface, Point NormalA, Point NormalB, Point NormalC)
{
    public int this[int corner] => corner == 0 ? A : corner == 1 ? B : C;

    public Point Normal(int corner) => corner == 0 ? NormalA : corner == 1 ? NormalB : NormalC;
}

/// <summary>An edge of the solid.</summary>
/// <param name="Path">Indices of positions along it. A closed loop ends with its first.</param>
internal sealed record MeshEdge(IReadOnlyList<int> Path);
