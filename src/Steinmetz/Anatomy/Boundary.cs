using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>The vertices, edges and faces of a bounded solid, in the user's coordinates. All lists are empty if its volume is zero.</summary>
/// <param name="Surfaces">The surfaces that carry a face: monic, and irreducible over the reals.</param>
/// <param name="Vertices">In lexical order of their coordinates.</param>
/// <param name="Edges">Ordered by their surfaces, then by their ends.</param>
/// <param name="Faces">Ordered by their surfaces, then by their edges.</param>
internal sealed partial record Boundary(
    IReadOnlyList<Polynomial> Surfaces, IReadOnlyList<Vertex> Vertices, IReadOnlyList<Edge> Edges, IReadOnlyList<BoundaryFace> Faces);

/// <summary>A point where edges end, or a singular point of a face such as a cone's apex.</summary>
/// <param name="Point">Its x, y and z.</param>
/// <param name="Surfaces">The places in <see cref="Boundary.Surfaces"/> of the faces that meet there, ascending.</param>
internal sealed record Vertex(Algebraic[] Point, int[] Surfaces);

/// <summary>A smooth arc along which faces end.</summary>
/// <param name="Kind">The curve of which it is a part.</param>
/// <param name="Degree">That curve's degree.</param>
/// <param name="Ends">Two places in <see cref="Boundary.Vertices"/>, equal for a loop, or none for a closed curve without a vertex.</param>
/// <param name="Surfaces">The places in <see cref="Boundary.Surfaces"/> of the faces that end there, ascending; one for a surface's own crease.</param>
internal sealed record Edge(EdgeKind Kind, int Degree, int[] Ends, int[] Surfaces);

/// <summary>A connected piece of one surface on the boundary, once the edges and vertices are taken out.</summary>
/// <param name="Surface">Its place in <see cref="Boundary.Surfaces"/>.</param>
/// <param name="Edges">The places in <see cref="Boundary.Edges"/> of the edges round it, ascending.</param>
/// <param name="Point">A point inside it.</param>
internal sealed record BoundaryFace(int Surface, int[] Edges, Ball[] Point);

internal enum EdgeKind
{
    Segment,
    Circle,
    Ellipse,
    Parabola,
    Hyperbola,
    TwistedCubic,

    /// <summary>The whole intersection of two quadrics, with a node or cusp. It has a rational parametrisation.</summary>
    SingularQuartic,

    /// <summary>The whole intersection of two quadrics, an elliptic curve.</summary>
    SmoothQuartic,

    /// <summary>Any other curve of degree 3 or more.</summary>
    HigherCurve,
}
