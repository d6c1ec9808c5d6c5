using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>From enclosures back to exact numbers and polynomials.</summary>
internal static class Exact
{
    /// <summary>The common root in a ball of polynomials in one variable, within the field if it lies there.</summary>
    public static Polynomial Root(IEnumerable<Polynomial> polynomials, int variable, Ball near, NumberField field)
    {
        var common = polynomials.Aggregate((gcd, p) => gcd.Degree(variable) == 1 ? gcd : Division.Gcd(gcd, p, variable));
        var factor = Only(Factoring.Factor(common, field).Select(found => found.Factor), p => p.ToBalls(variable, near.Bits).At(near).Sign == 0);
        return factor.Degree(variable) == 1
            ? -factor.Coefficient(variable, 0)
            : Polynomial.Constant(Only(
                Algebraic.Roots(Elimination.Norm(factor).Lifted, variable).Distinct(), root => root.IsReal && root.RealPart(near.Bits).Overlaps(near)));
    }

    /// <summary>A field that holds another and a constant.</summary>
    public static NumberField Extend(NumberField field, Polynomial constant) =>
        field.Degree == 1 ? constant.Field : constant.Field.Degree == 1 ? field : field.Join(constant.Field).Field;

    /// <summary>The same polynomial in the field that its own coefficients generate.</summary>
    public static Polynomial Tidy(Polynomial p) => p.Field.Degree <= 2
        ? p
        : Linear.Sum(p.Terms.Select(term => Polynomial.Constant(term.Coefficient.ToAlgebraic()) * Monomial(term.Exponents)));

    /// <summary>The terms of one total degree.</summary>
    public static Polynomial HomogeneousPart(Polynomial p, int degree) =>
        new(RationalPolynomial.FromTerms(p.Lifted.Terms.Where(term => term.Exponents.Take(Axis.Count).Sum() == degree)), p.Field);

    /// <summary>The one item that passes a test made with balls.</summary>
    public static T Only<T>(IEnumerable<T> items, Func<T, bool> test) =>
        items.Where(test).ToList() is [var only] ? only : throw new UnclearViewException("an enclosure picks out one exact value");

    private static Polynomial Monomial(int[] exponents) =>
        Linear.Position.Zip(exponents, (variable, power) => variable.Pow(power)).Aggregate((product, factor) => product * factor);
}
