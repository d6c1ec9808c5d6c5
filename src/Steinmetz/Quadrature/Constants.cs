using Steinmetz.Algebra;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>Loads exact polynomials for the kernels.</summary>
internal static class Constants
{
    private static readonly Constant Zero = new(0);

    /// <summary>The coefficients of the powers of x up to a degree, as polynomials in z; each is empty if it is zero.</summary>
    public static Constant[][] InXAndZ(Polynomial p, int degree, int bits) =>
        [.. Enumerable.Range(0, degree + 1).Select(power => InZ(p.Coefficient(Axis.X, power), bits))];

    /// <summary>The coefficients of a polynomial in z, from the constant term up.</summary>
    public static Constant[] InZ(Polynomial p, int bits)
    {
        var coefficients = new Constant[p.Degree(Axis.Z) + 1];
        Array.Fill(coefficients, Zero);
        p.VisitTerms(bits, (coefficient, powers) => coefficients[powers[Axis.Z]] = new Constant(coefficient));
        return coefficients;
    }
}
