using Steinmetz.Algebra;
using Steinmetz.Geometry;

namespace Steinmetz.Sweeping;

/// <summary>Chooses which of the user's axes play the sweep's x, y and z. Any order is correct; they differ in cost.</summary>
internal static class AxisChoice
{
    private static readonly int[][] Orders = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [2, 0, 1], [1, 2, 0], [2, 1, 0]];

    /// <summary>All six orders, cheapest first; among equals, those that keep the user's z.</summary>
    public static IEnumerable<int[]> Ranked(Region region) => Orders.OrderBy(axes => region.Surfaces.Sum(surface => Cost(surface, axes)));

    /// <summary>The region in coordinates whose k-th is the user's <c>axes[k]</c>.</summary>
    public static Region Permute(Region region, int[] axes)
    {
        var images = Images(axes);
        return region.Replace(surface =>
        {
            var renamed = surface.Rename(images);
            return Region.Xor(Region.Negative(renamed.Monic()), Region.Negative(renamed.LeadingConstant));
        });
    }

    /// <summary>The sweep's axis that stands for each of the user's.</summary>
    public static int[] Images(int[] axes) => [.. Enumerable.Range(0, 3).Select(user => Array.IndexOf(axes, user))];

    /// <summary>Whether every slice, the two variables varying, is a conic or a line. The area under those has a formula.</summary>
    public static bool HasConicSlices(Polynomial surface, int x, int y) =>
        surface.TotalDegree <= 2 || surface.Lifted.Terms.All(term => term.Exponents[x] + term.Exponents[y] <= 2);

    private static double Cost(Polynomial surface, int[] axes)
    {
        var (x, y) = (axes[Axis.X], axes[Axis.Y]);
        var degree = surface.Degree(y);
        if (degree == 0 || HasConicSlices(surface, x, y))
        {
            // Slices that are lines along x need no angle or logarithm.
            return degree * degree * (surface.Degree(x) == 0 ? 0.75 : 1);
        }

        if (degree == surface.Degree(x) && Revolution.Of(surface.Rename(Images(axes))) is not null)
        {
            return degree * degree;
        }

        // A polynomial in a power of y has far smaller eliminants and cheaper roots.
        var reduced = degree / surface.Stride(y);
        return (100.0 * degree * reduced * reduced) + (10.0 * surface.Degree(x) / Math.Max(1, surface.Stride(x)));
    }
}
