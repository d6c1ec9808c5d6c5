using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

/// <summary>A stretch of one sheet, in one slice, that lies on the solid's boundary. A null side is at infinity.</summary>
internal sealed record Arc(Branch? Left, Branch? Right, Branch Sheet, int Outward, Rational X, Ball Y, Rational Z)
{
    /// <summary>log₂ of its rough width along x.</summary>
    public double Log2Width { get; init; }
}

/// <summary>
/// Reads the arcs of one face at a rational height that is not critical. There all roots are simple and all signs that
/// matter are not zero, so doubles or else balls settle them; if they do not, another height is read at a higher precision.
/// </summary>
internal sealed class SliceReader(Region region, FaceProjection projection, Neighbourhood neighbourhood, Job job)
{
    private const int FirstBits = 128;
    private const int MostAttempts = 16;

    /// <summary>An arc's y is known to so many bits of its width, so that it can be found again from its sample.</summary>
    private const int SampleBits = 8;

    private readonly Dictionary<(Polynomial, int), BallRows> approximations = [];
    private Polynomial[]? column;

    private Face Face => projection.Face;

    /// <param name="heightFor">Gives a height in the slab for each attempt.</param>
    /// <param name="toInfinity">Whether to look beyond the outermost curves, where a bounded solid has nothing.</param>
    public List<Arc> Read(Func<int, Rational> heightFor, bool toInfinity)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            job.ThrowIfCancelled();
            var z = heightFor(attempt);
            var height = Ball.From(z, FirstBits << attempt);
            var slice = new Slice(z, neighbourhood.Locate(Axis.Z, height), attempt);
            if (!neighbourhood.CanMeet(Face.Number, Face.Number, slice.Heights))
            {
                return [];
            }

            var arcs = attempt == 0 && !toInfinity ? TryRead(new SliceInDoubles(Face.Surface, Interval.From(height)), slice, null) : null;
            if (arcs is null)
            {
                var balls = new SliceInArb(column ??= Face.Surface.Coefficients(Axis.Y), height, approximations);
                arcs = TryRead<Ball>(balls, slice, toInfinity ? (cut, side) => balls.Beyond(cut?.X, side, slice.Attempt) : null);
            }

            if (arcs is not null)
            {
                return arcs;
            }
        }

        throw Invariant.Broken("a slice between critical heights can be read");
    }

    /// <summary>Joins an arc to the one that ends where it begins, unless the cut between them is a silhouette, which renumbers the sheets.</summary>
    private static bool TryJoin(List<Arc> arcs, Branch left, Branch? right, Branch sheet, int outward, double log2Width)
    {
        for (var index = arcs.Count - 1; index >= 0; index--)
        {
            if (arcs[index] is var arc && ReferenceEquals(arc.Right, left) && arc.Sheet == sheet && arc.Outward == outward)
            {
                var log2Both = Math.Max(arc.Log2Width, log2Width) + Math.Log2(1 + double.Exp2(-Math.Abs(arc.Log2Width - log2Width)));
                arcs[index] = arc with { Right = right, Log2Width = log2Both };
                return true;
            }
        }

        return false;
    }

    /// <param name="numbers">The arithmetic.</param>
    /// <param name="slice">The slice.</param>
    /// <param name="beyond">Gives a point past the outermost cut on one side; null if nothing is looked for there.</param>
    private List<Arc>? TryRead<T>(ISliceArithmetic<T> numbers, Slice slice, Func<Cut<T>?, int, T>? beyond)
    {
        if (FindCuts(numbers, slice) is not { } cuts)
        {
            return null;
        }

        var arcs = new List<Arc>();
        for (int gap = beyond is null ? 1 : 0, last = cuts.Count - gap; gap <= last; gap++)
        {
            job.ThrowIfCancelled();
            var (left, right) = (gap > 0 ? cuts[gap - 1] : null, gap < cuts.Count ? cuts[gap] : null);

            // Finding a point between two cuts also shows that they are in order.
            var sample = left is null || right is null
                ? (beyond!(left ?? right, left is null ? -1 : 1), double.PositiveInfinity)
                : numbers.Between(left.X, right.X, slice.Attempt);
            if (sample is not { } inside || !TryReadGap(numbers, slice, left, right, inside, arcs))
            {
                return null;
            }
        }

        return arcs;
    }

    /// <summary>Adds the arcs between two neighbouring cuts.</summary>
    private bool TryReadGap<T>(ISliceArithmetic<T> numbers, Slice slice, Cut<T>? left, Cut<T>? right, (T X, double Log2Width) sample, List<Arc> arcs)
    {
        var (x, log2Width) = sample;
        if (numbers.Sheets(x) is not var (sheets, leadingSign))
        {
            return false;
        }

        for (var index = 0; index < sheets.Count; index++)
        {
            if (Outward(numbers, slice, x, sheets[index], (sheets.Count - index) % 2 == 1 ? leadingSign : -leadingSign) is not { } outward)
            {
                return false;
            }

            var sheet = outward == 0 ? null : new Branch(Face.Surface, index, sheets.Count);
            if (sheet is null || (left is { Curve.IsSilhouette: false } && TryJoin(arcs, left.Branch, right?.Branch, sheet, outward, log2Width)))
            {
                continue;
            }

            var y = numbers.ToBall(sheets[index]);
            if (!(y.Log2Radius < log2Width - SampleBits))
            {
                return false;
            }

            arcs.Add(new Arc(left?.Branch, right?.Branch, sheet, outward, numbers.ToBall(x).Midpoint, y, slice.Z) { Log2Width = log2Width });
        }

        return true;
    }

    private List<Cut<T>>? FindCuts<T>(ISliceArithmetic<T> numbers, Slice slice)
    {
        var cuts = new List<Cut<T>>();
        foreach (var curve in Face.Curves)
        {
            if (!curve.IsSilhouette && !neighbourhood.CanMeetAny(curve.Neighbours, slice.Heights, null))
            {
                continue;
            }

            if (numbers.Cuts(curve.Polynomial) is not { } roots)
            {
                return null;
            }

            for (var index = 0; index < roots.Count; index++)
            {
                if (curve.IsSilhouette || neighbourhood.CanMeetAny(curve.Neighbours, slice.Heights, numbers.Locate(neighbourhood, Axis.X, roots[index])))
                {
                    cuts.Add(new Cut<T>(curve, new Branch(curve.Polynomial, index, roots.Count), roots[index]));
                }
            }
        }

        cuts.Sort((first, second) => numbers.CompareMidpoints(first.X, second.X));
        return cuts;
    }

    /// <summary>1 if the solid is just below the point and not just above, −1 for the reverse, 0 if both sides agree, null if unsure.</summary>
    private int? Outward<T>(ISliceArithmetic<T> numbers, Slice slice, T x, T y, int signAbove)
    {
        var rest = neighbourhood.FormulaNear([numbers.Locate(neighbourhood, Axis.X, x), numbers.Locate(neighbourhood, Axis.Y, y), slice.Heights])
            .Given(number => number == Face.Number ? 0 : numbers.Sign(region.Surfaces[number], x, y));
        return rest == Formula.True || rest == Formula.False ? 0 : Inside(rest, -signAbove) - Inside(rest, signAbove);
    }

    private int? Inside(Formula rest, int sign) => rest.Given(number => number == Face.Number ? sign : 0) switch
    {
        var truth when truth == Formula.True => 1,
        var truth when truth == Formula.False => 0,
        _ => null,
    };

    private sealed record Slice(Rational Z, (double Low, double High) Heights, int Attempt);

    private sealed record Cut<T>(Curve Curve, Branch Branch, T X);
}
