using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Algebra;

/// <summary>Certified real roots of a polynomial with ball coefficients. FLINT 2.9 can only isolate all complex roots, which is far dearer.</summary>
internal static class RealRoots
{
    /// <summary>
    /// Disjoint, ascending balls that each hold one simple root and together hold all real roots, each about as tight as
    /// the precision allows. Null if the precision is too low, as it always is for a repeated real root.
    /// </summary>
    public static List<Ball>? Find(BallPolynomial p)
    {
        var degree = p.Degree;
        if (degree < 0 || p[degree].Sign == 0)
        {
            return null;
        }

        var roots = degree switch
        {
            0 => [],
            1 => [-p[0] / p[1]],
            2 => OfQuadratic(p[2], p[1], p[0]),
            _ when degree % 2 == 0 && Enumerable.Range(0, degree / 2).All(k => p[(2 * k) + 1].IsZero) => OfEven(p),
            _ => Isolate(p),
        };
        return roots is not null && AreAscending(roots) ? roots : null;
    }

    /// <summary>The real roots of a polynomial in one variable with no repeated ones, at a precision that satisfies the test.</summary>
    public static List<Ball> Sharpen(Polynomial p, int variable, Func<List<Ball>, bool> areSharp, int firstBits = 128)
    {
        for (var bits = firstBits; ; bits *= 2)
        {
            if (Find(p.ToBalls(variable, bits)) is { } roots && areSharp(roots))
            {
                return roots;
            }

            Invariant.Require(bits < 1 << 26, "simple roots can be told apart");
        }
    }

    public static bool AreAscending(IReadOnlyList<Ball> balls) =>
        balls.All(ball => ball.IsFinite) && Enumerable.Range(1, Math.Max(0, balls.Count - 1)).All(k => (balls[k] - balls[k - 1]).Sign > 0);

    /// <summary>Tightens a ball known to hold a simple root by the interval Newton method, for as long as that gains.</summary>
    public static Ball Tighten(BallPolynomial p, BallPolynomial derivative, Ball root)
    {
        while (true)
        {
            var centre = root.Centre();
            var next = centre - (p.At(centre) / derivative.At(root));
            if (!(next.Log2Radius < root.Log2Radius - 1))
            {
                return root;
            }

            // A root at zero has no relative precision to run out of.
            if (next.Sign == 0 && p[0].IsZero && root.Sign == 0)
            {
                return p[0];
            }

            root = next;
        }
    }

    private static List<Ball>? OfQuadratic(Ball a, Ball b, Ball c)
    {
        var discriminant = (b * b) - (a * c).Scale(2);
        if (discriminant.Sign <= 0)
        {
            return discriminant.Sign < 0 ? [] : null;
        }

        var q = -(b.Centre().Sign < 0 ? b - discriminant.Sqrt() : b + discriminant.Sqrt()).Scale(-1);
        List<Ball> roots = [q / a, c / q];
        roots.Sort((left, right) => left.CompareMidpoint(right));
        return roots;
    }

    /// <summary>The roots of q(t²) are ± the square roots of q's positive ones. A repeated negative root of q is left to bisection.</summary>
    private static List<Ball>? OfEven(BallPolynomial p)
    {
        if (Find(new BallPolynomial([.. Enumerable.Range(0, (p.Degree / 2) + 1).Select(k => p[2 * k])], p.Bits)) is not { } squares
            || squares.Exists(square => square.Sign == 0))
        {
            return Isolate(p);
        }

        var positive = squares.Where(square => square.Sign > 0).Select(square => square.Sqrt()).ToList();
        return [.. Enumerable.Reverse(positive).Select(root => -root), .. positive];
    }

    // Bisection by Descartes' rule of signs, between points where the sign is certain.
    private static List<Ball>? Isolate(BallPolynomial p)
    {
        if (!double.IsFinite(p.Log2RootBound))
        {
            return null;
        }

        var reach = Ball.From(1, p.Bits).Scale((long)Math.Ceiling(p.Log2RootBound) + 1);
        var derivative = p.Derivative();
        var roots = new List<Ball>();
        var pending = new Stack<(Ball Low, Ball High)>([(-reach, reach)]);
        while (pending.TryPop(out var span))
        {
            var count = p.RootsAtMost(span.Low, span.High);
            if (count == 1 && p.At(span.Low).Sign * p.At(span.High).Sign < 0)
            {
                roots.Add(Narrow(p, derivative, span.Low, span.High));
            }
            else if (count > 0)
            {
                if (Split(p, span.Low, span.High) is not { } split || (span.High - span.Low).Log2Size < reach.Log2Size - p.Bits)
                {
                    return null;
                }

                pending.Push((split.Point, span.High));
                pending.Push((span.Low, split.Point));
            }
        }

        return roots;
    }

    private static Ball Narrow(BallPolynomial p, BallPolynomial derivative, Ball low, Ball high)
    {
        var lowSign = p.At(low).Sign;
        for (var step = 0; ; step++)
        {
            var hull = Ball.Hull(low, high);
            if (step % 3 == 2 && Tighten(p, derivative, hull) is var tight && tight.Log2Radius < hull.Log2Radius - 8)
            {
                return tight;
            }

            if (step > 4 * p.Bits || Split(p, low, high) is not { } split)
            {
                return hull;
            }

            (low, high) = split.Sign == lowSign ? (split.Point, high) : (low, split.Point);
        }
    }

    /// <summary>An exact point strictly inside, near the middle, where the sign is certain.</summary>
    private static (Ball Point, int Sign)? Split(BallPolynomial p, Ball low, Ball high)
    {
        foreach (var sixteenths in (ReadOnlySpan<int>)[8, 7, 9, 5, 11])
        {
            var point = (low + ((high - low) * sixteenths).Scale(-4)).Centre();
            if (p.At(point).Sign is not 0 and var sign && point.CompareMidpoint(low) > 0 && point.CompareMidpoint(high) < 0)
            {
                return (point, sign);
            }
        }

        return null;
    }
}
