using Steinmetz.Algebra;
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
        var scale = Log2Scale(region);
        bool IsClear(long log2Reach, bool atInfinity)
        {
            var verdicts = from axis in Enumerable.Range(0, 3)
                           from side in (int[])[1, -1]
                           select new Pyramid(region, 2 - axis, side, log2Reach, atInfinity).IsEmpty(job);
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
    private static long Log2Scale(Region region)
    {
        var scale = double.NegativeInfinity;
        foreach (var surface in region.Surfaces)
        {
            var terms = surface.BallTerms(64).Select(term => (Size: term.Coefficient.Log2Size, Lack: surface.TotalDegree - DegreeOf(term.Exponents))).ToList();
            var top = terms.Where(term => term.Lack == 0).Max(term => term.Size);
            scale = terms.Where(term => term.Lack > 0).Select(term => (term.Size - top) / term.Lack).Append(scale).Max();
        }

        return double.IsFinite(scale) ? (long)Math.Ceiling(scale - 0.01) : 0;
    }

    private static int DegreeOf(int[] exponents) => exponents[Axis.X] + exponents[Axis.Y] + exponents[Axis.Z];

    private sealed class Pyramid(Region region, int axis, int side, long log2Reach, bool atInfinity)
    {
        private readonly RangePolynomial?[] surfaces = new RangePolynomial?[region.Surfaces.Count];

        public bool IsEmpty(Job job)
        {
            var whole = Cell.Whole;
            whole.Centre[axis] = whole.Radius[axis] = atInfinity ? 0 : 0.5;
            var pending = new Queue<(Cell Cell, Formula Formula)>([(whole, region.Formula)]);
            for (var budget = CellsPerPyramid; pending.TryDequeue(out var next); budget--)
            {
                job.ThrowIfCancelled();
                var formula = next.Formula.Given(number => (surfaces[number] ??= Homogenise(region.Surfaces[number])).Sign(next.Cell));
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

        private RangePolynomial Homogenise(Polynomial surface)
        {
            var terms = new List<(Ball, int[])>();
            foreach (var (coefficient, exponents) in surface.BallTerms(64))
            {
                int[] mapped = [.. exponents];
                mapped[axis] = surface.TotalDegree - DegreeOf(exponents);
                if (mapped[axis] == 0 || !atInfinity)
                {
                    var signed = side < 0 && exponents[axis] % 2 == 1 ? -coefficient : coefficient;
                    terms.Add((signed.Scale(-log2Reach * mapped[axis]), mapped));
                }
            }

            return new RangePolynomial(terms);
        }
    }
}
