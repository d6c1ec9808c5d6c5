using Steinmetz.Algebra;
using Steinmetz.Boxes;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

internal sealed partial record Sweep
{
    /// <summary>Sweeps a region in the order of axes that promises to be cheapest.</summary>
    /// <exception cref="UnboundedRegionException">The region is unbounded.</exception>
    public static Sweep Of(Region region, Job job)
    {
        var normal = region.Normalise();
        return OfNormal(normal, AxisChoice.Ranked(normal).First(), job);
    }

    /// <summary>Sweeps a region with <c>axes[0]</c> as x, <c>axes[1]</c> as y and <c>axes[2]</c> as z.</summary>
    /// <exception cref="UnboundedRegionException">The region is unbounded.</exception>
    /// <param name="region">The region.</param>
    /// <param name="axes">The order of the axes.</param>
    /// <param name="job">The threads to use.</param>
    /// <param name="watch">See <see cref="Projector"/>.</param>
    public static Sweep Along(Region region, int[] axes, Job job, Func<Polynomial, Polynomial>? watch = null) =>
        OfNormal(region.Normalise(), axes, job, watch);

    /// <summary>A polynomial in the user's coordinates, written in the sweep's.</summary>
    public Polynomial FromUser(Polynomial p) => p.Rename(AxisChoice.Images(Axes));

    private static Sweep OfNormal(Region normal, int[] axes, Job job, Func<Polynomial, Polynomial>? watch = null)
    {
        // Normalising may leave coefficients in a smaller field than it factored over; irreducible factors stay so there.
        var field = Polynomial.CommonField(normal.Surfaces);
        var region = AxisChoice.Permute(normal, axes);
        var box = Enclosing.Enclose(normal, field, job)?.Permute(axes);
        var pruned = IsWorthPruning(region);
        box = pruned && box is not null ? Shrinking.Shrink(region, box, job) : box;
        if (box is null)
        {
            return new Sweep(axes, region, field, new Box([0, 0, 0], [0, 0, 0]), []);
        }

        var tree = pruned ? new BoxTree(region, box, job) : null;
        var projector = new Projector(field, watch);
        var patches = job.Map(
            "Decomposing",
            [.. Enumerable.Range(0, region.Surfaces.Count)],
            (int surface) => FaceSweep.Patches(region, new Neighbourhood(region, surface, tree), projector, job));
        return new Sweep(axes, region, field, box, [.. patches.SelectMany(face => face)]);
    }

    /// <summary>
    /// Unpruned, each face has as many critical heights as its curves have crossings, which by Bézout's theorem is about the
    /// square of their degrees together. A tree costs some milliseconds.
    /// </summary>
    private static bool IsWorthPruning(Region region)
    {
        const int WorkOfATree = 1000;
        var upright = region.Surfaces.Where(surface => surface.Degree(Axis.Y) == 0).Sum(surface => (double)surface.TotalDegree);
        double[] faces = [.. region.Surfaces.Where(surface => surface.Degree(Axis.Y) > 0).Select(surface => (double)surface.TotalDegree)];
        var degrees = faces.Sum();
        return region.Surfaces.Count > 1 && faces.Sum(degree => Math.Pow(upright + (degree * (degrees - 1)), 2)) > WorkOfATree;
    }
}
