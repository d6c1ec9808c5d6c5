using System.Numerics;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

// What the minimal polynomial says about a number.
internal sealed partial class Algebraic
{
    private BigInteger[]? minimalCoefficients;

    public bool IsRootOfUnity => Native.qqbar_is_root_of_unity(out _, out _, in Raw) != 0;

    /// <summary>The minimal polynomial's coprime coefficients, from the constant term up to a positive leading one.</summary>
    public IReadOnlyList<BigInteger> MinimalCoefficients => minimalCoefficients ??= ReadMinimalCoefficients();

    /// <summary>The greatest g such that the minimal polynomial is one in x^g. The g-th power has a degree g times lower.</summary>
    public int Stride => (int)MinimalCoefficients.Index().Where(term => !term.Item.IsZero)
        .Aggregate(BigInteger.Zero, (gcd, term) => BigInteger.GreatestCommonDivisor(gcd, term.Index));

    public Rational MeanOfConjugates => new(-MinimalCoefficients[^2], MinimalCoefficients[^1] * Degree);

    /// <summary>All roots of the minimal polynomial, this one included.</summary>
    public Algebraic[] Conjugates() => Roots(MinimalPolynomial(0), 0);

    private BigInteger[] ReadMinimalCoefficients()
    {
        var coefficients = new BigInteger[Degree + 1];
        foreach (var (coefficient, exponents) in MinimalPolynomial(0).Terms)
        {
            coefficients[exponents[0]] = coefficient.Numerator;
        }

        return coefficients;
    }
}
