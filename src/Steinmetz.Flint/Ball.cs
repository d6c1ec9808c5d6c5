using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>
/// An immutable real interval, as midpoint and radius. Every operation encloses the true result and works at the larger
/// precision of its operands. Hot loops use <see cref="ScratchBall"/> instead.
/// </summary>
internal sealed partial class Ball
{
    internal Arb Raw;

    /// <summary>Held only so that it lives as long as the ball.</summary>
    internal readonly object? Finalizer;

    /// <summary>A zero that a native call may overwrite before it is handed out.</summary>
    internal Ball(int bits) => (Bits, Finalizer) = (bits, new Owner(this));

    /// <summary>Takes over a finished result. Most are short enough to own no memory, and a finalizer would cost more than their arithmetic.</summary>
    internal Ball(in Arb raw, int bits) => (Raw, Bits, Finalizer) = (raw, bits, raw.OwnsMemory ? new Owner(this) : null);

    public int Bits { get; }

    /// <summary>The sign of every point of the ball, or 0 if it holds zero.</summary>
    public int Sign => Native.arb_sgn_nonzero(in Raw);

    public bool IsFinite => Native.arb_is_finite(in Raw) != 0;

    /// <summary>Whether this is exactly zero, with no radius.</summary>
    public bool IsZero => (Raw.Midpoint.Size | Raw.Midpoint.Exponent | Raw.Radius.Exponent) == 0 && Raw.Radius.Mantissa == 0;

    public long AccurateBits => Native.arb_rel_accuracy_bits(in Raw);

    public Rational Midpoint
    {
        get
        {
            if (!IsFinite)
            {
                throw new InvalidOperationException("The ball is not finite.");
            }

            var result = Fmpq.Zero;
            Native.arf_get_fmpq(ref result, in Raw.Midpoint);
            return new Rational(result);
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
        Arb result = default;
        Native.arb_neg(ref result, in x.Raw);
        return new Ball(result, x.Bits);
    }

    public static Ball operator +(Ball x, Ball y)
    {
        var bits = Math.Max(x.Bits, y.Bits);
        Arb result = default;
        Native.arb_add(ref result, in x.Raw, in y.Raw, bits);
        return new Ball(result, bits);
    }

    public static Ball operator -(Ball x, Ball y)
    {
        var bits = Math.Max(x.Bits, y.Bits);
        Arb result = default;
        Native.arb_sub(ref result, in x.Raw, in y.Raw, bits);
        return new Ball(result, bits);
    }

    public static Ball operator *(Ball x, Ball y)
    {
        var bits = Math.Max(x.Bits, y.Bits);
        Arb result = default;
        Native.arb_mul(ref result, in x.Raw, in y.Raw, bits);
        return new Ball(result, bits);
    }

    public static Ball operator /(Ball x, Ball y)
    {
        var bits = Math.Max(x.Bits, y.Bits);
        Arb result = default;
        Native.arb_div(ref result, in x.Raw, in y.Raw, bits);
        return new Ball(result, bits);
    }

    public static Ball From(Rational value, int bits)
    {
        Arb result = default;
        Native.arb_set_fmpq(ref result, in value.Raw, bits);
        return new Ball(result, bits);
    }

    public static Ball From(long value, int bits)
    {
        Arb result = default;
        Native.arb_set_si(ref result, value);
        return new Ball(result, bits);
    }

    public static Ball FromDouble(double value, int bits)
    {
        Arb result = default;
        Native.arb_set_d(ref result, value);
        return new Ball(result, bits);
    }

    /// <summary>The ball that says nothing.</summary>
    public static Ball Unknown(int bits)
    {
        Arb result = default;
        Native.arb_indeterminate(ref result);
        return new Ball(result, bits);
    }

    public static Ball Pi(int bits)
    {
        Arb result = default;
        Native.arb_const_pi(ref result, bits);
        return new Ball(result, bits);
    }

    public static Ball Atan2(Ball y, Ball x)
    {
        var bits = Math.Max(x.Bits, y.Bits);
        Arb result = default;
        Native.arb_atan2(ref result, in y.Raw, in x.Raw, bits);
        return new Ball(result, bits);
    }

    /// <summary>A ball that holds both and all between them.</summary>
    public static Ball Hull(Ball x, Ball y)
    {
        var bits = Math.Max(x.Bits, y.Bits);
        Arb result = default;
        Native.arb_union(ref result, in x.Raw, in y.Raw, bits);
        return new Ball(result, bits);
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
        Arb result = default;
        Native.arb_set_round(ref result, in Raw, bits);
        return new Ball(result, bits);
    }

    /// <summary>The midpoint as an exact ball.</summary>
    public Ball Centre()
    {
        Arb result = default;
        Native.arb_get_mid_arb(ref result, in Raw);
        return new Ball(result, Bits);
    }

    /// <summary>The radius as an exact ball.</summary>
    public Ball Spread()
    {
        Arb result = default;
        Native.arb_get_rad_arb(ref result, in Raw);
        return new Ball(result, Bits);
    }

    /// <summary>Grows the radius by the largest magnitude in <paramref name="error"/>.</summary>
    public Ball Widen(Ball error)
    {
        Arb result = default;
        Native.arb_set(ref result, in Raw);
        Native.arb_add_error(ref result, in error.Raw);
        return new Ball(result, Bits);
    }

    public Ball Abs()
    {
        Arb result = default;
        Native.arb_abs(ref result, in Raw);
        return new Ball(result, Bits);
    }

    /// <summary>This times 2^exponent, exactly.</summary>
    public Ball Scale(long exponent)
    {
        Arb result = default;
        Native.arb_mul_2exp_si(ref result, in Raw, exponent);
        return new Ball(result, Bits);
    }

    public Ball Pow(int exponent)
    {
        Arb result = default;
        Native.arb_pow_ui(ref result, in Raw, checked((ulong)exponent), Bits);
        return new Ball(result, Bits);
    }

    /// <summary>The root of a number known not to be negative; any part of the ball below zero is dropped.</summary>
    public Ball Sqrt()
    {
        Arb result = default;
        Native.arb_sqrtpos(ref result, in Raw, Bits);
        return new Ball(result, Bits);
    }

    public Ball Root(int order)
    {
        Arb result = default;
        Native.arb_root_ui(ref result, in Raw, checked((ulong)order), Bits);
        return new Ball(result, Bits);
    }

    public Ball Exp()
    {
        Arb result = default;
        Native.arb_exp(ref result, in Raw, Bits);
        return new Ball(result, Bits);
    }

    public Ball Log()
    {
        Arb result = default;
        Native.arb_log(ref result, in Raw, Bits);
        return new Ball(result, Bits);
    }

    public Ball Atan()
    {
        Arb result = default;
        Native.arb_atan(ref result, in Raw, Bits);
        return new Ball(result, Bits);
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
        Arb result = default;
        Native.arb_set(ref result, in Raw);
        Native.arb_add_error_2exp_si(ref result, exponent);
        return new Ball(result, Bits);
    }

    public bool Contains(Ball other) => Native.arb_contains(in Raw, in other.Raw) != 0;

    public bool Overlaps(Ball other) => Native.arb_overlaps(in Raw, in other.Raw) != 0;

    public int CompareMidpoint(Ball other) => Native.arf_cmp(in Raw.Midpoint, in other.Raw.Midpoint);

    /// <summary>The double nearest the midpoint.</summary>
    public double ToDouble() => Magnitudes.Nearest(in Raw.Midpoint);

    /// <summary>A double that is not below the radius.</summary>
    public double RadiusToDouble() => Native.mag_get_d(in Raw.Radius);

    /// <summary>The midpoint as a sum of three doubles, and a radius that covers what they leave out.</summary>
    public (double High, double Low, double Lowest, double Radius) ToDoubles()
    {
        const int Enough = 192;
        Span<double> parts = [ToDouble(), 0, 0];
        if (!double.IsFinite(parts[0]))
        {
            return (double.NaN, 0, 0, double.PositiveInfinity);
        }

        Arb rest = default, part = default;
        for (var index = 1; index < parts.Length && parts[index - 1] != 0; index++)
        {
            Native.arb_set_d(ref part, parts[index - 1]);
            Native.arb_sub(ref rest, in index == 1 ? ref Raw : ref rest, in part, Enough);
            parts[index] = Magnitudes.Nearest(in rest.Midpoint);
        }

        var radius = (parts[0] == 0 ? RadiusToDouble() : Native.mag_get_d(in rest.Radius)) + Math.ScaleB(Math.Abs(parts[2]), -52) + (IsZero ? 0 : 1e-300);
        Native.arb_clear(ref rest);
        return (parts[0], parts[1], parts[2], radius);
    }

    public override string ToString() => FormattableString.Invariant($"{ToDouble():R} ± 2^{Log2Radius:F0}");

    private sealed class Owner(Ball ball)
    {
        ~Owner() => Native.arb_clear(ref ball.Raw);
    }
}
