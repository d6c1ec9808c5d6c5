using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.RootFinding;

/// <summary>Cuts the real line into pieces on which some polynomials in z keep their signs.</summary>
internal static class RealLine
{
    /// <summary>Ascending and distinct. They include every real root of the polynomials that are not zero.</summary>
    public static RealAlgebraic[] Roots(IEnumerable<Polynomial> polynomials) =>
    [
        .. polynomials.Where(p => !p.IsConstant)
            .SelectMany(p => Factoring.Factor(Elimination.Norm(p), NumberField.Rationals))
            .Select(found => found.Factor).Distinct()
            .SelectMany(RealAlgebraic.RootsOfIrreducible).Order(),
    ];

    /// <summary>A rational number in each gap between the roots, then one below and one above them all.</summary>
    public static IEnumerable<Rational> Gaps(RealAlgebraic[] roots) => roots.Length == 0 ? [Rational.Zero] :
    [
        .. roots.Zip(roots.Skip(1), Between),
        roots[0].Rough.Lower.Floor() - 1,
        roots[^1].Rough.Upper.Floor() + 2,
    ];

    /// <summary>The simplest number in the middle third.</summary>
    public static Rational Between(RealAlgebraic low, RealAlgebraic high)
    {
        var (from, to) = Samples.Separate(low, high);
        var third = (to.Lower - from.Upper) / 3;
        return Rational.SimplestBetween(from.Upper + third, to.Lower - third);
    }
}
