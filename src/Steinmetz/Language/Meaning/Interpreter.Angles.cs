using System.Numerics;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Meaning;

// Angles, and the other numbers that cannot be coefficients: π, logarithms, volumes. A name for one keeps its syntax.
internal sealed partial class Interpreter
{
    /// <summary>The cosine of a fraction of π with a larger denominator is past the limit on the field's degree.</summary>
    private const int LargestAngleDenominator = 360;

    private static readonly string[] TranscendentalFunctions =
    [
        "volume", "area", "exp", "log", "ln", "atan", "arctan", "asin", "arcsin", "acos", "arccos", "atanh", "asinh", "acosh", "gamma", "elliptic_k", "elliptic_e",
    ];

    private readonly Dictionary<string, Node> transcendentals = [];
    private readonly Dictionary<string, Term> namedTerms = [];
    private readonly Dictionary<string, MultipleOfPi> namedAngles = [];

    /// <summary>Whether pi has been used as π, after which it cannot be given another meaning.</summary>
    private bool usesPi;

    /// <summary>What a name was defined as, if that is not an algebraic expression.</summary>
    public Node? TranscendentalNamed(string name) => transcendentals.GetValueOrDefault(name);

    public bool IsPi(Node node) => node is Name { Text: "pi" or "π" } name && !IsDefined(name.Text);

    /// <summary>Whether π, a measure or a transcendental function occurs in it, other than under sin, cos or tan.</summary>
    public bool IsTranscendental(Node node) => Visit(node, () => node switch
    {
        Name name => IsPi(name) || transcendentals.ContainsKey(name.Text),
        Degrees => true,
        Call call when TranscendentalFunctions.Contains(call.Function.Text) => true,
        Call call when IsTrigonometric(call) || call.Function.Text is "csc" or "cot" => false,
        _ => node.Children.Any(IsTranscendental),
    });

    public static bool IsTrigonometric(Call call) => call.Function.Text is "sin" or "cos" or "tan" or "sec";

    /// <summary>The cosine of so many times π.</summary>
    public static Algebraic Cosine(Rational halfTurns)
    {
        var reduced = halfTurns - (2 * new Rational(halfTurns.Scale(-1).Floor()));
        if (reduced.Denominator > LargestAngleDenominator)
        {
            throw AngleTooFine();
        }

        var cosine = Algebraic.CosPi((int)reduced.Numerator, (int)reduced.Denominator);
        return cosine.Degree <= Limits.FieldDegree ? cosine : throw AngleTooFine();
    }

    /// <summary>An angle divided by π.</summary>
    public Rational HalfTurnsOf(Node angle) => AngleOf(angle) is var (factor, power) && (power == 1 || factor.IsZero) && factor.AsRational() is { } halfTurns
        ? halfTurns
        : throw NotAnAngle(angle);

    private static InvalidSolidException AngleTooFine() =>
        InvalidSolidException.PastLimit("the exact sine and cosine of this angle are too complicated", Limits.FieldDegree, "for the degree of their field");

    /// <summary>Refuses names that are not defined yet, so that a definition which is read only later cannot lead back to itself.</summary>
    private Node Deferred(Node node) => Visit(node, () =>
    {
        usesPi |= IsPi(node);
        if (node is Name name && !IsPi(name) && !IsDefined(name.Text))
        {
            Resolve(name);
        }

        foreach (var child in node.Children)
        {
            Deferred(child);
        }

        return node;
    });

    private Term Trigonometric(Call call)
    {
        var name = call.Function.Text;
        if (call.Arguments is not [var angle] || Varies(angle))
        {
            throw source.Error(call.Function.Place, $"the function '{name}' is not supported here: it takes theta, phi or a constant angle, such as 30 deg or pi/6");
        }

        var bearing = HasBearing(angle) ? BearingOf(angle) : default;
        Term Cos() => bearing.Cos ?? Cosine(angle, 0);
        Term Sin() => bearing.Sin ?? Cosine(angle, new Rational(1, 2));
        return name switch
        {
            "sin" => Sin(),
            "cos" => Cos(),
            "sec" => Cos().Reciprocal(),
            "csc" => Sin().Reciprocal(),
            "cot" => Cos() * Sin().Reciprocal(),
            _ => Sin() * Cos().Reciprocal(),
        };
    }

    private bool Varies(Node node) =>
        Visit(node, () => node is Name name ? names.GetValueOrDefault(name.Text) is { Constant: null } : node.Children.Any(Varies));

    private Term Admit(Algebraic number)
    {
        Radicals.RequireDegree(number.Degree);
        radicals.Include(number);
        return Term.Of(Polynomial.Constant(number));
    }

    private MultipleOfPi AngleOf(Node node) => !IsTranscendental(node) ? new(ConstantOf(node), 0) : Visit(node, () => node switch
    {
        _ when IsPi(node) => new MultipleOfPi(1, 1),
        Name name => namedAngles.TryGetValue(name.Text, out var known) ? known : namedAngles[name.Text] = AngleOf(transcendentals[name.Text]),
        Degrees degrees => new(ConstantOf(degrees.Operand) / 180, 1),
        Negation negation when AngleOf(negation.Operand) is var a => a with { Factor = -a.Factor },
        Reciprocal reciprocal when AngleOf(reciprocal.Operand) is var a => new(Constants.Reciprocal(a.Factor), -a.Power),
        Product product => product.Factors.Select(AngleOf).Aggregate((a, b) => new(Admit(a.Factor * b.Factor), a.Power + b.Power)),
        Sum sum => sum.Terms.Select(AngleOf).Aggregate((a, b) =>
            a.Factor.IsZero ? b : b.Factor.IsZero || a.Power == b.Power ? a with { Factor = a.Factor + b.Factor } : throw NotAnAngle(node)),
        _ => throw NotAnAngle(node),
    });

    private InvalidSolidException NotAnAngle(Node node) =>
        source.Error(node.Place, $"expected an angle in degrees or a rational multiple of pi, such as 30 deg or pi/6, but found {source.Quote(node.Place)}");

    private sealed record MultipleOfPi(Polynomial Factor, BigInteger Power);
}
