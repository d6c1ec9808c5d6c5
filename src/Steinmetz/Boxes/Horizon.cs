using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Boxes;

/// <summary>
/// Looks at a region from infinity, with interval arithmetic. Outside a cube of half-width R, space is six pyramids. In each,
/// one coordinate is ±R/w and the others are R·u/w and R·v/w, with u and v in [−1, 1] and w in (0, 1]. There wᵈ·p is a
/// polynomial with the sign of p, and w = 0 is the plane at infinity.
/// </summary>
internal static class Horizon
{
    private const int CellsPerPyramid = 600;
    private const double SmallestCell = 1.0 / 512;

    /// <summary>A cube that holds the region, or null if intervals cannot tell.</summary>
    /// <exception cref="UnboundedRegionException">The region holds an open cone.</exception>
    public static Box? TryEnclose(Region region, Job job)
    {
        Monomial[][] surfaces = [.. region.Surfaces.Select(Monomial.Of)];
        var scale = Log2Scale(surfaces);
        bool IsClear(long log2Reach, bool atInfinity)
        {
            var verdicts = from axis in Enumerable.Range(0, 3)
                           from side in (int[])[1, -1]
                           select new Pyramid(region.Formula, surfaces, 2 - axis, side, log2Reach, atInfinity).IsEmpty(job);
            return atInfinity ? verdicts.ToList().All(empty => empty) : verdicts.All(empty => empty);
        }

        if (IsClear(scale, atInfinity: true))
        {
            foreach (var margin in (ReadOnlySpan<int>)[2, 5, 12, 40])
            {
                if (IsClear(scale + margin, atInfinity: false))
                {
                    var reach = Rational.One.Scale(scale + margin);
                    return new Box([-reach, -reach, -reach], [reach, reach, reach]);
                }
            }
        }

        return null;
    }

    /// <summary>log₂ of the distance beyond which every surface's terms of top degree outweigh its others.</summary>
    private static long Log2Scale(Monomial[][] surfaces)
    {
        var scale = double.NegativeInfinity;
        foreach (var terms in surfaces)
        {
            var degree = terms.Max(term => term.Degree);
            var top = terms.Where(term => term.Degree == degree).Max(term => term.Log2Size);
            scale = terms.Where(term => term.Degree < degree).Select(term => (term.Log2Size - top) / (degree - term.Degree)).Append(scale).Max();
        }

        return double.IsFinite(scale) ? (long)Math.Ceiling(scale - 0.01) : 0;
    }

    private sealed class Pyramid(Formula whole, Monomial[][] surfaces, int axis, int side, long log2Reach, bool atInfinity)
    {
        private readonly RangePolynomial?[] ranges = new RangePolynomial?[surfaces.Length];

        public bool IsEmpty(Job job)
        {
            var first = Cell.Whole;
            first.Centre[axis] = first.Radius[axis] = atInfinity ? 0 : 0.5;
            var pending = new Queue<(Cell Cell, Formula Formula)>([(first, whole)]);
            for (var budget = CellsPerPyramid; pending.TryDequeue(out var next); budget--)
            {
                job.ThrowIfCancelled();
                var formula = next.Formula.Given(number => (ranges[number] ??= Homogenise(surfaces[number])).Sign(next.Cell));
                if (formula == Formula.True && atInfinity)
                {
                    var centre = next.Cell.Centre;
                    throw new UnboundedRegionException([.. Enumerable.Range(0, 3).Select(k => k == axis ? side : centre[k])]);
                }

                if (formula != Formula.False)
                {
                    if (formula == Formula.True || budget <= 0 || next.Cell.Size < SmallestCell)
                    {
                        return false;
                    }

                    pending.Enqueue((next.Cell.Half(next.Cell.LongestAxis, 1), formula));
                    pending.Enqueue((next.Cell.Half(next.Cell.LongestAxis, -1), formula));
                }
            }

            return true;
        }

        private RangePolynomial Homogenise(Monomial[] surface)
        {
            var (terms, count, degree) = (new Monomial[surface.Length], 0, surface.Max(term => term.Degree));
            foreach (var term in surface)
            {
                var lack = degree - term.Degree;
                if (lack == 0 || !atInfinity)
                {
                    var sign = term.Power(axis) % 2 == 1 ? side : 1;
                    terms[count++] = term.WithPower(axis, lack) with { Mantissa = sign * term.Mantissa, Exponent = term.Exponent - (log2Reach * lack) };
                }
            }

            return new RangePolynomial(terms.AsSpan(0, count));
        }
    }
}
