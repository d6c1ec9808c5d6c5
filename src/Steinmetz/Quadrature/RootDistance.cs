namespace Steinmetz.Quadrature;

/// <summary>
/// Proven lower bounds on the distance from a point to a polynomial's complex roots, in doubles that carry their errors.
/// If |a₀| exceeds Σ |aₖ| rᵏ, no root is within r. Each Graeffe step first squares the roots, which takes the square root
/// of the factor by which that test falls short.
/// </summary>
internal static class RootDistance
{
    private const int Squarings = 3;
    private const double Epsilon = 2.3e-16;
    private const double Underflow = 1e-290;

    /// <summary>The bound, usually within a few percent of the truth, or null if rounding hides the value at the point.</summary>
    /// <param name="values">The coefficients, from the constant term up.</param>
    /// <param name="errors">Bounds on their errors.</param>
    /// <param name="point">In [0, 1].</param>
    /// <param name="enough">A distance that need not be bettered.</param>
    public static double? From(ReadOnlySpan<double> values, ReadOnlySpan<double> errors, double point, double enough)
    {
        var length = values.Length;
        var room = length <= 256 ? stackalloc double[4 * length] : new double[4 * length];
        Span<double> a = room[..length], e = room.Slice(length, length), nextA = room.Slice(2 * length, length), nextE = room[(3 * length)..];
        Shift(values, errors, point, a, e);
        if (!(Math.Abs(a[0]) > 1024 * e[0]))
        {
            return null;
        }

        // The roots of the polynomial in hand are the original ones over 2^log2Unit, raised to the power 2^step.
        double log2Unit = 0, best = 0;
        for (var step = 0; length > 1; step++)
        {
            log2Unit += Math.ScaleB(Normalise(a, e), -step);
            if (step is 0 or Squarings)
            {
                best = Math.Max(best, double.Exp2(log2Unit + Math.ScaleB(Math.Log2(CauchyRadius(a, e)), -step)) * (1 - 1e-9));
                if (step == Squarings || length == 2 || best >= enough)
                {
                    return best;
                }
            }

            Square(a, e, nextA, nextE);
            nextA.CopyTo(a);
            nextE.CopyTo(e);
        }

        return double.PositiveInfinity;
    }

    private static void Shift(ReadOnlySpan<double> values, ReadOnlySpan<double> errors, double point, Span<double> a, Span<double> e)
    {
        for (var k = 0; k < a.Length; k++)
        {
            // All rounding of the shift is bounded by the same shift of these errors.
            (a[k], e[k]) = (values[k], errors[k] + (2 * a.Length * Epsilon * Math.Abs(values[k])) + Underflow);
        }

        for (var done = 0; done < a.Length - 1 && point != 0; done++)
        {
            for (var k = a.Length - 2; k >= done; k--)
            {
                a[k] += point * a[k + 1];
                e[k] += point * e[k + 1];
            }
        }
    }

    /// <summary>Scales the polynomial and its variable by powers of two, so that a₀ is about 1 and no other is much above.</summary>
    /// <returns>log₂ of the new unit of the variable.</returns>
    private static int Normalise(Span<double> a, Span<double> e)
    {
        var top = Math.ILogB(a[0]);
        var log2Unit = int.MaxValue;
        for (var k = 1; k < a.Length; k++)
        {
            log2Unit = Math.Min(log2Unit, (int)Math.Floor((top - Math.ILogB(Math.Abs(a[k]) + e[k])) / (double)k));
        }

        for (var k = 0; k < a.Length; k++)
        {
            (a[k], e[k]) = (Math.ScaleB(a[k], (k * log2Unit) - top), Math.ScaleB(e[k], (k * log2Unit) - top) + Underflow);
        }

        return log2Unit;
    }

    /// <summary>The polynomial q with q(t²) = p(t) p(−t).</summary>
    private static void Square(ReadOnlySpan<double> a, ReadOnlySpan<double> e, Span<double> squared, Span<double> errors)
    {
        for (var k = 0; k < a.Length; k++)
        {
            double sum = 0, error = 0;
            for (int i = Math.Max(0, (2 * k) - a.Length + 1), j = (2 * k) - i; i <= j; i++, j--)
            {
                var (product, times) = (a[i] * a[j], i == j ? 1 : 2);
                sum += i % 2 == 0 ? times * product : -times * product;
                error += times * ((e[i] * (Math.Abs(a[j]) + e[j])) + (Math.Abs(a[i]) * e[j]) + (a.Length * Epsilon * Math.Abs(product)));
            }

            (squared[k], errors[k]) = (sum, error + Underflow);
        }
    }

    /// <summary>An r with f(r) = Σ |aₖ| rᵏ / |a₀| ≤ 1. Since f(λr) ≤ λ f(r) for λ ≤ 1, any r / f(r) with f(r) above 1 is one.</summary>
    private static double CauchyRadius(ReadOnlySpan<double> a, ReadOnlySpan<double> e)
    {
        const int MostSteps = 6;
        var least = Math.Abs(a[0]) - e[0];
        var r = 1.0;
        for (var step = 0; ; step++)
        {
            double value = 0, slope = 0;
            for (var k = a.Length - 1; k >= 1; k--)
            {
                value = (value + Math.Abs(a[k]) + e[k]) * r;
                slope = (slope + (k * (Math.Abs(a[k]) + e[k]))) * r;
            }

            var excess = value / least;
            if (step == MostSteps || excess is > 0.9 and < 1.02)
            {
                return r / Math.Max(1, excess);
            }

            // Newton's method on log f against log r, which is nearly straight.
            r *= Math.Pow(excess, -value / slope);
        }
    }
}
