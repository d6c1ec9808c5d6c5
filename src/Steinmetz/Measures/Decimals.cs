using System.Globalization;
using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Measures;

/// <summary>Decimal fractions, exactly.</summary>
internal static class Decimals
{
    /// <summary>All the digits of a number whose decimal expansion ends.</summary>
    public static string Write(Rational number)
    {
        var places = 0;
        for (; !number.IsInteger; number *= 10)
        {
            places++;
        }

        var digits = BigInteger.Abs(number.Numerator).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return (number.Sign < 0 ? "-" : "") + (places == 0 ? digits : digits.Insert(digits.Length - places, "."));
    }

    public static Rational Round(Rational number, int places)
    {
        var unit = new Rational(10).Pow(-places);
        return ((number / unit) + new Rational(1, 2)).Floor() * unit;
    }

    /// <summary>The exact value of a <see cref="Measurement"/>'s value or radius.</summary>
    public static Rational Parse(string text)
    {
        var parts = text.Split('e');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var exponent = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - (point < 0 ? 0 : parts[0].Length - point - 1);
        return BigInteger.Parse(point < 0 ? parts[0] : parts[0].Remove(point, 1), CultureInfo.InvariantCulture) * new Rational(10).Pow(exponent);
    }
}
