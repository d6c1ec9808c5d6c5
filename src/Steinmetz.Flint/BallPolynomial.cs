using System.Runtime.InteropServices;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>An immutable polynomial in one variable whose coefficients are balls.</summary>
internal sealed unsafe class BallPolynomial
{
    private readonly Arb[] terms;

    /// <summary>Whatever owns the limbs of long coefficients. Short ones have none, and so cost no finalizer.</summary>
    private readonly object? keeper;

    /// <param name="coefficients">From the constant term up.</param>
    /// <param name="bits">The precision of all operations.</param>
    public BallPolynomial(IReadOnlyList<Ball> coefficients, int bits)
    {
        var length = coefficients.Count;
        while (length > 0 && coefficients[length - 1].IsZero)
        {
            length--;
        }

        var balls = new Ball[length];
        (terms, keeper, Bits) = (new Arb[length], balls, bits);
        for (var power = 0; power < length; power++)
        {
            terms[power] = (balls[power] = coefficients[power]).Raw;
        }
    }

    /// <summary>Takes over a finished result.</summary>
    private BallPolynomial(ref ArbPoly result, int bits)
    {
        var native = new Span<Arb>(result.Coefficients, (int)result.Length);
        (terms, Bits) = (native.ToArray(), bits);
        keeper = Array.Exists(terms, term => term.OwnsMemory) ? new Owner(terms) : null;
        native.Clear();
        Native.arb_poly_clear(ref result);
    }

    public int Bits { get; }

    /// <summary>The highest power whose coefficient is not exactly zero, or −1.</summary>
    public int Degree => terms.Length - 1;

    /// <summary>log₂ of a bound on the moduli of all complex roots.</summary>
    public double Log2RootBound
    {
        get
        {
            using var own = new Loan(this);
            return Log2Fujiwara(in own.Raw);
        }
    }

    public Ball this[int power]
    {
        get
        {
            if (power < terms.Length && keeper is Ball[] balls && balls[power].Bits == Bits)
            {
                return balls[power];
            }

            Arb result = default;
            if (power < terms.Length)
            {
                Native.arb_set(ref result, in terms[power]);
                GC.KeepAlive(this);
            }

            return new Ball(result, Bits);
        }
    }

    public Ball At(Ball x)
    {
        using var own = new Loan(this);
        Arb result = default;
        Native.arb_poly_evaluate(ref result, in own.Raw, in x.Raw, Bits);
        return new Ball(result, Bits);
    }

    public BallPolynomial Derivative()
    {
        using var own = new Loan(this);
        ArbPoly result = default;
        Native.arb_poly_derivative(ref result, in own.Raw, Bits);
        return new BallPolynomial(ref result, Bits);
    }

    /// <summary>p(origin + scale · t) as a polynomial in t.</summary>
    public BallPolynomial Rescale(Ball origin, Ball scale)
    {
        var result = Rescaled(origin, scale);
        return new BallPolynomial(ref result, Bits);
    }

    /// <summary>The coefficients from one power up, scaled together so that the largest is about 1, as doubles and their errors.</summary>
    public (double[] Values, double[] Errors) ToScaledDoubles(int lowestPower)
    {
        var length = Math.Max(0, Degree + 1 - lowestPower);
        var (values, errors) = (new double[length], new double[length]);
        var log2Largest = double.NegativeInfinity;
        for (var k = 0; k < length; k++)
        {
            log2Largest = Math.Max(log2Largest, Magnitudes.Log2Size(in terms[lowestPower + k]));
        }

        Arb term = default;
        for (var k = 0; k < length; k++)
        {
            Native.arb_mul_2exp_si(ref term, in terms[lowestPower + k], double.IsFinite(log2Largest) ? -(long)log2Largest : 0);
            values[k] = Magnitudes.Nearest(in term.Midpoint);
            errors[k] = Native.mag_get_d(in term.Radius) + Math.ScaleB(Math.Abs(values[k]), -52) + 1e-300;
        }

        Native.arb_clear(ref term);
        GC.KeepAlive(this);
        return (values, errors);
    }

    /// <summary>
    /// Descartes' bound on the number of roots between two points: the sign changes of (1 + t)ⁿ p(low + (high − low) / (1 + t)).
    /// A coefficient of unknown sign counts as whichever gives more, and counting stops at 2.
    /// </summary>
    public int RootsAtMost(Ball low, Ball high)
    {
        var mapped = Rescaled(low, high - low);
        Reverse(ref mapped, 0);
        Arb one = default;
        Native.arb_set_si(ref one, 1);
        Native.arb_poly_taylor_shift(ref mapped, in mapped, in one, Bits);

        const int Impossible = int.MinValue / 2;
        int endingPositive = Impossible, endingNegative = Impossible, start = 0;
        foreach (ref var term in new Span<Arb>(mapped.Coefficients, (int)mapped.Length))
        {
            if (Native.arb_is_zero(in term) == 0)
            {
                var sign = Native.arb_sgn_nonzero(in term);
                (endingPositive, endingNegative, start) = (
                    sign < 0 ? Impossible : Math.Max(start, Math.Max(endingPositive, endingNegative + 1)),
                    sign > 0 ? Impossible : Math.Max(start, Math.Max(endingNegative, endingPositive + 1)),
                    Impossible);
            }
        }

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
        using var own = new Loan(this);
        ArbPoly reversed = default;
        Native.arb_poly_taylor_shift(ref reversed, in own.Raw, in centre.Raw, Bits);
        var centreIsClear = Reverse(ref reversed, centreIsRoot ? 1 : 0);
        var bound = centreIsClear ? Log2Fujiwara(in reversed) : double.PositiveInfinity;
        if (double.IsFinite(bound))
        {
            for (var step = 0; step < Squarings; step++)
            {
                Native.arb_poly_graeffe_transform(ref reversed, in reversed, GraeffeBits);
            }

            bound = Math.Min(bound, Log2Fujiwara(in reversed) / (1 << Squarings));
        }

        Native.arb_poly_clear(ref reversed);
        return -bound - 1e-6;
    }

    private ArbPoly Rescaled(Ball origin, Ball scale)
    {
        using var own = new Loan(this);
        ArbPoly result = default;
        Native.arb_poly_taylor_shift(ref result, in own.Raw, in origin.Raw, Bits);
        Arb power = default;
        Native.arb_set_si(ref power, 1);
        for (long k = 1, length = result.Length; k < length; k++)
        {
            Native.arb_mul(ref power, in power, in scale.Raw, Bits);
            Native.arb_mul(ref result.Coefficients[k], in result.Coefficients[k], in power, Bits);
        }

        Native.arb_clear(ref power);
        Native._arb_poly_normalise(ref result);
        return result;
    }

    /// <summary>Drops some of the lowest coefficients and reverses the rest.</summary>
    /// <returns>Whether the lowest coefficient kept, which becomes the leading one, is certainly not zero.</returns>
    private static bool Reverse(ref ArbPoly p, int skipped)
    {
        new Span<Arb>(p.Coefficients, (int)p.Length).Reverse();
        Native._arb_poly_set_length(ref p, Math.Max(0, p.Length - skipped));
        var leads = p.Length > 0 && Native.arb_sgn_nonzero(in p.Coefficients[p.Length - 1]) != 0;
        Native._arb_poly_normalise(ref p);
        return leads;
    }

    private static double Log2Fujiwara(in ArbPoly polynomial)
    {
        if (polynomial.Length == 1)
        {
            return double.NegativeInfinity;
        }

        Mag bound = default;
        Native.arb_poly_root_bound_fujiwara(ref bound, in polynomial);
        var log = Magnitudes.Log2(in bound);
        Native.mag_clear(ref bound);
        return log;
    }

    /// <summary>The polynomial as Arb reads it, for as long as the loan lasts.</summary>
    private readonly ref struct Loan
    {
        public readonly ArbPoly Raw;
        private readonly BallPolynomial lender;
        private readonly PinnedGCHandle<Arb[]> pin;

        public Loan(BallPolynomial p)
        {
            (lender, pin) = (p, new PinnedGCHandle<Arb[]>(p.terms));
            Raw = new ArbPoly(pin.GetAddressOfArrayData(), p.terms.Length);
        }

        public void Dispose()
        {
            pin.Dispose();
            GC.KeepAlive(lender);
        }
    }

    private sealed class Owner(Arb[] terms)
    {
        ~Owner() => Arb.Clear(terms);
    }
}
