using System.Collections.Immutable;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Claims;

/// <summary>The grammar binds '=' more tightly than 'and' and 'or', but <c>A = B or C</c> can only mean that A is the union.</summary>
internal static class SolidEquation
{
    /// <summary>The two sides, if it is one '=' between solids, outside all brackets, with nothing but solids around it.</summary>
    public static (Node Left, Node Right)? Split(Script script, Node node) => node switch
    {
        _ when node.Children.FirstOrDefault()?.Place.Start != node.Place.Start => null,
        Comparison { Links: [{ Relation: Relation.Equal } link] } equation when IsSolid(script, equation.First) && IsSolid(script, link.Operand) =>
            (equation.First, link.Operand),
        Conjunction all => Split(script, all.Parts, (place, parts) => new Conjunction(place, parts)),
        Disjunction any => Split(script, any.Parts, (place, parts) => new Disjunction(place, parts)),
        _ => null,
    };

    private static (Node, Node)? Split(Script script, ImmutableArray<Node> parts, Func<Place, ImmutableArray<Node>, Node> combine)
    {
        Node Join(ImmutableArray<Node> side) => side is [var only] ? only : combine(side[0].Place.Through(side[^1].Place), side);
        return parts.Index().Where(part => !IsSolid(script, part.Item)).ToList() is [var (index, equation)] && Split(script, equation) is var (left, right)
            ? (Join([.. parts[..index], left]), Join([right, .. parts[(index + 1)..]]))
            : null;
    }

    /// <summary>Stricter than the language's own test, since here a comparison may also be a claim.</summary>
    private static bool IsSolid(Script script, Node node) => node switch
    {
        Comparison comparison => comparison.Links.All(link => link.Relation != Relation.Equal) && !script.Scope.IsTranscendental(node),
        Conjunction or Disjunction or Complement => node.Children.All(part => IsSolid(script, part)),
        _ => script.Scope.IsSolid(node),
    };
}
