using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

internal static class Probe
{
    /// <summary>How many lines are tried in each direction to show that a region is unbounded.</summary>
    private const int Rays = 16;

    /// <summary>The inverse powers of the root of x⁴ = x + 1, whose multiples fill the unit cube evenly.</summary>
    private static readonly double[] Strides = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

    private static readonly Interval FarEnd = new(1e60, double.PositiveInfinity);

    /// <summary>Whether the far end of some line along an axis lies inside. Most unbounded cells are settled so, with no sweep.</summary>
    public static bool HoldsRay(SurfaceTable table, Shape shape) => Points(shape.Bounds, 6 * Rays).Index()
        .Any(ray => table.Restrict(shape.Formula, ray.Item.With(ray.Index % 3, ray.Index % 2 == 0 ? FarEnd : -FarEnd)) == Formula.True);

    /// <summary>Points spread over a box, or over a unit length of each side that is infinite.</summary>
    public static IEnumerable<Bounds> Points(Bounds box, int count) => Enumerable.Range(1, count)
        .Select(step => Bounds.Of(axis => box[axis].Middle + (((step * Strides[axis] % 1) - 0.5) * (box[axis].IsFinite ? box[axis].Width : 1))));
}
