using Steinmetz.Boxes;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Sweeping;
using Steinmetz.Transport.Shapes;
using Steinmetz.Work;

namespace Steinmetz.Transport.Reduction;

/// <summary>
/// Finds a box around a cell whose faces are all slanted, which half-spaces one at a time cannot bound. A sweep would decide
/// that for the whole cell at a great cost. Cells from CAD are unions of convex parts, and each of those is cheap.
/// </summary>
internal sealed class Enclosure(SurfaceTable table, Job job)
{
    private const int MostParts = 2000;
    private const int MostPlanes = 40;

    private readonly Simplifier simplifier = new(table);
    private int parts;

    /// <summary>Decides exactly. The box is infinite if the region is unbounded.</summary>
    public static Bounds BySweep(Region region, Job job)
    {
        try
        {
            // A sweep's own box may reach to where nearly parallel faces would meet, but its patches end with the region.
            return Bounds.Of(axis => Sweep.Along(region, [(axis + 1) % 3, (axis + 2) % 3, axis], job).Patches
                .Select(patch => Interval.Of(patch.Bottom.Rough.Lower).Hull(Interval.Of(patch.Top.Rough.Upper)))
                .Aggregate(Bounds.Empty[axis], (hull, heights) => hull.Hull(heights)));
        }
        catch (UnboundedRegionException)
        {
            return Bounds.All;
        }
    }

    /// <summary>The shape with a finite box, if one is found in time. A set of no volume may lie outside it.</summary>
    public static Shape Close(SurfaceTable table, Shape shape, TimeSpan? timeLimit, CancellationToken cancellation)
    {
        if (shape.Bounds.IsBounded || Probe.HoldsRay(table, shape))
        {
            return shape;
        }

        try
        {
            var box = shape.Bounds.Meet(Background.Run(token => new Enclosure(table, new Job(1, null, token)).Around(shape.Formula), timeLimit, cancellation));
            return box.IsEmpty ? Shape.Empty : shape with { Bounds = box };
        }
        catch (Exception failure) when (failure is TimeoutException or InvalidOperationException)
        {
            // The box only saves time. If the cell cannot be measured without it, that is reported for this cell alone.
            return shape;
        }
    }

    private Bounds Around(Formula whole)
    {
        var (formula, box) = simplifier.Tighten(whole, Bounds.All);
        if (box.IsBounded || ++parts > MostParts)
        {
            return box;
        }

        try
        {
            var region = table.ToRegion(formula);
            var cube = formula is Formula.Compound { Kind: Formula.Connective.Or } ? null : Horizon.TryEnclose(region, job);
            return box.Meet(cube is null ? AroundParts(formula) : Bounds.Around(Shrinking.Shrink(region, cube, job)));
        }
        catch (UnboundedRegionException)
        {
            return box;
        }
    }

    private Bounds AroundParts(Formula formula)
    {
        var conjuncts = formula.Conjuncts();
        var planes = Array.FindAll(conjuncts, part => part is Formula.Literal side && table[side.Surface] is { Quadric.IsLinear: true });
        if (planes.Length is > 1 and <= MostPlanes && BySweep(table.ToRegion(Logic.And(planes)), job) is { IsBounded: true } polyhedron)
        {
            return polyhedron;
        }

        var union = conjuncts.OfType<Formula.Compound>().FirstOrDefault();
        return union?.Parts.Aggregate(Bounds.Empty, (hull, choice) =>
            hull.IsBounded ? hull.Hull(Around(Logic.And(conjuncts.Select(part => part == union ? choice : part)))) : Bounds.All) ?? Bounds.All;
    }
}
