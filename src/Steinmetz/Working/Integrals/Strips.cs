using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>Cuts the plane of x and z along curves and critical heights, reads one point in each cell, and merges the cells.</summary>
internal static class Strips
{
    private const int MostAttempts = 10;

    /// <summary>The heights at which the curves are level, turn or cross.</summary>
    public static IEnumerable<RealAlgebraic> CriticalHeights(IReadOnlyList<Polynomial> curves, Projector projector, Job job)
    {
        var events = new HashSet<Polynomial>();
        foreach (var (index, curve) in curves.Index())
        {
            events.UnionWith(projector.Turns(curve));
            foreach (var earlier in curves.Take(index).Where(earlier => earlier.Degree(Axis.X) > 0 && curve.Degree(Axis.X) > 0))
            {
                job.ThrowIfCancelled();
                events.UnionWith(projector.Crossings(earlier, curve));
            }
        }

        return events.SelectMany(minimal =>
        {
            job.ThrowIfCancelled();
            return projector.Roots(minimal);
        });
    }

    /// <summary>Pieces with z outside and x next, of a bounded set whose boundary lies on the curves and at the heights.</summary>
    /// <param name="curves">Distinct and irreducible.</param>
    /// <param name="heights">All the critical heights from the set's bottom to its top.</param>
    /// <param name="inside">What lies over a point; null if another point should be tried.</param>
    /// <param name="limits">Writes the limits of x.</param>
    /// <param name="job">For cancellation.</param>
    public static List<Piece> Cut(
        IReadOnlyList<Polynomial> curves, IEnumerable<RealAlgebraic> heights, Func<SamplePoint, List<Piece?>?> inside, LimitBook limits, Job job)
    {
        Limit.Height[] levels = [.. heights.Distinct().Order().Select(height => new Limit.Height(height))];
        return Piece.Merge(levels.Zip(levels.Skip(1), (bottom, top) => Interval(bottom, top, Retry(job, (attempt, bits) =>
        {
            var z = Samples.Between(bottom.Value, top.Value, attempt);
            SamplePoint At(Ball x) => new([x, 0, Ball.From(z, bits)]);
            var crossings = Line.Crossings(curves.Select(curve => (curve.At(Axis.Z, z).ToBalls(Axis.X, bits), curve.Degree(Axis.X))));
            return crossings is null ? null : ReadLine(
                crossings, attempt, x => inside(At(Ball.From(x, bits))), end => limits.Find(curves[end.Number], Axis.X, end.Index, end.Place, At(end.Place)));
        }))));
    }

    public static (Func<Limit>, Func<Limit>, IEnumerable<Piece?>) Interval(Limit low, Limit high, IEnumerable<Piece?> inside) => (() => low, () => high, inside);

    /// <summary>Tries further samples, at higher precisions, until one can be read.</summary>
    public static List<Piece> Retry(Job job, Func<int, int, List<Piece>?> read)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            job.ThrowIfCancelled();

            // Later samples have more binary places, and so are less likely to be special.
            if (read(attempt + 4, 256 << attempt) is { } pieces)
            {
                return pieces;
            }
        }

        throw Invariant.Broken("a line between critical heights can be read");
    }

    /// <summary>The pieces between consecutive crossings of one line, or null if a sample was unlucky.</summary>
    public static List<Piece>? ReadLine(List<Line.Crossing> crossings, int attempt, Func<Rational, List<Piece?>?> inside, Func<Line.Crossing, Limit> limitAt)
    {
        var gaps = new List<(Func<Limit>, Func<Limit>, IEnumerable<Piece?>)>();
        foreach (var (low, high) in crossings.Zip(crossings.Skip(1)))
        {
            // The line's own attempt would put the point on a diagonal of the cell, every time.
            if (inside(Samples.Between(low.Place, high.Place, (2 * attempt) + 1)) is not { } inner)
            {
                return null;
            }

            gaps.Add((() => limitAt(low), () => limitAt(high), inner));
        }

        return Piece.Merge(gaps);
    }
}
