using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>
/// A <see cref="Ball"/> for hot loops. It lives in a <see cref="BallArena"/>, costs no allocation, and is valid only until
/// the scope in which it was made is closed.
/// </summary>
internal readonly unsafe struct ScratchBall(BallArena arena, Arb* raw)
{
    private readonly BallArena arena = arena;
    private readonly Arb* raw = raw;

    /// <summary>The sign of every point of the ball, or 0 if it holds zero.</summary>
    public int Sign => Native.arb_sgn_nonzero(in *raw);

    public int MidpointSign => Native.arf_sgn(in raw->Midpoint);

    public bool IsFinite => Native.arb_is_finite(in *raw) != 0;

    public static ScratchBall operator -(ScratchBall x)
    {
        var result = x.arena.Next();
        Native.arb_neg(ref *result.raw, in *x.raw);
        return result;
    }

    public static ScratchBall operator +(ScratchBall x, ScratchBall y)
    {
        var result = x.arena.Next();
        Native.arb_add(ref *result.raw, in *x.raw, in *y.raw, x.arena.Bits);
        return result;
    }

    public static ScratchBall operator -(ScratchBall x, ScratchBall y)
    {
        var result = x.arena.Next();
        Native.arb_sub(ref *result.raw, in *x.raw, in *y.raw, x.arena.Bits);
        return result;
    }

    public static ScratchBall operator *(ScratchBall x, ScratchBall y)
    {
        var result = x.arena.Next();
        Native.arb_mul(ref *result.raw, in *x.raw, in *y.raw, x.arena.Bits);
        return result;
    }

    public static ScratchBall operator /(ScratchBall x, ScratchBall y)
    {
        var result = x.arena.Next();
        Native.arb_div(ref *result.raw, in *x.raw, in *y.raw, x.arena.Bits);
        return result;
    }

    public static ScratchBall Atan2(ScratchBall y, ScratchBall x)
    {
        var result = x.arena.Next();
        Native.arb_atan2(ref *result.raw, in *y.raw, in *x.raw, x.arena.Bits);
        return result;
    }

    public static ScratchBall From(Ball value, BallArena arena)
    {
        var result = arena.Next();
        Native.arb_set(ref *result.raw, in value.Raw);
        return result;
    }

    public static ScratchBall From(double value, BallArena arena)
    {
        var result = arena.Next();
        Native.arb_set_d(ref *result.raw, value);
        return result;
    }

    public ScratchBall Centre()
    {
        var result = arena.Next();
        Native.arb_get_mid_arb(ref *result.raw, in *raw);
        return result;
    }

    public ScratchBall Widen(ScratchBall error)
    {
        var result = arena.Next();
        Native.arb_set(ref *result.raw, in *raw);
        Native.arb_add_error(ref *result.raw, in *error.raw);
        return result;
    }

    public ScratchBall Abs()
    {
        var result = arena.Next();
        Native.arb_abs(ref *result.raw, in *raw);
        return result;
    }

    public ScratchBall Scale(long exponent)
    {
        var result = arena.Next();
        Native.arb_mul_2exp_si(ref *result.raw, in *raw, exponent);
        return result;
    }

    public ScratchBall Pow(int exponent)
    {
        var result = arena.Next();
        Native.arb_pow_ui(ref *result.raw, in *raw, checked((ulong)exponent), arena.Bits);
        return result;
    }

    public ScratchBall Sqrt()
    {
        var result = arena.Next();
        Native.arb_sqrtpos(ref *result.raw, in *raw, arena.Bits);
        return result;
    }

    public ScratchBall Root(int order)
    {
        var result = arena.Next();
        Native.arb_root_ui(ref *result.raw, in *raw, checked((ulong)order), arena.Bits);
        return result;
    }

    public ScratchBall Log()
    {
        var result = arena.Next();
        Native.arb_log(ref *result.raw, in *raw, arena.Bits);
        return result;
    }

    public double ToDouble() => Magnitudes.Nearest(in raw->Midpoint);

    /// <summary>Overwrites this ball, which is how a value outlives an inner scope.</summary>
    public void Assign(ScratchBall value) => Native.arb_set(ref *raw, in *value.raw);

    public double RadiusToDouble() => Native.mag_get_d(in raw->Radius);

    /// <summary>A copy that outlives the scope.</summary>
    public Ball ToBall()
    {
        Arb result = default;
        Native.arb_set(ref result, in *raw);
        return new Ball(result, arena.Bits);
    }
}
