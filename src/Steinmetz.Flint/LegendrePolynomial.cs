using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>
/// Encloses the nodes and weights of a Gauss–Legendre rule. For hundreds of digits it sharpens Arb's 64-bit root itself, at
/// a third of Arb's cost: the polynomial is evaluated just once, at that short point, and Newton's method runs on the
/// Taylor series that Legendre's equation gives there. Thread-safe.
/// </summary>
internal sealed class LegendrePolynomial
{
    private const int ShortBits = 64, GuardBits = 64, LeastLongBits = 640;

    private readonly int order;
    private readonly int bits;

    /// <summary>The coefficients of the powers of x², exactly; null where Arb does all the work.</summary>
    private readonly Ball[]? coefficients;

    public LegendrePolynomial(int order, int bits)
    {
        (this.order, this.bits) = (order, bits);
        if (order % 2 == 1 || bits < LeastLongBits)
        {
            return;
        }

        var coefficient = Enumerable.Range(1, order / 2).Aggregate(Rational.One, (product, k) => product * new Rational(1 - (2 * k), 2 * k));
        coefficients = new Ball[(order / 2) + 1];
        for (var k = 0L; k < coefficients.Length; k++)
        {
            coefficients[k] = Ball.From(coefficient, (3 * order) + ShortBits);
            coefficient *= new Rational(-(order - (2 * k)) * (order + (2 * k) + 1), ((2 * k) + 1) * ((2 * k) + 2));
        }
    }

    /// <summary>A node, counted from the one nearest 1, and its weight in the rule on [−1, 1].</summary>
    public (Ball Node, Ball Weight) Root(int index)
    {
        if (coefficients is not null && Sharpen(coefficients, Ball.GaussLegendre(order, index, ShortBits).Node) is var (node, slope))
        {
            var weight = 2 / ((1 - (node * node)) * slope * slope);
            if (Math.Min(node.AccurateBits, weight.AccurateBits) >= bits)
            {
                return (node.WithBits(bits), weight.WithBits(bits));
            }
        }

        return Ball.GaussLegendre(order, index, bits);
    }

    /// <summary>Σ aₖ hᵏ or its derivative to within about 2^−accuracy, with each term at just the precision that it needs.</summary>
    private static Ball Sum(Series series, Ball h, int accuracy, bool isDerivative)
    {
        var terms = isDerivative ? series.Slopes : series.Values;
        var count = 1;
        while (count < terms.Length && series.Log2Tail(count, isDerivative) > -accuracy)
        {
            count++;
        }

        Arb sum = default;
        for (var k = count - 1; k >= 0; k--)
        {
            var precision = Math.Max(ShortBits, accuracy + GuardBits + (long)Math.Min(0, series.Log2Tail(k, isDerivative)));
            Native.arb_mul(ref sum, in sum, in h.Raw, precision);
            Native.arb_add(ref sum, in sum, in terms[k], precision);
        }

        Native.arb_add_error_2exp_si(ref sum, (long)Math.Ceiling(series.Log2Tail(count, isDerivative)));
        return new Ball(sum, accuracy + GuardBits);
    }

    /// <summary>The root in a ball, and the polynomial's slope there, by the interval Newton method. Null if that does not contract.</summary>
    private (Ball Node, Ball Slope)? Sharpen(Ball[] inSquare, Ball rough)
    {
        var (x, accuracy) = (rough.Centre().WithBits(bits + (2 * GuardBits)), bits + GuardBits);
        var h = (rough - x).WithBits(ShortBits);
        using var series = Expand(inSquare, x, Math.Max(h.Log2Size, -ShortBits) + 1, accuracy);
        for (var reached = (int)Math.Min(-h.Log2Radius, ShortBits); reached < accuracy - (GuardBits / 4);)
        {
            var (centre, next) = (h.Centre(), Math.Min(2 * reached, accuracy));
            h = centre - (Sum(series, centre, next, isDerivative: false) / Sum(series, h, next - reached + GuardBits, isDerivative: true));
            if (!(-h.Log2Radius >= reached + 1 && h.Log2Size <= series.Log2Reach))
            {
                return null;
            }

            reached = (int)Math.Min(-h.Log2Radius, accuracy);
        }

        return (x + h, Sum(series, h, accuracy, isDerivative: true));
    }

    /// <summary>(1 − x²)(k + 1)(k + 2) aₖ₊₂ = 2x (k + 1)² aₖ₊₁ + (k (k + 1) − n (n + 1)) aₖ.</summary>
    private Series Expand(Ball[] inSquare, Ball x, double log2Reach, int accuracy)
    {
        // The terms of the sum in x² cancel by up to a factor (1 + √2)ⁿ.
        var (square, precision) = (x * x, accuracy + GuardBits + (order * 13 / 10));
        Arb value = default, slope = default;
        for (var k = inSquare.Length - 1; k >= 0; k--)
        {
            Native.arb_mul(ref slope, in slope, in square.Raw, precision);
            Native.arb_add(ref slope, in slope, in value, precision);
            Native.arb_mul(ref value, in value, in square.Raw, precision);
            Native.arb_add(ref value, in value, in inSquare[k].Raw, precision);
        }

        var series = new Series(order, log2Reach, accuracy + GuardBits);
        var (a, twice, narrowing) = (series.Values, x.Scale(1), 1 - square);
        Native.arb_mul(ref slope, in slope, in twice.Raw, precision);
        (a[0], a[1]) = (value, slope);
        for (var k = 0L; k + 2 < a.Length; k++)
        {
            var termBits = (int)Math.Max(2 * ShortBits, accuracy + (2 * GuardBits) + series.Log2Tail((int)k + 1, isDerivative: true));
            ref var term = ref a[k + 2];
            Native.arb_mul(ref term, in a[k + 1], in (twice * ((k + 1) * (k + 1))).Raw, termBits);
            Native.arb_addmul_si(ref term, in a[k], (k * (k + 1)) - (order * (order + 1L)), termBits);
            Native.arb_div(ref term, in term, in narrowing.Raw, termBits);
            Native.arb_div_si(ref term, in term, (k + 1) * (k + 2), termBits);
        }

        for (var k = 0; k < series.Slopes.Length; k++)
        {
            Native.arb_mul_si(ref series.Slopes[k], in a[k + 1], k + 1, precision);
        }

        return series;
    }

    /// <summary>
    /// Taylor coefficients at a point, for steps up to 2^Log2Reach that stay inside [−1, 1]. There each derivative is largest
    /// at 1, where the k-th is at most (n (n + 1) / 2)ᵏ / k!.
    /// </summary>
    private sealed class Series : IDisposable
    {
        private readonly List<double> log2Bounds = [0];

        public Series(int order, double log2Reach, int accuracy)
        {
            Log2Reach = log2Reach;
            while (log2Bounds.Count < 3 || (Log2Tail(log2Bounds.Count - 2, isDerivative: true) > -accuracy))
            {
                log2Bounds.Add(log2Bounds[^1] + Math.Log2(order * (order + 1.0) / 2) - (2 * Math.Log2(log2Bounds.Count)));
            }

            (Values, Slopes) = (new Arb[log2Bounds.Count - 1], new Arb[log2Bounds.Count - 2]);
        }

        public double Log2Reach { get; }

        public Arb[] Values { get; }

        public Arb[] Slopes { get; }

        /// <summary>log₂ of Lagrange's bound on what follows the first terms, with a bit to spare for these logarithms.</summary>
        public double Log2Tail(int terms, bool isDerivative) =>
            (isDerivative ? log2Bounds[terms + 1] + Math.Log2(terms + 1) : log2Bounds[terms]) + (terms * Log2Reach) + 1;

        public void Dispose()
        {
            Arb.Clear(Values);
            Arb.Clear(Slopes);
        }
    }
}
