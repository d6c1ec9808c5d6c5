using System.Globalization;
using System.Numerics;

namespace Steinmetz.Benchmarks.Solids;

/// <summary>A positive decimal of any length: significand × 10^exponent.</summary>
internal readonly record struct LongDecimal(BigInteger Significand, int Exponent)
{
    /// <summary>One in the last place.</summary>
    public LongDecimal Unit => new(1, Exponent);

    public static LongDecimal Parse(string text)
    {
        var parts = text.Split('e');
        var figures = parts[0].Split('.');
        var exponent = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - (figures.Length > 1 ? figures[1].Length : 0);
        return new(BigInteger.Parse(string.Concat(figures), CultureInfo.InvariantCulture), exponent);
    }

    /// <summary>Whether the two differ by at most the sum of the errors.</summary>
    public bool IsNear(LongDecimal other, params LongDecimal[] errors)
    {
        var least = errors.Append(this).Append(other).Min(number => number.Exponent);
        BigInteger Scaled(LongDecimal number) => number.Significand * BigInteger.Pow(10, number.Exponent - least);
        return BigInteger.Abs(Scaled(this) - Scaled(other)) <= errors.Select(Scaled).Aggregate(BigInteger.Add);
    }
}
