using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>Loads exact polynomials for the kernels.</summary>
internal static class Constants
{
    /// <summary>The coefficients of a polynomial in z, from the constant term up.</summary>
    public static Constant[] InZ(Polynomial p, int bits)
    {
        var coefficients = new Constant[p.Degree(Axis.Z) + 1];
        Array.Fill(coefficients, new Constant(Ball.From(0, bits)));
        foreach (var (coefficient, exponents) in p.BallTerms(bits))
        {
            coefficients[exponents[Axis.Z]] = new Constant(coefficient);
        }

        return coefficients;
    }
}
