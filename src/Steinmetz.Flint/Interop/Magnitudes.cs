namespace Steinmetz.Flint.Interop;

/// <summary>Logarithms of Arb's magnitudes, whose exponents can pass the range of a double.</summary>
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

    public static double Log2Size(in Arb ball)
    {
        Mag size = default;
        Native.arb_get_mag(ref size, in ball);
        var log = Log2(in size);
        Native.mag_clear(ref size);
        return log;
    }
}
