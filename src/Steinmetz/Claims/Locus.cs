using Steinmetz.Algebra;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Claims;

/// <summary>What follows 'on': equations and inequalities that hold at single points, so unlike a solid's they keep their strictness.</summary>
/// <param name="Text">As it was written.</param>
/// <param name="Polynomials">Those whose signs decide it.</param>
/// <param name="Holds">Whether it holds, given the sign of each polynomial.</param>
/// <param name="IsEquation">Whether it says just that its one polynomial is zero.</param>
internal sealed record Locus(string Text, IReadOnlyList<Polynomial> Polynomials, Func<Func<Polynomial, int>, bool> Holds, bool IsEquation = false)
{
    /// <summary>The conditions that all have to hold, apart, so that a report can name the one that fails.</summary>
    public static IReadOnlyList<Locus> PartsOf(Script script, Node node) => node switch
    {
        Conjunction all => [.. all.Parts.SelectMany(part => PartsOf(script, part))],
        Comparison chain => [.. chain.Children.Zip(chain.Links, (left, link) => Compare(script, left, link))],
        Disjunction any when any.Parts.Select(part => PartsOf(script, part)).ToList() is var options =>
            [new(Claim.Quote(script, node), [.. options.SelectMany(PolynomialsOf)], sign => options.Any(option => AllHold(option, sign)))],
        Complement not when PartsOf(script, not.Operand) is var parts =>
            [new(Claim.Quote(script, node), [.. PolynomialsOf(parts)], sign => !AllHold(parts, sign))],
        _ => throw script.Source.Error(node.Place, "expected the equation of a surface, such as x^2 + y^2 = 1"),
    };

    private static IEnumerable<Polynomial> PolynomialsOf(IReadOnlyList<Locus> parts) => parts.SelectMany(part => part.Polynomials);

    private static bool AllHold(IReadOnlyList<Locus> parts, Func<Polynomial, int> sign) => parts.All(part => part.Holds(sign));

    private static Locus Compare(Script script, Node left, Link link)
    {
        var difference = script.Scope.PolynomialOf(left) - script.Scope.PolynomialOf(link.Operand);
        var text = Claim.Quote(script, left with { Place = left.Place.Through(link.Operand.Place) });
        return new(text, [difference], sign => link.Relation.Allows(sign(difference)), link.Relation == Relation.Equal);
    }
}
