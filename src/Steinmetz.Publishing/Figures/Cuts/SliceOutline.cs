using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures.Cuts;

/// <summary>The outline of the very slice whose area <see cref="Sections"/> gives, in any plane, read from the mesh of the prism over it.</summary>
/// <param name="Section">The slice.</param>
/// <param name="Loops">In space. Each ends with its first point; the slice is what an odd number of them enclose.</param>
/// <param name="Corners">In space.</param>
internal sealed record SliceOutline(Section Section, IReadOnlyList<Point[]> Loops, IReadOnlyList<Point> Corners)
{
    private const double Tolerance = 3e-4;

    /// <exception cref="UnboundedRegionException">The slice is unbounded. The direction is in the prism's coordinates.</exception>
    /// <exception cref="MeshException">The slice is too thin.</exception>
    public static SliceOutline Of(Region region, Polynomial plane, Job job)
    {
        var section = Sections.Slice(region, plane);
        var prism = Mesher.Build(section.UnitPrism, Tolerance, job);
        Point Take(Func<Polynomial, Polynomial> part)
        {
            double[] values = [.. section.Embedding.Select(coordinate => part(coordinate).ToBall(64).ToDouble())];
            return new Point(values[0], values[1], values[2]);
        }

        var (origin, byX, byY) = (Take(p => p.Compose(0, 0, 0)), Take(p => p.Derivative(Axis.X)), Take(p => p.Derivative(Axis.Y)));
        Point Embed(Point point) => origin + (point.X * byX) + (point.Y * byY);

        // Just above the floor, the cut runs through the positions on the floor's rim, which are on the true outline.
        return new SliceOutline(
            section,
            [.. MeshCut.Outline(prism, Axis.Z, 1e-6).Select(loop => loop.Select(Embed).ToArray())],
            [.. prism.Vertices.Select(index => prism.Positions[index]).Where(point => point.Z < 0.5).Select(Embed)]);
    }
}
