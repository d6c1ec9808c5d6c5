namespace Steinmetz.Boxes;

/// <summary>A positive multiple of a polynomial, in doubles, that proves signs on cells inside [−1, 1]³.</summary>
internal sealed class RangePolynomial
{
    /// <summary>Above this many Taylor coefficients, a finer cell is cheaper than the centred form.</summary>
    private const int LargestTaylorTable = 2200;

    private readonly Term[] terms;
    private readonly int[] lengths = new int[3];
    private readonly int totalDegree;
    private readonly double roundingFactor;

    /// <summary>Whether each variable is in one term only, so that the range taken term by term is already exact.</summary>
    private readonly bool isSeparable;

    /// <summary>Null above degree 2.</summary>
    private readonly CellQuadric? quadric;

    public RangePolynomial(ReadOnlySpan<Monomial> monomials)
    {
        var (scale, uses) = (long.MinValue, new int[3]);
        foreach (var monomial in monomials)
        {
            (scale, totalDegree) = (Math.Max(scale, monomial.Exponent), Math.Max(totalDegree, monomial.Degree));
            for (var axis = 0; axis < 3; axis++)
            {
                lengths[axis] = Math.Max(lengths[axis], monomial.Power(axis) + 1);
                uses[axis] += monomial.Power(axis) > 0 ? 1 : 0;
            }
        }

        (terms, isSeparable, quadric) = (new Term[monomials.Length], uses is [<= 1, <= 1, <= 1], totalDegree <= 2 ? new CellQuadric() : null);
        for (var index = 0; index < terms.Length; index++)
        {
            var (mantissa, exponent, x, y, z) = monomials[index];
            terms[index] = new Term(Math.ScaleB(mantissa, (int)Math.Max(exponent - scale, short.MinValue)), x, y, z);
            quadric?.Add(terms[index].Coefficient, x, y, z);
        }

        // Each result is a sum of products of the terms' parts, and no chain of operations is longer than this count,
        // so its rounding error is below count · 2^−53 · Σ |term|. The factor 8 covers the coefficients' own rounding.
        var count = (4.0 * lengths.Sum()) + Math.Max(terms.Length, Math.Min(TableSize, LargestTaylorTable)) + 4;
        roundingFactor = Math.ScaleB(count, -50);
    }

    private int TableSize => lengths[0] * lengths[1] * lengths[2];

    /// <summary>The sign that holds on the whole closed cell, or 0 if none could be shown.</summary>
    public int Sign(in Cell cell)
    {
        if (quadric is not null && SignOf(quadric.On(cell)) is var sign && (sign != 0 || !quadric.HasMixedTerms))
        {
            return sign;
        }

        var range = TermByTerm(cell);
        return SignOf(range) == 0 && quadric is null && !isSeparable && TableSize <= LargestTaylorTable ? SignOfExpansion(cell, range.Size) : SignOf(range);
    }

    private static void FillPowers(Span<(double Low, double High)> powers, double from, double to)
    {
        double low = 1, high = 1;
        for (var exponent = 0; exponent < powers.Length; exponent++, low *= from, high *= to)
        {
            var holdsMinimum = exponent > 0 && exponent % 2 == 0 && from < 0 && to > 0;
            powers[exponent] = (holdsMinimum ? 0 : double.MinNative(low, high), double.MaxNative(low, high));
        }
    }

    private static (double Low, double High) Times((double Low, double High) a, (double Low, double High) b)
    {
        var (p, q, r, s) = (a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High);
        return (double.MinNative(double.MinNative(p, q), double.MinNative(r, s)), double.MaxNative(double.MaxNative(p, q), double.MaxNative(r, s)));
    }

    private int SignOf((double Low, double High, double Size) range)
    {
        const double Underflow = 1e-290;
        var error = (range.Size * roundingFactor) + Underflow;
        return range.Low > error ? 1 : range.High < -error ? -1 : 0;
    }

    private int SignOfExpansion(in Cell cell, double size)
    {
        Span<double> table = stackalloc double[TableSize];
        Expand(cell, table);
        var (low, high) = RangeOfExpansion(table);
        return SignOf((low, high, size));
    }

    private (double Low, double High, double Size) TermByTerm(in Cell cell)
    {
        Span<(double Low, double High)> xs = stackalloc (double, double)[lengths[0]];
        Span<(double Low, double High)> ys = stackalloc (double, double)[lengths[1]];
        Span<(double Low, double High)> zs = stackalloc (double, double)[lengths[2]];
        FillPowers(xs, cell.Low(0), cell.High(0));
        FillPowers(ys, cell.Low(1), cell.High(1));
        FillPowers(zs, cell.Low(2), cell.High(2));
        double low = 0, high = 0, size = 0;
        foreach (var term in terms)
        {
            var monomial = Times(Times(xs[term.X], ys[term.Y]), zs[term.Z]);
            var (a, b) = (term.Coefficient * monomial.Low, term.Coefficient * monomial.High);
            low += double.MinNative(a, b);
            high += double.MaxNative(a, b);
            size += double.MaxNative(Math.Abs(a), Math.Abs(b));
        }

        return (low, high, size);
    }

    /// <summary>Fills a zeroed table with the coefficients of p(centre + radius · t).</summary>
    private void Expand(in Cell cell, Span<double> table)
    {
        foreach (var term in terms)
        {
            table[(((term.X * lengths[1]) + term.Y) * lengths[2]) + term.Z] = term.Coefficient;
        }

        ReadOnlySpan<int> strides = [lengths[1] * lengths[2], lengths[2], 1];
        for (var axis = 0; axis < 3; axis++)
        {
            // Shifting never raises the total degree, so most of the table stays zero and is skipped.
            var (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
            for (var i = 0; i < lengths[first]; i++)
            {
                for (var j = 0; j < lengths[second] && i + j < totalDegree; j++)
                {
                    var degree = Math.Min(lengths[axis] - 1, totalDegree - i - j);
                    ShiftLine(table[((i * strides[first]) + (j * strides[second]))..], strides[axis], degree, cell.Centre[axis], cell.Radius[axis]);
                }
            }
        }
    }

    private static void ShiftLine(Span<double> line, int stride, int degree, double centre, double radius)
    {
        for (var done = 0; done < degree; done++)
        {
            for (var at = (degree - 1) * stride; at >= done * stride; at -= stride)
            {
                line[at] += centre * line[at + stride];
            }
        }

        var power = radius;
        for (var k = 1; k <= degree; k++, power *= radius)
        {
            line[k * stride] *= power;
        }
    }

    private (double Low, double High) RangeOfExpansion(ReadOnlySpan<double> table)
    {
        var (low, high) = (table[0], table[0]);
        for (var x = 0; x < lengths[0]; x++)
        {
            for (var y = 0; y < lengths[1]; y++)
            {
                for (var z = x + y == 0 ? 1 : 0; z < lengths[2] && x + y + z <= totalDegree; z++)
                {
                    var (coefficient, isSquare) = (table[(((x * lengths[1]) + y) * lengths[2]) + z], ((x | y | z) & 1) == 0);
                    low += isSquare ? double.MinNative(coefficient, 0) : -Math.Abs(coefficient);
                    high += isSquare ? double.MaxNative(coefficient, 0) : Math.Abs(coefficient);
                }
            }
        }

        return (low, high);
    }

    private readonly record struct Term(double Coefficient, int X, int Y, int Z);
}
