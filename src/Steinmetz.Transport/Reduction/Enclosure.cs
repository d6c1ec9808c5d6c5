using Steinmetz.Boxes;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Transport.Shapes;
using Steinmetz.Work;

namespace Steinmetz.Transport.Reduction;

/// <summary>
/// Finds a box around a cell whose faces are all slanted, which half-spaces one at a time cannot bound. A sweep would decide
/// that for the whole cell at a great cost. Cells from CAD are unions of convex parts, and each of those is cheap.
/// </summary>
internal sealed class Enclosure(SurfaceTable table, Simplifier simplifier, Job job)
{
    private const int MostParts = 2000;
    private const int MostPlanes = 40;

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

    /// <summary>The shape with a finite box, if one is found. A set of no volume may lie outside it.</summary>
    public Shape Close(Shape shape)
    {
        parts = 0;
        if (shape.Bounds.IsBounded || Probe.HoldsRay(table, shape))
        {
            return shape;
        }

        var box = shape.Bounds.Meet(Around(shape.Formula));
        return box.IsEmpty ? Shape.Empty : shape with { Bounds = box };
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
