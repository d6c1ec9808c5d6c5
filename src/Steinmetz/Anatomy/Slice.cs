using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.RootFinding;
using Steinmetz.Sweeping;

namespace Steinmetz.Anatomy;

/// <summary>
/// The patches at one height, which may be critical. Branches are numbered only where their roots are simple, so the limit
/// of one is found by reading it very close by and taking the root here that is clearly the nearest.
/// </summary>
/// <param name="z">The height.</param>
/// <param name="room">A distance within which there is no other critical height.</param>
internal sealed class Slice(Ball z, Ball room)
{
    /// <summary>The first reading is this many powers of two closer than the room allows; each further one doubles that.</summary>
    private const int Log2Closeness = 40;
    private const int MostReadings = 3;
    private const int Log2Clearly = 6;

    private readonly Dictionary<Polynomial, List<(Ball Value, int Order)>> roots = [];
    private readonly Dictionary<Polynomial, List<Ball>> simpleRoots = [];
    private readonly Dictionary<(int, int), Slice> neighbours = [];

    public Ball Z => z;

    /// <summary>A slice just above this one for side 1, just below for −1, and this one for 0.</summary>
    public Slice Beside(int side, int reading = 0)
    {
        if (side != 0 && !neighbours.ContainsKey((side, reading)))
        {
            var step = room.Scale(-(Log2Closeness << reading));
            neighbours[(side, reading)] = new Slice((z + (side * step)).Centre(), step);
        }

        return side == 0 ? this : neighbours[(side, reading)];
    }

    /// <summary>The distinct x at which a curve meets the slice.</summary>
    public List<(Ball Value, int Order)> Roots(Polynomial curve) =>
        roots.TryGetValue(curve, out var known) ? known : roots[curve] = DistinctRoots(Balls.Restrict(curve, Axis.X, [z, z, z], z.Bits));

    /// <summary>The distinct y at which a surface lies over x.</summary>
    public List<(Ball Value, int Order)> Roots(Polynomial surface, Ball x) => DistinctRoots(Balls.Restrict(surface, Axis.Y, [x, z, z], z.Bits));

    /// <summary>The limit of a side's x, coming from above (1) or below (−1), or its value (0) if the slice cuts its patch.</summary>
    public Ball X(Branch side, int from) => from == 0 ? Value(side) : Snap(Roots(side.Polynomial), reading => Beside(from, reading).Value(side));

    /// <summary>The point of a patch's closure over an x between its sides, with <paramref name="from"/> as for <see cref="X"/>.</summary>
    public Ball[] Point(Patch patch, Ball x, int from) =>
        [x, Snap(Roots(patch.Sheet.Polynomial, x), reading => Beside(from, reading).SheetNear(patch, x, reading)), z];

    /// <summary>The point of a patch's sheet over x, once x is moved strictly between the sides if it is not there.</summary>
    public Ball[] Inside(Patch patch, Ball x, int reading = 0)
    {
        var (left, right) = (Value(patch.Left), Value(patch.Right));
        var margin = (right - left).Scale(-(Log2Closeness << reading));
        var (low, high) = (left + margin, right - margin);
        UnclearViewException.Unless(margin.AccurateBits > Log2Closeness << (reading + 1), "a patch's sides are far apart for the precision");
        var inside = (x.CompareMidpoint(low) < 0 ? low : x.CompareMidpoint(high) > 0 ? high : x).Centre();
        return [inside, SimpleRoots(patch.Sheet, Axis.Y, [inside, z, z])[patch.Sheet.Index], z];
    }

    private static List<(Ball Value, int Order)> DistinctRoots(BallPolynomial p)
    {
        UnclearViewException.Unless(p.Degree >= 0 && MultipleRoots.SignOf(p[p.Degree]) != 0, "no branch runs to infinity");
        var found = MultipleRoots.Find([.. Enumerable.Range(0, p.Degree + 1).Select(power => p[power])], p.Bits);
        UnclearViewException.Unless(found.TrueForAll(root => root.Value.IsFinite), "a simple root has a slope");
        return found;
    }

    private static Ball Snap(List<(Ball Value, int Order)> candidates, Func<int, Ball> read)
    {
        for (var reading = 0; reading < MostReadings && candidates.Count > 0; reading++)
        {
            if (candidates is [var only])
            {
                return only.Value;
            }

            var near = read(reading);
            var ranked = candidates.Select(root => (root.Value, Distance: (root.Value - near).Log2Size)).OrderBy(root => root.Distance).ToList();
            if (ranked[0].Distance < ranked[1].Distance - Log2Clearly)
            {
                return ranked[0].Value;
            }
        }

        throw new UnclearViewException("a branch has a limit");
    }

    private Ball SheetNear(Patch patch, Ball x, int reading) => Inside(patch, x, reading)[Axis.Y];

    private Ball Value(Branch side) =>
        (simpleRoots.TryGetValue(side.Polynomial, out var known) ? known : simpleRoots[side.Polynomial] = SimpleRoots(side, Axis.X, [z, z, z]))[side.Index];

    private List<Ball> SimpleRoots(Branch branch, int variable, Ball[] point) =>
        RealRoots.Find(Balls.Restrict(branch.Polynomial, variable, point, z.Bits)) is { } found && found.Count == branch.Count
            ? found
            : throw new UnclearViewException("a branch keeps its number inside a patch");
}
