using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

/// <summary>A stretch of one sheet, in one slice, that lies on the solid's boundary. A null side is at infinity.</summary>
internal sealed record Arc(Branch? Left, Branch? Right, Branch Sheet, int Outward, Rational X, Ball Y, Rational Z);

/// <summary>
/// Reads the arcs of one face at a rational height that is not critical. There all roots are simple and all signs that
/// matter are not zero, so balls settle them; if they do not, another height is read at a higher precision.
/// </summary>
internal sealed class SliceReader(Region region, FaceProjection projection, Neighbourhood neighbourhood, Job job)
{
    private const int FirstBits = 128;
    private const int MostAttempts = 16;

    private readonly Dictionary<(Polynomial, int), BallRows> approximations = [];
    private readonly Polynomial[] columnCoefficients = projection.Face.Surface.Coefficients(Axis.Y);

    private Face Face => projection.Face;

    /// <param name="heightFor">Gives a height in the slab for each attempt.</param>
    /// <param name="toInfinity">Whether to look beyond the outermost curves, where a bounded solid has nothing.</param>
    public List<Arc> Read(Func<int, Rational> heightFor, bool toInfinity)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            job.ThrowIfCancelled();
            if (TryRead(heightFor(attempt), toInfinity, attempt) is { } arcs)
            {
                return arcs;
            }
        }

        throw Invariant.Broken("a slice between critical heights can be read");
    }

    private List<Arc>? TryRead(Rational z, bool toInfinity, int attempt)
    {
        var bits = FirstBits << attempt;
        var height = Ball.From(z, bits);
        if (!neighbourhood.CanMeet(Face.Number, Face.Number, height))
        {
            return [];
        }

        if (FindCuts(height) is not { } cuts)
        {
            return null;
        }

        BallPolynomial[] coefficients = [.. columnCoefficients.Select(c => AtHeight(c, height))];
        var arcs = new List<Arc>();
        for (int gap = toInfinity ? 0 : 1, last = toInfinity ? cuts.Count : cuts.Count - 1; gap <= last; gap++)
        {
            job.ThrowIfCancelled();
            var (left, right) = (cuts.ElementAtOrDefault(gap - 1), cuts.ElementAtOrDefault(gap));
            var abscissa = left is null || right is null
                ? Ball.From(Samples.Beyond((left ?? right)?.X ?? 0, left is null ? -1 : 1, 0, attempt), bits)
                : Samples.TryBetween(left.X, right.X, attempt);
            if (abscissa is null)
            {
                return null;
            }

            var column = new BallPolynomial([.. coefficients.Select(c => c.At(abscissa))], bits);
            if (column.Degree != Face.Surface.Degree(Axis.Y) || RealRoots.Find(column) is not { } sheets)
            {
                return null;
            }

            foreach (var (index, y) in sheets.Index())
            {
                var signAbove = column[column.Degree].Sign * ((sheets.Count - index) % 2 == 1 ? 1 : -1);
                if (Outward([abscissa, y, height], signAbove) is not { } outward)
                {
                    return null;
                }

                if (outward != 0)
                {
                    Add(arcs, new Arc(left?.Branch, right?.Branch, new Branch(Face.Surface, index, sheets.Count), outward, abscissa.Midpoint, y, z), left);
                }
            }
        }

        return arcs;
    }

    /// <summary>Joins an arc to the one that ends where it begins, unless the cut between them is a silhouette, which renumbers the sheets.</summary>
    private static void Add(List<Arc> arcs, Arc arc, Cut? start)
    {
        var previous = start is { Curve.IsSilhouette: false }
            ? arcs.FindLastIndex(other => other.Right == arc.Left && other.Sheet == arc.Sheet && other.Outward == arc.Outward)
            : -1;
        if (previous < 0)
        {
            arcs.Add(arc);
        }
        else
        {
            arcs[previous] = arcs[previous] with { Right = arc.Right };
        }
    }

    private BallPolynomial AtHeight(Polynomial p, Ball height)
    {
        if (!approximations.TryGetValue((p, height.Bits), out var rows))
        {
            approximations[(p, height.Bits)] = rows = new BallRows(p, height.Bits);
        }

        return rows.At(height);
    }

    private List<Cut>? FindCuts(Ball height)
    {
        var cuts = new List<Cut>();
        foreach (var curve in Face.Curves.Where(curve => projection.Owners(curve).Any(owner => neighbourhood.CanMeet(owner, owner, height))))
        {
            var row = AtHeight(curve.Polynomial, height);
            if (row.Degree != curve.Polynomial.Degree(Axis.X) || RealRoots.Find(row) is not { } roots)
            {
                return null;
            }

            cuts.AddRange(roots.Select((x, index) => new Cut(curve, new Branch(curve.Polynomial, index, roots.Count), x))
                .Where(cut => curve.IsSilhouette || curve.Neighbours.Any(other => neighbourhood.CanMeetOver(other, cut.X, height))));
        }

        cuts.Sort((first, second) => first.X.CompareMidpoint(second.X));
        return RealRoots.AreAscending([.. cuts.Select(cut => cut.X)]) ? cuts : null;
    }

    /// <summary>1 if the solid is just below the point and not just above, −1 for the reverse, 0 if both sides agree, null if unsure.</summary>
    private int? Outward(Ball[] point, int signAbove)
    {
        var rest = neighbourhood.FormulaNear(point).Given(number => number == Face.Number ? 0 : region.Surfaces[number].Evaluate(point).Sign);
        int? Inside(int sign) => rest.Given(number => number == Face.Number ? sign : 0) switch
        {
            var truth when truth == Formula.True => 1,
            var truth when truth == Formula.False => 0,
            _ => null,
        };

        return Inside(-signAbove) - Inside(signAbove);
    }

    private sealed record Cut(Curve Curve, Branch Branch, Ball X);
}
