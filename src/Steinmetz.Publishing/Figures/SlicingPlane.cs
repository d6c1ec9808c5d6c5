using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Cuts;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Publishing.Figures.Viewing;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures;

/// <summary>A pane of glass through the solids, with their slices showing through them.</summary>
internal sealed class SlicingPlane
{
    public const string Misses = "the plane's slice of the solid has no area, so there is nothing to draw";

    private readonly Polynomial equation;
    private readonly Plane plane;

    /// <summary>Makes the pane a little larger than the points' shadow on it.</summary>
    public SlicingPlane(Polynomial equation, IReadOnlyList<Point> points)
    {
        (this.equation, plane) = (equation, Plane.Of(equation));
        var shadow = points.Select(point => new Point(point.Dot(plane.Right), point.Dot(plane.Up), 0)).ToList();
        var (low, high) = (shadow.Aggregate(Point.Min), shadow.Aggregate(Point.Max));
        var margin = 0.1 * (high - low).Reach * new Point(1, 1, 0);
        (low, high) = (low - margin, high + margin);
        Rim = [plane.At(low.X, low.Y), plane.At(high.X, low.Y), plane.At(high.X, high.Y), plane.At(low.X, high.Y)];
    }

    public Point[] Rim { get; }

    /// <summary>What goes under the solids' edges, and what goes over them.</summary>
    public (Mark[] Under, Mark[] Over) Draw(IEnumerable<Region> regions, Camera camera, DepthMap map, Tracer tracer, Job job)
    {
        var slices = regions.Select(region => SliceOutline.Of(region, equation, job).Loops.Select(loop => Array.ConvertAll(loop, camera.Project)).ToList()).ToList();
        if (slices.TrueForAll(loops => loops.Count == 0))
        {
            throw new FigureException(Misses);
        }

        var rim = Array.ConvertAll(Rim, camera.Project);
        var (seen, hidden) = tracer.Split(slices.SelectMany(loops => loops));
        return (
            [
                .. Pane(rim, camera, map, job),
                .. slices.Select(loops => new Fill([.. loops.Select(loop => Polylines.Simplify(Array.ConvertAll(loop, camera.OnPage), 0.04f))], Palette.CutFace)),
                new Stroke(tracer.Where([[.. rim, rim[0]]], map.Shows), Palette.Wire),
            ],
            [new Stroke(hidden, Palette.HiddenCut), new Stroke(seen, Palette.Cut)]);
    }

    /// <summary>The part of the pane that no solid hides.</summary>
    private static IEnumerable<Fill> Pane(Point[] rim, Camera camera, DepthMap map, Job job)
    {
        var (right, up) = (rim[1] - rim[0], rim[3] - rim[0]);
        var area = right.Cross(up).Z;
        int Group(Facet? facet, int pixel)
        {
            var (row, column) = Math.DivRem(pixel, camera.Width);
            var offset = new Point(column, row, 0) - rim[0];
            var (u, v) = (offset.Cross(up).Z / area, right.Cross(offset).Z / area);
            return u is >= 0 and <= 1 && v is >= 0 and <= 1 && (facet is null || facet.Clearance(rim[0] + (u * right) + (v * up)) > -0.01) ? 0 : -1;
        }

        return new Contours(camera, [.. map.Facets.Select(Group)], new float[map.Facets.Count]).Trace(job).Select(region => new Fill(region.Rings, Palette.Glass));
    }
}
