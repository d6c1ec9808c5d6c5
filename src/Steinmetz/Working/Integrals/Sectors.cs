using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>What <see cref="Strips"/> does, in polar coordinates. A ray's slope z/x takes the place of the height.</summary>
internal static class Sectors
{
    /// <summary>Angles that are multiples of π over this are written as such.</summary>
    private const int FinestPart = 120;

    /// <summary>Pieces with the angle outside and the radius next, of a bounded set whose boundary lies on the curves.</summary>
    public static List<Piece> Cut(IReadOnlyList<Polynomial> curves, Func<SamplePoint, List<Piece?>?> inside, LimitBook limits, Projector projector, Job job)
    {
        Polynomial[] bySlope = [.. curves.Select(BySlope)];
        return Around(curves, projector, job, (side, slope, attempt, bits) =>
        {
            // The place on the ray is |x|.
            var length = Ball.From(1 + (slope * slope), bits).Sqrt();
            var (dx, dz) = (Ball.From(side, bits), Ball.From(side * slope, bits));
            SamplePoint At(Ball place) => new([place * dx, 0, place * dz, place * length, dx / length, dz / length]);
            Limit LimitAt(Line.Crossing end) => end.Place.IsZero
                ? Form.Zero
                : limits.Find(curves[end.Number], Polar.Radius, end.Index, end.Place * length, At(end.Place));

            var crossings = Line.Crossings(bySlope.Select(curve =>
                (curve.At(Axis.Z, slope).Substitute(Axis.X, side * Polynomial.X).ToBalls(Axis.X, bits), curve.Degree(Axis.X))));
            return crossings is null || crossings.Exists(crossing => crossing.Place.Sign == 0) ? null : Strips.ReadLine(
                [new(0, 0, Ball.From(0, bits)), .. crossings.Where(crossing => crossing.Place.Sign > 0)],
                attempt,
                place => inside(At(Ball.From(place, bits))),
                LimitAt);
        });
    }

    /// <summary>Reads one ray between each two critical angles of the curves, and merges the sectors.</summary>
    /// <param name="curves">Distinct and irreducible.</param>
    /// <param name="projector">For the eliminations.</param>
    /// <param name="job">For cancellation.</param>
    /// <param name="readRay">Takes the sign of x, the slope, the attempt and the precision; gives null if another ray should be tried.</param>
    public static List<Piece> Around(IReadOnlyList<Polynomial> curves, Projector projector, Job job, Func<int, Rational, int, int, List<Piece>?> readRay)
    {
        Polynomial[] bySlope = [.. curves.Select(BySlope)];
        var throughPole = bySlope.SelectMany(curve => projector.Heights(curve.Coefficient(Axis.X, 0))).SelectMany(projector.Roots);
        var zero = RealAlgebraic.From(0);
        List<RealAlgebraic> slopes = [.. Strips.CriticalHeights(bySlope, projector, job).Concat(throughPole).Append(zero).Distinct().Order()];
        var level = slopes.IndexOf(zero);

        // In each quadrant the slope rises with the angle. A null slope is vertical.
        var sectors = new List<(Func<Limit>, Func<Limit>, IEnumerable<Piece?>)>();
        for (var quadrant = 0; quadrant < 4; quadrant++)
        {
            RealAlgebraic?[] ends = quadrant % 2 == 0 ? [.. slopes[level..], null] : [null, .. slopes[..(level + 1)]];
            var (side, halfTurns, vertical) = (quadrant is 0 or 3 ? 1 : -1, (quadrant + 1) / 2, new Rational(quadrant < 2 ? 1 : 3, 2));
            Limit AngleOf(RealAlgebraic? slope) => slope is null ? vertical * Form.Pi : (halfTurns * Form.Pi) + Arctangent(slope);
            foreach (var (low, high) in ends.Zip(ends.Skip(1)))
            {
                sectors.Add((() => AngleOf(low), () => AngleOf(high), Strips.Retry(job, (attempt, bits) => readRay(side, Between(low, high, attempt), attempt, bits))));
            }
        }

        return JoinAcrossZero(Piece.Merge(sectors));
    }

    private static bool IsFullTurn(Piece piece) => piece.Low == Form.Zero && piece.High == 2 * Form.Pi;

    private static Polynomial BySlope(Polynomial curve) => Polar.WithoutPowerOf(Axis.X, curve.Substitute(Axis.Z, Polynomial.Z * Polynomial.X));

    private static Rational Between(RealAlgebraic? low, RealAlgebraic? high, int attempt) => low is not null && high is not null
        ? Samples.Between(low, high, attempt)
        : Samples.Beyond((low ?? high)!.Rough, low is null ? -1 : 1, 0, attempt);

    private static Form Arctangent(RealAlgebraic slope)
    {
        var parts = slope.Rough.Atan().ToDouble() / Math.PI * FinestPart;
        var nearest = (int)Math.Round(parts);
        var isPartOfPi = Math.Abs(parts - nearest) < 1e-9 && 2 * Math.Abs(nearest) < FinestPart
            && slope.ToAlgebraic().Equals(Algebraic.CosPi((FinestPart / 2) - nearest, FinestPart) / Algebraic.CosPi(Math.Abs(nearest), FinestPart));
        return isPartOfPi ? new Rational(nearest, FinestPart) * Form.Pi
            : parts < 0 ? -Form.Apply(Function.Atan, -Spelling.Of(slope))
            : Form.Apply(Function.Atan, Spelling.Of(slope));
    }

    private static List<Piece> JoinAcrossZero(List<Piece> pieces)
    {
        foreach (var last in pieces.Where(piece => piece.High == 2 * Form.Pi && !IsFullTurn(piece)).ToList())
        {
            if (pieces.FindIndex(piece => piece.Low == Form.Zero && piece.Inner == last.Inner) is >= 0 and var first)
            {
                pieces[first] = pieces[first] with { Low = last.Low.Formula! - (2 * Form.Pi) };
                pieces.Remove(last);
            }
        }

        return pieces;
    }
}
