using System.Collections.Immutable;
using System.Numerics;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Language;
using Steinmetz.Language.Meaning;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Claims;

/// <summary>
/// A point that depends on parameters, as rational functions. Parameter k is the variable 2k. If it occurs in angles, in
/// multiples of t/q, then variable 2k + 1 is u = tan(t/2q), in which those angles' sines and cosines are rational.
/// Since t and u are algebraically independent, a polynomial in them vanishes for all t only if it is zero.
/// </summary>
internal sealed class Parametrisation
{
    private const int MostParameters = Axis.Count / 2;

    private readonly Script script;
    private readonly List<Polynomial> poles = [];
    private readonly BigInteger[] divisions;

    public Parametrisation(Script script, Node subject, ImmutableArray<Name> parameters)
    {
        (this.script, Names) = (script, [.. parameters.Select(name => name.Text)]);
        if (Names.Count > MostParameters || Names.Distinct().Count() < Names.Count)
        {
            throw script.Source.Error(parameters[^1].Place, FormattableString.Invariant($"expected up to {MostParameters} parameters, with different names"));
        }

        if (subject is not Conjunction { Parts: [_, _, _] coordinates })
        {
            throw script.Source.Error(subject.Place, "expected the three coordinates of a curve, such as (cos(t), sin(t), t)");
        }

        Rational[][] angles = [.. AnglesIn(subject).Select(AngleOf)];
        divisions = [.. Names.Select((_, k) => angles.Where(angle => !angle[k].IsZero).Select(angle => angle[k].Denominator)
            .Aggregate(BigInteger.Zero, (common, next) => common.IsZero ? next : Integers.LeastCommonMultiple(common, next)))];
        Point = [.. coordinates.Select(Read)];
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<Ratio> Point { get; }

    /// <summary>The point is defined where none of these is zero.</summary>
    public IReadOnlyList<Polynomial> Poles => poles;

    /// <summary>The q of each parameter; zero if it occurs in no angle.</summary>
    public IReadOnlyList<BigInteger> Divisions => divisions;

    private static (Ratio Cosine, Ratio Sine) AddAngles((Ratio Cosine, Ratio Sine) a, (Ratio Cosine, Ratio Sine) b) =>
        ((a.Cosine * b.Cosine) + -(a.Sine * b.Sine), (a.Sine * b.Cosine) + (a.Cosine * b.Sine));

    private bool Varies(Node node) => node is Name name ? Names.Contains(name.Text) : node.Children.Any(Varies);

    private IEnumerable<Node> AnglesIn(Node node) =>
        node is Call { Arguments: [var angle] } call && Interpreter.IsTrigonometric(call) && Varies(angle) ? [angle] : node.Children.SelectMany(AnglesIn);

    private Ratio Read(Node node) => !Varies(node) ? script.Scope.ConstantOf(node) : script.Source.At(node.Place, () => node switch
    {
        Name name => Polynomial.Variable(2 * Names.TakeWhile(other => other != name.Text).Count()),
        Negation negation => -Read(negation.Operand),
        Sum sum => sum.Terms.Select(Read).Aggregate((a, b) => a + b),
        Product product => product.Factors.Select(Read).Aggregate((a, b) => a * b),
        Reciprocal reciprocal => Invert(Read(reciprocal.Operand)),
        Power power when !Varies(power.Exponent) && script.Scope.ConstantOf(power.Exponent).AsRational() is { IsInteger: true } exponent =>
            (exponent.Sign < 0 ? Invert(Read(power.Base)) : Read(power.Base)).Pow(Count(exponent)),
        Call { Arguments: [var angle] } call when Interpreter.IsTrigonometric(call) => Trigonometric(call.Function.Text, AngleOf(angle)),
        _ => throw new InvalidSolidException("a curve's coordinates are made of + - * /, whole powers, and sin, cos, tan and sec of its parameters"),
    });

    private static int Count(Rational whole) => whole.Abs() <= Limits.Degree
        ? (int)whole.Abs().Numerator
        : throw InvalidSolidException.PastLimit("the degree is too high", Limits.Degree, "");

    private Ratio Invert(Ratio value)
    {
        poles.Add(value.Above);
        return value.Above.IsZero ? throw new InvalidSolidException("division by zero") : new Ratio(value.Below, value.Above);
    }

    private Ratio Trigonometric(string function, Rational[] angle)
    {
        (Ratio Cosine, Ratio Sine) total =
            (Polynomial.Constant(Interpreter.Cosine(angle[^1])), Polynomial.Constant(Interpreter.Cosine(angle[^1] - new Rational(1, 2))));
        for (var k = 0; k < Names.Count; k++)
        {
            var u = Polynomial.Variable((2 * k) + 1) * angle[k].Sign;
            var step = (new Ratio(1 - (u * u), 1 + (u * u)), new Ratio(2 * u, 1 + (u * u)));
            total = Enumerable.Repeat(step, Count(angle[k] * divisions[k])).Aggregate(total, AddAngles);
        }

        return function switch
        {
            "sin" => total.Sine,
            "cos" => total.Cosine,
            "sec" => Invert(total.Cosine),
            _ => total.Sine * Invert(total.Cosine),
        };
    }

    /// <summary>The rational multiple of each parameter, and last that of π.</summary>
    private Rational[] AngleOf(Node node) => node switch
    {
        _ when !Varies(node) => [.. Names.Select(_ => Rational.Zero), script.Scope.HalfTurnsOf(node)],
        Name name => [.. Names.Select(other => other == name.Text ? Rational.One : Rational.Zero), Rational.Zero],
        Negation negation => [.. AngleOf(negation.Operand).Select(part => -part)],
        Sum sum => sum.Terms.Select(AngleOf).Aggregate((a, b) => [.. a.Zip(b, (p, q) => p + q)]),
        Product product when product.Factors.Where(Varies).ToList() is [var varying] && RationalFactor(product) is { } factor =>
            [.. AngleOf(varying).Select(part => part * factor)],
        _ => throw script.Source.Error(node.Place, "expected an angle that is a sum of rational multiples of the parameters and of pi, such as 2*t + pi/3"),
    };

    private Rational? RationalFactor(Product product) => product.Factors.Where(factor => !Varies(factor)).ToList() is var constants && constants.Any(script.Scope.IsTranscendental)
        ? null
        : constants.Select(script.Scope.ConstantOf).Aggregate((a, b) => a * b).AsRational();
}
