using System.Numerics;
using Steinmetz.Algebra;

namespace Steinmetz.Language.Meaning;

/// <summary>Upper bounds on what an expression would be if it were multiplied out, found without doing so.</summary>
/// <param name="Degree">Its total degree.</param>
/// <param name="Terms">Its number of terms.</param>
/// <param name="LogNorm">The common logarithm of the sum of its coefficients' absolute values.</param>
/// <param name="Denominator">A common denominator of its coefficients.</param>
internal readonly record struct Size(int Degree, double Terms, double LogNorm, BigInteger Denominator)
{
    /// <summary>About what the variables and exponents of a term take to write.</summary>
    private const int MonomialLength = 10;

    public static Size Coordinate => new(1, 1, 0, BigInteger.One);

    /// <summary>About how many characters it takes to write.</summary>
    public double Length => Terms * (Digits + MonomialLength);

    private double Digits => Math.Max(LogNorm, 0) + BigInteger.Log10(Denominator);

    public static Size operator +(Size a, Size b) => new Size(
        Math.Max(a.Degree, b.Degree),
        a.Terms + b.Terms,
        Math.Max(a.LogNorm, b.LogNorm) + Math.Log10(1 + Math.Pow(10, -Math.Abs(a.LogNorm - b.LogNorm))),
        CommonDenominator(a, b)).Checked();

    public static Size operator *(Size a, Size b) =>
        new Size(a.Degree + b.Degree, a.Terms * b.Terms, a.LogNorm + b.LogNorm, a.Denominator * b.Denominator).Checked();

    /// <summary>The size of a polynomial that is multiplied out already.</summary>
    public static Size Of(Polynomial p) => p.IsZero
        ? Constants.SizeOf(p)
        : p.Terms.Select(term => Constants.SizeOf(term.Coefficient) with { Degree = p.TotalDegree }).Aggregate((a, b) => a + b);

    /// <summary>The size of something that is one of the two.</summary>
    public static Size Either(Size a, Size b) =>
        new Size(Math.Max(a.Degree, b.Degree), Math.Max(a.Terms, b.Terms), Math.Max(a.LogNorm, b.LogNorm), CommonDenominator(a, b)).Checked();

    public static InvalidSolidException NumberTooLarge() =>
        InvalidSolidException.PastLimit("a number is too large or too precise", Limits.NumberDigits, "digits");

    public static void RequireLength(double length)
    {
        if (length > Limits.ExpandedLength)
        {
            throw InvalidSolidException.PastLimit("the polynomials are too large when multiplied out", Limits.ExpandedLength, "characters");
        }
    }

    /// <summary>The size of a power, with an exponent that is not negative.</summary>
    public Size Pow(BigInteger exponent)
    {
        RequireDegree(Degree * exponent);
        if (exponent > int.MaxValue || (double)exponent * Digits > Limits.NumberDigits)
        {
            throw NumberTooLarge();
        }

        // A term of the power is a choice, with repetition, of n terms of the base.
        var n = (int)exponent;
        var terms = Degree == 0 ? 1 : Multisets(Terms, n);
        return new Size(Degree * n, terms, LogNorm * n, BigInteger.Pow(Denominator, n)).Checked();
    }

    /// <summary>Refuses a size that is past a limit. No polynomial has more terms than there are monomials of its degree.</summary>
    public Size Checked()
    {
        RequireDegree(Degree);
        var size = this with { Terms = Math.Min(Terms, (Degree + 1.0) * (Degree + 2) * (Degree + 3) / 6) };
        if (Digits > Limits.NumberDigits)
        {
            throw NumberTooLarge();
        }

        RequireLength(size.Length);
        return size;
    }

    private static void RequireDegree(BigInteger degree)
    {
        if (degree > Limits.Degree)
        {
            throw InvalidSolidException.PastLimit("the degree is too high", Limits.Degree, "");
        }
    }

    private static BigInteger CommonDenominator(Size a, Size b) =>
        a.Denominator / BigInteger.GreatestCommonDivisor(a.Denominator, b.Denominator) * b.Denominator;

    private static double Multisets(double kinds, int count) => Enumerable.Range(1, count).Aggregate(1.0, (ways, i) => ways * (kinds + i - 1) / i);
}
