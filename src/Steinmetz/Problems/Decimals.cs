using System.Globalization;
using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Problems;

internal static class Decimals
{
    /// <summary>The exact value of a <see cref="Measurement"/>'s value or radius.</summary>
    public static Rational Parse(string text)
    {
        var parts = text.Split('e');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var exponent = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - (point < 0 ? 0 : parts[0].Length - point - 1);
        return BigInteger.Parse(point < 0 ? parts[0] : parts[0].Remove(point, 1), CultureInfo.InvariantCulture) * new Rational(10).Pow(exponent);
    }
}
