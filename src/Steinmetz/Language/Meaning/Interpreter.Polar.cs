using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Meaning;

// Cylindrical and spherical coordinates. The lengths are square roots, and the sines and cosines of the angles are quotients.
internal sealed partial class Interpreter
{
    private const int LargestMultiple = 24;

    private static readonly Rational HalfTurn = 1, Turn = 2;

    /// <summary>The cosine and sine of theta and phi, if they are coordinates.</summary>
    private readonly Dictionary<string, (Term Cos, Term Sin)> bearings = [];

    private readonly List<Rational> thetaBounds = [];

    /// <summary>Where the turn of theta begins, divided by π: at 0, unless the bounds on it lie elsewhere. Null if nothing depends on it.</summary>
    public Rational? ThetaOrigin { get; private set; }

    private static Term Square(Term term) => term * term;

    private static (Term Cos, Term Sin) Add((Term Cos, Term Sin) a, (Term Cos, Term Sin) b) => ((a.Cos * b.Cos) - (a.Sin * b.Sin), (a.Sin * b.Cos) + (a.Cos * b.Sin));

    private static Region Wedge(Direction from, Direction to)
    {
        var width = to.HalfTurns - from.HalfTurns;
        Region Past(Direction edge) => Region.Negative((Polynomial.X * edge.Sin) - (Polynomial.Y * edge.Cos));
        return width.Sign <= 0 ? Region.Empty : width >= Turn ? Region.All
            : width <= HalfTurn ? Region.And(Past(from), Past(to).Not()) : Region.Or(Past(from), Past(to).Not());
    }

    private void DefinePolar(IReadOnlyCollection<string> coordinates)
    {
        var (x, y, z) = (names["x"], names["y"], names["z"]);
        var (r, rho) = ((Square(x) + Square(y)).Sqrt(), (Square(x) + Square(y) + Square(z)).Sqrt());
        foreach (var name in coordinates)
        {
            if (name is "r" or "rho")
            {
                names[name] = name == "r" ? r : rho;
            }
            else
            {
                bearings[name] = name == "theta" ? (x * r.Reciprocal(), y * r.Reciprocal()) : (z * rho.Reciprocal(), r * rho.Reciprocal());
            }
        }
    }

    private bool HasBearing(Node node) => bearings.Count > 0 && node.Mentions([.. bearings.Keys]);

    /// <summary>The cosine and sine of a sum of whole multiples of the angles and a constant.</summary>
    private (Term Cos, Term Sin) BearingOf(Node node) => Visit(node, () => node switch
    {
        _ when !HasBearing(node) && !Varies(node) => (Cosine(node, 0), Cosine(node, new Rational(1, 2))),
        Name name when bearings.TryGetValue(name.Text, out var bearing) => bearing,
        Negation negation when BearingOf(negation.Operand) is var (cos, sin) => (cos, -sin),
        Sum sum => sum.Terms.Select(BearingOf).Aggregate(Add),
        Product { Factors: [var factor, var angle] } when !HasBearing(factor) && ConstantOf(factor).AsRational() is { IsInteger: true, Sign: > 0 } times && times <= LargestMultiple =>
            Enumerable.Repeat(BearingOf(angle), (int)times.Numerator).Aggregate(Add),
        _ => throw new InvalidSolidException("this angle is not supported; a sine or cosine takes whole multiples of theta and phi, as in cos(2*theta)"),
    });

    /// <summary>A comparison in which theta, |theta| or phi stands alone; otherwise null.</summary>
    private Condition? BoundOnAngle(Node left, Relation relation, Node right)
    {
        var (low, high) = relation is Relation.Less or Relation.LessOrEqual ? (left, right) : (right, left);
        var (angle, bound, isUpper) = HasBearing(low) ? (low, high, true) : (high, low, false);
        var condition = relation == Relation.Equal || !HasBearing(angle) || HasBearing(bound) || Varies(bound) ? null : angle switch
        {
            Name { Text: "phi" } => PhiUpTo(DirectionOf(bound), bound.Place),
            Name { Text: "theta" } => ThetaUpTo(DirectionOf(bound)),
            Call { Function.Text: "abs", Arguments: [Name { Text: "theta" }] } => Between(new Negation(bound.Place, bound), bound),
            _ => null,
        };
        return condition is null || isUpper ? condition : new NoneOf(condition);
    }

    /// <summary>Both bounds of theta in one chain give a wedge, wherever its turn is taken to begin.</summary>
    private Known? WedgeOf(Comparison chain) =>
        chain is { Links: [{ Operand: Name { Text: "theta" } } first, var second] } && bearings.ContainsKey("theta")
        && !new[] { chain.First, second.Operand }.Any(bound => HasBearing(bound) || Varies(bound))
            ? (first.Relation, second.Relation) switch
            {
                (Relation.Less or Relation.LessOrEqual, Relation.Less or Relation.LessOrEqual) => Between(chain.First, second.Operand),
                (Relation.Greater or Relation.GreaterOrEqual, Relation.Greater or Relation.GreaterOrEqual) => Between(second.Operand, chain.First),
                _ => null,
            }
            : null;

    private Known Between(Node low, Node high)
    {
        var (from, to) = (DirectionOf(low), DirectionOf(high));
        thetaBounds.AddRange(from.HalfTurns, to.HalfTurns);
        return new Known(() => Wedge(from, to));
    }

    /// <summary>A bound that phi cannot reach shows that the author means another angle by it: the one about the axis, or a latitude.</summary>
    private Condition PhiUpTo(Direction bound, Place place) => bound.HalfTurns.Sign < 0 || bound.HalfTurns > HalfTurn
        ? throw source.Error(place, "phi is the angle from the z axis, so it has to stay between 0 and pi; write theta for the angle about that axis, and r for the distance from it")
        : bound.HalfTurns.Sign <= 0 ? new AnyOf([]) : bound.HalfTurns >= HalfTurn ? new AllOf([])
        : new Inequality(Term.Of(bound.Cos) - bearings["phi"].Cos, Strict: false);

    private Known ThetaUpTo(Direction bound)
    {
        thetaBounds.Add(bound.HalfTurns);
        return new Known(() =>
        {
            var (least, most) = (thetaBounds.Min()!, thetaBounds.Max()!);
            ThetaOrigin = new Rational[] { 0, -1, new(-1, 2), -2, 1 }.FirstOrDefault(origin => origin <= least && most <= origin + Turn)
                ?? throw new InvalidSolidException("the bounds on theta do not fit into one turn; write each range as a chain, such as 0 <= theta <= pi");
            return Wedge(new Direction(ThetaOrigin, Polynomial.Constant(Cosine(ThetaOrigin)), Polynomial.Constant(Cosine(ThetaOrigin - new Rational(1, 2)))), bound);
        });
    }

    /// <summary>The exact cosine and sine of an angle such as atan(2); null for any other.</summary>
    private (Term Cos, Term Sin)? InverseOf(Node angle)
    {
        if (angle is not Call { Function.Text: "asin" or "acos" or "atan" } call || call.Arguments is not [var argument] || IsTranscendental(argument))
        {
            return null;
        }

        var (value, one) = (Term.Of(ConstantOf(argument)), Term.Of(1));
        var other = Admit((call.Function.Text == "atan" ? one + Square(value) : one - Square(value)).Sqrt());
        return call.Function.Text switch { "acos" => (value, other), "asin" => (other, value), _ => (other.Reciprocal(), value * other.Reciprocal()) };
    }

    private Direction DirectionOf(Node angle)
    {
        if (ExactHalfTurns(angle) is null && !IsTranscendental(angle) && ConstantOf(angle).AsRational() is { } plain && plain.Abs() > 7)
        {
            throw source.Error(angle.Place, $"{source.Quote(angle.Place)} is more than a full turn in radians; for degrees, write {source[angle.Place]} deg");
        }

        return new(HalfTurnsNear(angle), Cosine(angle, 0).Constant!, Cosine(angle, new Rational(1, 2)).Constant!);
    }

    private sealed record Direction(Rational HalfTurns, Polynomial Cos, Polynomial Sin);
}
