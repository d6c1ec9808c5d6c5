using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Meaning;

// Named solids, points, hulls and maps.
internal sealed partial class Interpreter
{
    private const int MostHullPoints = 500;

    private static readonly Dictionary<string, string> MapUsages = new()
    {
        ["translate"] = "translate(solid, (1, 0, 0))",
        ["rotate"] = "rotate(solid, z, 30 deg) or rotate(solid, (1, 1, 1), 2*pi/3, centre)",
        ["reflect"] = "reflect(solid, x = 0)",
        ["scale"] = "scale(solid, 2) or scale(solid, (1, 2, 3), centre)",
        ["map"] = "map(solid, (x + y, y, 2*z))",
    };

    private readonly OrderedDictionary<string, NamedSolid> solids = [];
    private readonly Dictionary<string, Triple> points = [];

    /// <summary>The inequalities and the depth so far, with each named solid counted as if it were written out.</summary>
    private int inequalities, deepest;

    /// <summary>Whether it is written as a solid, and not as a number or a point.</summary>
    public bool IsSolid(Node node) => node switch
    {
        Name name => solids.ContainsKey(name.Text),
        Call call => call.Function.Text == "hull" || (IsMap(call) && !IsPoint(call)),
        Conjunction => !IsPoint(node),
        _ => node is Comparison or Disjunction or Complement,
    };

    public bool IsPoint(Node node) => Visit(node, () => node switch
    {
        Name name => points.ContainsKey(name.Text),
        Call call => IsMap(call) && IsPoint(call.Arguments[0]),
        Conjunction list => list.Parts.Length == 3 && !list.Parts.Any(part => part is Conjunction || IsSolid(part)),
        _ => false,
    });

    public Triple PointOf(Node node) => Visit(node, () => node switch
    {
        Name name when points.TryGetValue(name.Text, out var point) => point,
        Call call when IsMap(call) => MapOf(call).Apply(PointOf(call.Arguments[0])).Select(Admit),
        Conjunction { Parts: [var x, var y, var z] } => new Triple(ConstantOf(x), ConstantOf(y), ConstantOf(z)),
        _ => throw new InvalidSolidException($"expected a point such as (1, 0, 0), but found {source.Quote(node.Place)}"),
    });

    public Polynomial ConstantOf(Node node) =>
        TermOf(node).Constant ?? throw source.Error(node.Place, $"expected a constant, but {source.Quote(node.Place)} depends on x, y or z");

    public Polynomial PolynomialOf(Node node) => source.At(node.Place, () => new Expansion(cancellation).Expand(TermOf(node))).Smooth
        ?? throw source.Error(node.Place, "expected a polynomial, without roots, quotients, abs, min or max of the coordinates");

    /// <summary>The polynomial of degree 1 that is zero on the plane with this equation.</summary>
    public Polynomial PlaneOf(Node node) =>
        node is Comparison { Links: [{ Relation: Relation.Equal } link] } equation
        && PolynomialOf(equation.First) - PolynomialOf(link.Operand) is { TotalDegree: 1 } plane
            ? plane
            : throw source.Error(node.Place, "expected the equation of a plane, such as z = 1/2 or x + y = 1");

    private static bool IsMap(Call call) => MapUsages.ContainsKey(call.Function.Text);

    private void Define(SolidDefinition definition)
    {
        RequireFree(definition.Name);
        var before = inequalities;
        deepest = 0;
        var condition = new Shared(ConditionOf(definition.Value));
        solids[definition.Name.Text] = new NamedSolid(condition, inequalities - before, deepest);
        inequalities = before;
    }

    private Shared Refer(NamedSolid solid)
    {
        RequireDepth(depth + solid.Depth);
        CountInequalities(solid.Inequalities);
        return solid.Condition;
    }

    private void CountInequalities(int count)
    {
        if ((inequalities += count) > Limits.Tokens)
        {
            throw InvalidSolidException.PastLimit("the solid is too large with its named parts written out", Limits.Tokens, "inequalities");
        }
    }

    private Known Hull(Call call)
    {
        if (call.Arguments.Length > MostHullPoints)
        {
            throw InvalidSolidException.PastLimit("the hull has too many points", MostHullPoints, "");
        }

        CountInequalities(2 * call.Arguments.Length);
        Triple[] corners = [.. call.Arguments.Select(PointOf)];
        return new Known(() => ConvexHull.Of(corners, cancellation));
    }

    private Written Image(Call call)
    {
        var map = MapOf(call);
        return map.Determinant.IsZero
            ? throw new InvalidSolidException("this map flattens the solid; a map has to be invertible")
            : new Written(new Mapped(ConditionOf(call.Arguments[0]), map), source, call.Place);
    }

    private AffineMap MapOf(Call call) => (call.Function.Text, call.Arguments) switch
    {
        ("translate", [_, var offset]) => AffineMap.Translation(PointOf(offset)),
        ("rotate", [_, var axis, var angle]) => Rotation(axis, angle),
        ("rotate", [_, var axis, var angle, var centre]) => Rotation(axis, angle).About(PointOf(centre)),
        ("reflect", [_, var plane]) => AffineMap.Reflection(PlaneOf(plane)),
        ("scale", [_, var factors]) => Scaling(factors),
        ("scale", [_, var factors, var centre]) when IsPoint(centre) => Scaling(factors).About(PointOf(centre)),
        ("map", [_, Conjunction { Parts: [var x, var y, var z] }]) => new AffineMap(new Triple(LinearOf(x), LinearOf(y), LinearOf(z))),
        var (name, _) => throw new InvalidSolidException($"{name} is written as in {MapUsages[name]}"),
    };

    private AffineMap Scaling(Node factors) => AffineMap.Scaling(IsPoint(factors) ? PointOf(factors) : new Triple(1, 1, 1) * ConstantOf(factors));

    private AffineMap Rotation(Node direction, Node angle)
    {
        var axis = direction switch
        {
            Name { Text: "x" } => new Triple(1, 0, 0),
            Name { Text: "y" } => new Triple(0, 1, 0),
            Name { Text: "z" } => new Triple(0, 0, 1),
            _ => PointOf(direction),
        };
        if (axis.IsZero)
        {
            throw source.Error(direction.Place, "the axis of a rotation cannot be (0, 0, 0)");
        }

        var halfTurns = HalfTurnsOf(angle);
        var sineOverLength = Cosine(halfTurns - new Rational(1, 2)) / axis.Dot(axis).ToAlgebraic().Sqrt();
        return AffineMap.Rotation(axis, Admit(Cosine(halfTurns)).Constant!, Admit(sineOverLength).Constant!);
    }

    private Polynomial LinearOf(Node node) => PolynomialOf(node) is { TotalDegree: <= 1 } linear
        ? linear
        : throw source.Error(node.Place, "a map has to be affine, so each of its coordinates has degree at most 1");

    private Polynomial Admit(Polynomial constant) => Admit(Term.Of(constant)).Constant!;

    private sealed record NamedSolid(Shared Condition, int Inequalities, int Depth);
}
