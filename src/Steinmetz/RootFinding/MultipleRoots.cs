using Steinmetz.Flint;

namespace Steinmetz.RootFinding;

/// <summary>
/// All real roots with their multiplicities, found between the roots of the derivative. A root of multiplicity m is a simple
/// root of the (m − 1)-th derivative, so it comes out as tight as any other. A value that is not clear of zero counts as zero.
/// </summary>
internal static class MultipleRoots
{
    /// <summary>The sign of a number, or 0 if it is not far clear of zero. Radii of roots are estimates, hence the margin.</summary>
    public static int SignOf(Ball value) => value.AccurateBits < 16 ? 0 : value.Sign;

    /// <summary>Ascending. Leading coefficients that may be zero are dropped.</summary>
    public static List<(Ball Value, int Multiplicity)> Find(IReadOnlyList<Ball> coefficients, int bits)
    {
        var degree = coefficients.Count - 1;
        while (degree > 0 && SignOf(coefficients[degree]) == 0)
        {
            degree--;
        }

        return degree switch
        {
            0 => [],
            1 => [(-coefficients[0] / coefficients[1], 1)],
            2 => OfQuadratic(coefficients[2], coefficients[1], coefficients[0]),
            _ => BetweenTurns([.. coefficients.Take(degree + 1)], bits),
        };
    }

    private static List<(Ball, int)> OfQuadratic(Ball a, Ball b, Ball c)
    {
        var middle = -(b / a).Scale(-1);
        var square = (middle * middle) - (c / a);
        var sign = SignOf(square);
        if (sign <= 0)
        {
            return sign < 0 ? [] : [(middle, 2)];
        }

        var half = square.Sqrt();
        return [(middle - half, 1), (middle + half, 1)];
    }

    private static List<(Ball, int)> BetweenTurns(Ball[] coefficients, int bits)
    {
        var p = new BallPolynomial(coefficients, bits);
        var derivative = p.Derivative();
        var degree = coefficients.Length - 1;
        var reach = Ball.From(1, bits).Scale((long)Math.Ceiling(Math.Max(p.Log2RootBound, -bits)) + 1);
        var seeds = new RoughRoots(coefficients);
        var roots = new List<(Ball, int)>();
        var (from, fromSign) = (-reach, coefficients[degree].Sign * (degree % 2 == 0 ? 1 : -1));
        foreach (var (turn, multiplicity) in Find([.. Enumerable.Range(0, degree).Select(power => derivative[power])], bits).Append((reach, 0)))
        {
            var sign = multiplicity == 0 ? coefficients[degree].Sign : SignOf(p.At(turn));
            if (sign == 0)
            {
                roots.Add((turn, multiplicity + 1));
            }
            else if (sign == -fromSign)
            {
                roots.Add((Solve(p, derivative, from.Centre(), turn.Centre(), fromSign, seeds.Between(from.ToDouble(), turn.ToDouble(), fromSign)), 1));
            }

            (from, fromSign) = (turn, sign);
        }

        return roots;
    }

    /// <summary>Newton's method, with bisection whenever it leaves the bracket or stalls.</summary>
    private static Ball Solve(BallPolynomial p, BallPolynomial derivative, Ball low, Ball high, int lowSign, double seed)
    {
        bool Inside(Ball x) => x.IsFinite && x.CompareMidpoint(low) > 0 && x.CompareMidpoint(high) < 0;

        // A root at zero has no relative precision to run out of, so it would be chased for ever.
        if (p[0].IsZero && low.Sign < 0 && high.Sign > 0)
        {
            return p[0];
        }

        var x = double.IsFinite(seed) ? Ball.FromDouble(seed, p.Bits) : low;
        var lastStep = double.PositiveInfinity;
        for (var count = 0; count < 4 * p.Bits; count++)
        {
            x = Inside(x) ? x : (low + high).Scale(-1).Centre();
            var value = p.At(x);
            var step = value / derivative.At(x);
            var size = step.Log2Size;
            if (value.Sign == 0 || size < x.Log2Size - p.Bits + 4)
            {
                return x.Widen(step.Scale(2));
            }

            (low, high) = value.Sign == lowSign ? (x, high) : (low, x);
            (x, lastStep) = size < lastStep - 0.9 ? ((x - step).Centre(), size) : (low, double.PositiveInfinity);
        }

        return Ball.Hull(low, high);
    }
}
