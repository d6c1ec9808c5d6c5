using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>
/// Real roots that may be repeated. A root of order m is a simple root of the (m − 1)-th derivative and is found there, so
/// it keeps the full precision. A critical value whose ball holds zero is taken to be zero.
/// </summary>
internal static class RepeatedRoots
{
    /// <summary>The distinct real roots, ascending.</summary>
    public static List<(Ball Value, int Order)> Find(BallPolynomial p)
    {
        UnclearViewException.Unless(p.Degree >= 0 && p[p.Degree].Sign != 0, "no branch runs to infinity");
        if (p.Degree <= 2 && RealRoots.Find(p) is { } simple)
        {
            return [.. simple.Select(root => (root, 1))];
        }

        var derivative = p.Derivative();
        var reach = Ball.From(1, p.Bits).Scale((long)Math.Ceiling(Math.Max(p.Log2RootBound, -p.Bits)) + 1);
        var roots = new List<(Ball, int)>();
        var (low, lowSign) = (-reach, p.Degree % 2 == 0 ? p[p.Degree].Sign : -p[p.Degree].Sign);
        foreach (var (critical, order) in Find(derivative).Append((reach, 0)))
        {
            var sign = order == 0 ? p[p.Degree].Sign : p.At(critical).Sign;
            if (sign == 0)
            {
                roots.Add((critical, order + 1));
            }
            else if (sign == -lowSign)
            {
                roots.Add((Between(p, derivative, low, critical.Centre(), lowSign), 1));
            }

            (low, lowSign) = (critical.Centre(), sign);
        }

        return roots;
    }

    /// <summary>The root of a polynomial that is monotonic between two points: Newton's method, with bisection when that stalls.</summary>
    private static Ball Between(BallPolynomial p, BallPolynomial derivative, Ball low, Ball high, int lowSign)
    {
        var x = low.Sign < 0 && high.Sign > 0 ? Ball.From(0, p.Bits) : (low + high).Scale(-1).Centre();
        var lastStep = double.PositiveInfinity;
        for (var round = 0; round < 4 * p.Bits; round++)
        {
            var value = p.At(x);
            var step = value / derivative.At(x);
            if (value.Sign == 0 || step.Log2Size < x.Log2Size - p.Bits + 4)
            {
                UnclearViewException.Unless(step.IsFinite, "a simple root has a slope");
                return x.Widen(step.Scale(2));
            }

            (low, high) = value.Sign == lowSign ? (x, high) : (low, x);
            var next = (x - step).Centre();
            var gains = step.Log2Size < lastStep - 1 && next.CompareMidpoint(low) > 0 && next.CompareMidpoint(high) < 0;
            (x, lastStep) = gains ? (next, step.Log2Size) : ((low + high).Scale(-1).Centre(), (high - low).Log2Size);
        }

        throw new UnclearViewException("a bracketed root converges");
    }
}
