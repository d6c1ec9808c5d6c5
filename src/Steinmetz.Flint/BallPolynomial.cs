using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>An immutable polynomial in one variable whose coefficients are balls.</summary>
internal sealed class BallPolynomial
{
    private Opaque3 raw;

    /// <param name="coefficients">From the constant term up.</param>
    /// <param name="bits">The precision of all operations.</param>
    public BallPolynomial(IReadOnlyList<Ball> coefficients, int bits)
        : this(bits)
    {
        for (var power = coefficients.Count - 1; power >= 0; power--)
        {
            Native.arb_poly_set_coeff_arb(ref raw, power, in coefficients[power].Raw);
        }
    }

    private BallPolynomial(int bits)
    {
        Bits = bits;
        Native.arb_poly_init(ref raw);
    }

    ~BallPolynomial() => Native.arb_poly_clear(ref raw);

    public int Bits { get; }

    /// <summary>The highest power whose coefficient is not exactly zero, or −1.</summary>
    public int Degree => (int)Native.arb_poly_length(in raw) - 1;

    /// <summary>log₂ of a bound on the moduli of all complex roots.</summary>
    public double Log2RootBound => Log2Fujiwara(in raw);

    public Ball this[int power]
    {
        get
        {
            Arb result = default;
            Native.arb_poly_get_coeff_arb(ref result, in raw, power);
            return new Ball(result, Bits);
        }
    }

    public Ball At(Ball x)
    {
        Arb result = default;
        Native.arb_poly_evaluate(ref result, in raw, in x.Raw, Bits);
        return new Ball(result, Bits);
    }

    public BallPolynomial Derivative()
    {
        var result = new BallPolynomial(Bits);
        Native.arb_poly_derivative(ref result.raw, in raw, Bits);
        return result;
    }

    /// <summary>p(origin + scale · t) as a polynomial in t.</summary>
    public BallPolynomial Rescale(Ball origin, Ball scale)
    {
        var result = new BallPolynomial(Bits);
        RescaleInto(ref result.raw, origin, scale);
        return result;
    }

    /// <summary>The coefficients from one power up, scaled together so that the largest is about 1, as doubles and their errors.</summary>
    public (double[] Values, double[] Errors) ToScaledDoubles(int lowestPower)
    {
        var length = Math.Max(0, Degree + 1 - lowestPower);
        var (values, errors) = (new double[length], new double[length]);
        Arb term = default;
        var log2Largest = double.NegativeInfinity;
        for (var k = 0; k < length; k++)
        {
            Native.arb_poly_get_coeff_arb(ref term, in raw, lowestPower + k);
            log2Largest = Math.Max(log2Largest, Magnitudes.Log2Size(in term));
        }

        for (var k = 0; k < length; k++)
        {
            Native.arb_poly_get_coeff_arb(ref term, in raw, lowestPower + k);
            Native.arb_mul_2exp_si(ref term, in term, double.IsFinite(log2Largest) ? -(long)log2Largest : 0);
            values[k] = Native.arf_get_d(in term.Midpoint, Native.RoundToNearest);
            errors[k] = Native.mag_get_d(in term.Radius) + Math.ScaleB(Math.Abs(values[k]), -52) + 1e-300;
        }

        Native.arb_clear(ref term);
        return (values, errors);
    }

    /// <summary>
    /// Descartes' bound on the number of roots between two points: the sign changes of (1 + t)ⁿ p(low + (high − low) / (1 + t)).
    /// A coefficient of unknown sign counts as whichever gives more, and counting stops at 2.
    /// </summary>
    public int RootsAtMost(Ball low, Ball high)
    {
        Opaque3 rescaled = default, mapped = default;
        Arb term = default;
        Native.arb_poly_init(ref mapped);
        Native.arb_poly_init(ref rescaled);
        RescaleInto(ref rescaled, low, high - low);
        Reverse(ref mapped, in rescaled, 0);
        Native.arb_poly_clear(ref rescaled);
        Native.arb_set_si(ref term, 1);
        Native.arb_poly_taylor_shift(ref mapped, in mapped, in term, Bits);

        const int Impossible = int.MinValue / 2;
        int endingPositive = Impossible, endingNegative = Impossible, start = 0;
        for (long k = 0, length = Native.arb_poly_length(in mapped); k < length; k++)
        {
            Native.arb_poly_get_coeff_arb(ref term, in mapped, k);
            if (Native.arb_is_zero(in term) == 0)
            {
                var sign = Native.arb_sgn_nonzero(in term);
                (endingPositive, endingNegative, start) = (
                    sign < 0 ? Impossible : Math.Max(start, Math.Max(endingPositive, endingNegative + 1)),
                    sign > 0 ? Impossible : Math.Max(start, Math.Max(endingNegative, endingPositive + 1)),
                    Impossible);
            }
        }

        Native.arb_clear(ref term);
        Native.arb_poly_clear(ref mapped);
        return Math.Clamp(Math.Max(endingPositive, endingNegative), 0, 2);
    }

    /// <summary>
    /// log₂ of a proven lower bound on the distance from <paramref name="centre"/> to the nearest complex root, usually
    /// within a few percent of it. With <paramref name="centreIsRoot"/>, one root at the centre is left out.
    /// </summary>
    public double Log2DistanceToRoot(Ball centre, bool centreIsRoot = false)
    {
        // The reversed polynomial has the reciprocal roots. Each Graeffe step squares them, which takes the square root
        // of the factor by which Fujiwara's bound overshoots.
        const int Squarings = 4;
        const int GraeffeBits = 128;
        Opaque3 shifted = default, reversed = default;
        Native.arb_poly_init(ref shifted);
        Native.arb_poly_init(ref reversed);
        Native.arb_poly_taylor_shift(ref shifted, in raw, in centre.Raw, Bits);
        var centreIsClear = Reverse(ref reversed, in shifted, centreIsRoot ? 1 : 0);
        var bound = centreIsClear ? Log2Fujiwara(in reversed) : double.PositiveInfinity;
        if (double.IsFinite(bound))
        {
            for (var step = 0; step < Squarings; step++)
            {
                Native.arb_poly_graeffe_transform(ref reversed, in reversed, GraeffeBits);
            }

            bound = Math.Min(bound, Log2Fujiwara(in reversed) / (1 << Squarings));
        }

        Native.arb_poly_clear(ref shifted);
        Native.arb_poly_clear(ref reversed);
        return -bound - 1e-6;
    }

    private void RescaleInto(ref Opaque3 result, Ball origin, Ball scale)
    {
        Native.arb_poly_taylor_shift(ref result, in raw, in origin.Raw, Bits);
        Arb power = default, term = default;
        Native.arb_set_si(ref power, 1);
        for (int k = 1, degree = Degree; k <= degree; k++)
        {
            Native.arb_mul(ref power, in power, in scale.Raw, Bits);
            Native.arb_poly_get_coeff_arb(ref term, in result, k);
            Native.arb_mul(ref term, in term, in power, Bits);
            Native.arb_poly_set_coeff_arb(ref result, k, in term);
        }

        Native.arb_clear(ref power);
        Native.arb_clear(ref term);
    }

    /// <returns>Whether the lowest coefficient kept, which becomes the leading one, is certainly not zero.</returns>
    private static bool Reverse(ref Opaque3 result, in Opaque3 source, int skipped)
    {
        Arb term = default;
        var top = Native.arb_poly_length(in source) - 1;
        var leads = false;
        for (long k = skipped; k <= top; k++)
        {
            Native.arb_poly_get_coeff_arb(ref term, in source, k);
            Native.arb_poly_set_coeff_arb(ref result, top - k, in term);
            leads |= k == skipped && Native.arb_sgn_nonzero(in term) != 0;
        }

        Native.arb_clear(ref term);
        return leads;
    }

    private static double Log2Fujiwara(in Opaque3 polynomial)
    {
        if (Native.arb_poly_length(in polynomial) == 1)
        {
            return double.NegativeInfinity;
        }

        Mag bound = default;
        Native.arb_poly_root_bound_fujiwara(ref bound, in polynomial);
        var log = Magnitudes.Log2(in bound);
        Native.mag_clear(ref bound);
        return log;
    }
}
