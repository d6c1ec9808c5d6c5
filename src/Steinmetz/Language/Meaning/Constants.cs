using System.Numerics;
using Steinmetz.Algebra;

namespace Steinmetz.Language.Meaning;

/// <summary>The operations on exact constants that can fail, and the measure of their size.</summary>
internal static class Constants
{
    public static Polynomial Reciprocal(Polynomial constant) =>
        constant.IsZero ? throw new InvalidSolidException("division by zero") : Polynomial.One / constant;

    /// <summary>The real root, which is negative for an odd root of a negative number.</summary>
    public static Polynomial Root(Polynomial constant, int order) => constant.Sign switch
    {
        < 0 when order % 2 == 0 => throw new InvalidSolidException("the square root of a negative number is not real"),
        < 0 => -Root(-constant, order),
        _ => Polynomial.Constant(constant.ToAlgebraic().Root(order)),
    };

    /// <summary>An irrational constant is charged for its field's generator too, whose powers also grow.</summary>
    public static Size SizeOf(Polynomial constant)
    {
        if (constant.IsZero)
        {
            return new Size(0, 1, 0, BigInteger.One);
        }

        Radicals.RequireDegree(constant.Field.Degree);
        var (norm, denominator, generatorBits) = constant.AsRational() is { } rational
            ? (rational.Abs(), rational.Denominator, 0)
            : (constant.Lifted.Terms.Select(term => term.Coefficient.Abs()).Aggregate((a, b) => a + b),
                constant.Lifted.Content.Denominator,
                constant.Field.Generator.HeightBits);
        var logNorm = BigInteger.Log10(norm.Numerator) - BigInteger.Log10(norm.Denominator) + generatorBits * Math.Log10(2);
        return new Size(0, 1, logNorm, denominator).Checked();
    }
}
