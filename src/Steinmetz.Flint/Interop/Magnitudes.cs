namespace Steinmetz.Flint.Interop;

/// <summary>Logarithms of Arb's magnitudes, whose exponents can pass the range of a double.</summary>
internal static class Magnitudes
{
    public static double Log2(in Mag magnitude)
    {
        if (Native.mag_is_zero(in magnitude) != 0)
        {
            return double.NegativeInfinity;
        }

        if (Native.mag_is_inf(in magnitude) != 0)
        {
            return double.PositiveInfinity;
        }

        var whole = (long)Native.mag_get_d_log2_approx(in magnitude);
        Mag scaled = default;
        Native.mag_mul_2exp_si(ref scaled, in magnitude, -whole);
        var fraction = Math.Log2(Native.mag_get_d(in scaled));
        Native.mag_clear(ref scaled);
        return whole + fraction;
    }

    public static double Log2Size(in Arb ball)
    {
        Mag size = default;
        Native.arb_get_mag(ref size, in ball);
        var log = Log2(in size);
        Native.mag_clear(ref size);
        return log;
    }
}
