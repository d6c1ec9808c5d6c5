namespace Steinmetz.Flint.Interop;

/// <summary>Arb's numbers as doubles, and their logarithms, since their exponents can pass the range of a double.</summary>
internal static class Magnitudes
{
    public static double Log2(in Mag magnitude)
    {
        const int MantissaBits = 30;
        if (magnitude.Mantissa == 0)
        {
            return magnitude.Exponent == 0 ? double.NegativeInfinity : double.PositiveInfinity;
        }

        var exponent = Fmpz.IsSmall(magnitude.Exponent) ? magnitude.Exponent : (double)Fmpz.ToBigInteger(in magnitude.Exponent);
        return exponent - MantissaBits + Math.Log2(magnitude.Mantissa);
    }

    /// <summary>The double nearest the number. Reading the limbs of an ordinary one is many times cheaper than Arb's own rounding.</summary>
    public static double Nearest(in Arf x)
    {
        var limbs = x.Size >> 1;
        if (limbs is not (1 or 2) || x.Exponent is < -900 or > 900)
        {
            return limbs == 0 && x.Exponent == 0 ? 0 : Native.arf_get_d(in x, Native.RoundToNearest);
        }

        // The bits that are cut off leave a trace in the last one kept, so that the conversion rounds as it should.
        var top = (ulong)(limbs == 1 ? x.FirstWord : x.SecondWord);
        var kept = (long)(top >> 1) | (long)(top & 1) | (limbs - 1);
        return ((x.Size & 1) == 0 ? kept : -kept) * BitConverter.Int64BitsToDouble((1023 - 63 + x.Exponent) << 52);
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
