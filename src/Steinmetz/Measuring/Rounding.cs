using System.Globalization;
using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Measuring;

/// <summary>Turns a value and its error into decimal text that claims no more than is known. All of it is exact arithmetic.</summary>
internal static class Rounding
{
    /// <summary>Plain decimals are for numbers from 1e-6 to below 1e21.</summary>
    private const int SmallestPlainExponent = -6, LargestPlainExponent = 20;

    /// <summary>Rounds to the most digits, up to <paramref name="wanted"/>, at which the last is off by at most one.</summary>
    public static Measurement Round(Rational value, Rational error, int wanted, BoundKind bound)
    {
        if (value.Sign == 0)
        {
            return new Measurement("0", RoundUp(error), error.Sign == 0 ? wanted : 0, error.Sign == 0, bound);
        }

        var size = value.Abs();
        var exponent = Exponent(size);
        var digits = error.Sign == 0 ? wanted : Math.Clamp(exponent - Exponent(error) + 1, 1, wanted);
        for (; ; digits--)
        {
            var unit = PowerOfTen(exponent + 1 - digits);
            var significand = (size / unit + new Rational(1, 2)).Floor();
            var radius = (size - significand * unit).Abs() + error;
            var established = radius <= unit;
            if (established || digits == 1)
            {
                var text = (value.Sign < 0 ? "-" : "") + Format(significand, digits, exponent);
                return new Measurement(text, RoundUp(radius), established ? digits : 0, established && digits == wanted, bound);
            }
        }
    }

    /// <summary>A finished result that could not be told from zero. It has no significant digit, only a radius.</summary>
    public static Measurement Negligible(Rational error, BoundKind bound) => new("0", RoundUp(error), 0, true, bound);

    private static string Format(BigInteger significand, int digits, int exponent)
    {
        var text = significand.ToString(CultureInfo.InvariantCulture);
        if (text.Length > digits)
        {
            // 9.99 was rounded up to 10.0.
            (text, exponent) = (text[..digits], exponent + 1);
        }

        // Padding with zeros up to the point would pass them off as digits.
        if (exponent < SmallestPlainExponent || exponent > LargestPlainExponent || exponent >= digits)
        {
            return FormattableString.Invariant($"{WithPointAfter(1, text)}e{exponent}");
        }

        return exponent < 0 ? $"0.{new string('0', -exponent - 1)}{text}" : WithPointAfter(exponent + 1, text);
    }

    private static string WithPointAfter(int count, string digits) => count == digits.Length ? digits : digits.Insert(count, ".");

    /// <summary>The least number of one significant digit that is not below the radius.</summary>
    private static string RoundUp(Rational radius)
    {
        if (radius.Sign == 0)
        {
            return "0";
        }

        var exponent = Exponent(radius);
        var digit = -(int)(-radius / PowerOfTen(exponent)).Floor();
        (digit, exponent) = digit == 10 ? (1, exponent + 1) : (digit, exponent);
        return exponent == 0 ? digit.ToString(CultureInfo.InvariantCulture) : FormattableString.Invariant($"{digit}e{exponent}");
    }

    /// <summary>The floor of the common logarithm of a positive number.</summary>
    private static int Exponent(Rational positive)
    {
        // The logarithms are far more accurate than 1/2, so the floor is the nearest integer or the one below.
        var nearest = (int)Math.Round(BigInteger.Log10(positive.Numerator) - BigInteger.Log10(positive.Denominator));
        return positive >= PowerOfTen(nearest) ? nearest : nearest - 1;
    }

    private static Rational PowerOfTen(int exponent) => new Rational(10).Pow(exponent);
}
