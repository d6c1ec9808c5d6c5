using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>
/// An immutable real interval, as midpoint and radius. Every operation encloses the true result and works at the larger
/// precision of its operands. Hot loops use <see cref="ScratchBall"/> instead.
/// </summary>
internal sealed partial class Ball
{
    internal Arb Raw;

    internal Ball(int bits) => Bits = bits;

    ~Ball() => Native.arb_clear(ref Raw);

    public int Bits { get; }

    /// <summary>The sign of every point of the ball, or 0 if it holds zero.</summary>
    public int Sign => Native.arb_sgn_nonzero(in Raw);

    public bool IsFinite => Native.arb_is_finite(in Raw) != 0;

    /// <summary>Whether this is exactly zero, with no radius.</summary>
    public bool IsZero => Native.arb_is_zero(in Raw) != 0;

    public long AccurateBits => Native.arb_rel_accuracy_bits(in Raw);

    public Rational Midpoint
    {
        get
        {
            if (!IsFinite)
            {
                throw new InvalidOperationException("The ball is not finite.");
            }

            var result = new Rational();
            Native.arf_get_fmpq(ref result.Raw, in Raw.Midpoint);
            return result;
        }
    }

    public Rational Radius => Spread().Midpoint;

    public Rational Lower => Midpoint - Radius;

    public Rational Upper => Midpoint + Radius;

    /// <summary>log₂ of the largest magnitude in the ball, for sizes that a double cannot hold.</summary>
    public double Log2Size => Magnitudes.Log2Size(in Raw);

    public double Log2Radius => IsFinite ? Magnitudes.Log2(in Raw.Radius) : double.PositiveInfinity;

    /// <summary>An exact integer, which takes on the precision of the ball that it meets.</summary>
    public static implicit operator Ball(long value) => From(value, 64);

    public static Ball operator -(Ball x)
    {
        var result = new Ball(x.Bits);
        Native.arb_neg(ref result.Raw, in x.Raw);
        return result;
    }

    public static Ball operator +(Ball x, Ball y)
    {
        var result = new Ball(Math.Max(x.Bits, y.Bits));
        Native.arb_add(ref result.Raw, in x.Raw, in y.Raw, result.Bits);
        return result;
    }

    public static Ball operator -(Ball x, Ball y)
    {
        var result = new Ball(Math.Max(x.Bits, y.Bits));
        Native.arb_sub(ref result.Raw, in x.Raw, in y.Raw, result.Bits);
        return result;
    }

    public static Ball operator *(Ball x, Ball y)
    {
        var result = new Ball(Math.Max(x.Bits, y.Bits));
        Native.arb_mul(ref result.Raw, in x.Raw, in y.Raw, result.Bits);
        return result;
    }

    public static Ball operator /(Ball x, Ball y)
    {
        var result = new Ball(Math.Max(x.Bits, y.Bits));
        Native.arb_div(ref result.Raw, in x.Raw, in y.Raw, result.Bits);
        return result;
    }

    public static Ball From(Rational value, int bits)
    {
        var result = new Ball(bits);
        Native.arb_set_fmpq(ref result.Raw, in value.Raw, bits);
        return result;
    }

    public static Ball From(long value, int bits)
    {
        var result = new Ball(bits);
        Native.arb_set_si(ref result.Raw, value);
        return result;
    }

    public static Ball FromDouble(double value, int bits)
    {
        var result = new Ball(bits);
        Native.arb_set_d(ref result.Raw, value);
        return result;
    }

    /// <summary>The ball that says nothing.</summary>
    public static Ball Unknown(int bits)
    {
        var result = new Ball(bits);
        Native.arb_indeterminate(ref result.Raw);
        return result;
    }

    public static Ball Pi(int bits)
    {
        var result = new Ball(bits);
        Native.arb_const_pi(ref result.Raw, bits);
        return result;
    }

    public static Ball Atan2(Ball y, Ball x)
    {
        var result = new Ball(Math.Max(x.Bits, y.Bits));
        Native.arb_atan2(ref result.Raw, in y.Raw, in x.Raw, result.Bits);
        return result;
    }

    /// <summary>A ball that holds both and all between them.</summary>
    public static Ball Hull(Ball x, Ball y)
    {
        var result = new Ball(Math.Max(x.Bits, y.Bits));
        Native.arb_union(ref result.Raw, in x.Raw, in y.Raw, result.Bits);
        return result;
    }

    /// <summary>A node, counted from the one nearest 1, and its weight in the Gauss–Legendre rule on [−1, 1].</summary>
    public static (Ball Node, Ball Weight) GaussLegendre(int order, int index, int bits)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)order);
        var (node, weight) = (new Ball(bits), new Ball(bits));
        Native.arb_hypgeom_legendre_p_ui_root(ref node.Raw, ref weight.Raw, (ulong)order, (ulong)index, bits);
        return (node, weight);
    }

    /// <summary>The same ball, rounded to and computing at another precision.</summary>
    public Ball WithBits(int bits)
    {
        var result = new Ball(bits);
        Native.arb_set_round(ref result.Raw, in Raw, bits);
        return result;
    }

    /// <summary>The midpoint as an exact ball.</summary>
    public Ball Centre()
    {
        var result = new Ball(Bits);
        Native.arb_get_mid_arb(ref result.Raw, in Raw);
        return result;
    }

    /// <summary>The radius as an exact ball.</summary>
    public Ball Spread()
    {
        var result = new Ball(Bits);
        Native.arb_get_rad_arb(ref result.Raw, in Raw);
        return result;
    }

    /// <summary>Grows the radius by the largest magnitude in <paramref name="error"/>.</summary>
    public Ball Widen(Ball error)
    {
        var result = new Ball(Bits);
        Native.arb_set(ref result.Raw, in Raw);
        Native.arb_add_error(ref result.Raw, in error.Raw);
        return result;
    }

    public Ball Abs()
    {
        var result = new Ball(Bits);
        Native.arb_abs(ref result.Raw, in Raw);
        return result;
    }

    /// <summary>This times 2^exponent, exactly.</summary>
    public Ball Scale(long exponent)
    {
        var result = new Ball(Bits);
        Native.arb_mul_2exp_si(ref result.Raw, in Raw, exponent);
        return result;
    }

    public Ball Pow(int exponent)
    {
        var result = new Ball(Bits);
        Native.arb_pow_ui(ref result.Raw, in Raw, checked((ulong)exponent), Bits);
        return result;
    }

    /// <summary>The root of a number known not to be negative; any part of the ball below zero is dropped.</summary>
    public Ball Sqrt()
    {
        var result = new Ball(Bits);
        Native.arb_sqrtpos(ref result.Raw, in Raw, Bits);
        return result;
    }

    public Ball Root(int order)
    {
        var result = new Ball(Bits);
        Native.arb_root_ui(ref result.Raw, in Raw, checked((ulong)order), Bits);
        return result;
    }

    public Ball Exp()
    {
        var result = new Ball(Bits);
        Native.arb_exp(ref result.Raw, in Raw, Bits);
        return result;
    }

    public Ball Log()
    {
        var result = new Ball(Bits);
        Native.arb_log(ref result.Raw, in Raw, Bits);
        return result;
    }

    public Ball Atan()
    {
        var result = new Ball(Bits);
        Native.arb_atan(ref result.Raw, in Raw, Bits);
        return result;
    }

    /// <summary>log₂ of the distance between the midpoints.</summary>
    public double Log2Apart(Ball other)
    {
        Arb difference = default;
        Native.arb_sub(ref difference, in Raw, in other.Raw, 64);
        Native.arb_get_mid_arb(ref difference, in difference);
        var log = Magnitudes.Log2Size(in difference);
        Native.arb_clear(ref difference);
        return log;
    }

    /// <summary>Grows the radius by 2^exponent.</summary>
    public Ball WidenByPowerOfTwo(long exponent)
    {
        var result = new Ball(Bits);
        Native.arb_set(ref result.Raw, in Raw);
        Native.arb_add_error_2exp_si(ref result.Raw, exponent);
        return result;
    }

    public bool Contains(Ball other) => Native.arb_contains(in Raw, in other.Raw) != 0;

    public bool Overlaps(Ball other) => Native.arb_overlaps(in Raw, in other.Raw) != 0;

    public int CompareMidpoint(Ball other) => Native.arf_cmp(in Raw.Midpoint, in other.Raw.Midpoint);

    /// <summary>The double nearest the midpoint.</summary>
    public double ToDouble() => Native.arf_get_d(in Raw.Midpoint, Native.RoundToNearest);

    /// <summary>The midpoint as a sum of two doubles, and a radius that covers what they leave out.</summary>
    public (double High, double Low, double Radius) ToDoubles()
    {
        var high = ToDouble();
        if (!double.IsFinite(high))
        {
            return (double.NaN, 0, double.PositiveInfinity);
        }

        Arb rest = default;
        Native.arb_set_d(ref rest, high);
        Native.arb_sub(ref rest, in Raw, in rest, 128);
        var low = Native.arf_get_d(in rest.Midpoint, Native.RoundToNearest);
        var radius = Native.mag_get_d(in rest.Radius) + Math.ScaleB(Math.Abs(low), -52) + (IsZero ? 0 : 1e-300);
        Native.arb_clear(ref rest);
        return (high, low, radius);
    }

    public override string ToString() => FormattableString.Invariant($"{ToDouble():R} ± 2^{Log2Radius:F0}");
}
