using System.Runtime.CompilerServices;
using Steinmetz.Flint;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Rewriting;

/// <summary>
/// Dimensional analysis. Suppose that each axis is stretched by some product of powers of the letters. If then all terms of each sum
/// and comparison grow alike, the solid is the one in which the letters are 1, stretched. The powers solve a linear system.
/// </summary>
internal sealed class Scaling
{
    private const int Axes = 3, MostLetters = 16;

    private readonly List<string> letters;
    private readonly IReadOnlyCollection<string> polar;

    /// <summary>A dimension lists the powers of the three stretches and of the letters. That of zero, which fits any, is null.</summary>
    private readonly Dictionary<string, Rational[]?> definitions = [];

    /// <summary>Dimensions that have to vanish, reduced so that row i has a 1 for axis i, and 0 for the other axes that have rows.</summary>
    private readonly Rational[]?[] rows = new Rational[]?[Axes];

    private bool fails;

    private Scaling(List<string> letters, IReadOnlyCollection<string> polar) => (this.letters, this.polar) = (letters, polar);

    private Rational[] None => Unit(-1);

    /// <summary>The power of each letter in the size of the solid times a constant factor, or null if the letters change its shape.</summary>
    public static Rational[]? Powers(IEnumerable<Node> statements, IReadOnlyList<Node> factors, List<string> letters, IReadOnlyCollection<string> polar, int dimension)
    {
        if (letters.Count > MostLetters)
        {
            return null;
        }

        var scaling = new Scaling(letters, polar);
        var linked = polar.Contains("rho") || polar.Contains("phi") ? 3 : polar.Count > 0 ? 2 : 1;
        scaling.Alike(Enumerable.Range(0, linked).Select(scaling.Unit));
        foreach (var statement in statements)
        {
            scaling.Of(statement);
        }

        var size = Enumerable.Range(0, dimension).Select(scaling.Unit).Aggregate(scaling.Alike(factors.Select(scaling.Of)) ?? scaling.None, (a, b) => Add(a, b, 1));
        size = scaling.Reduce(size);
        return scaling.fails ? null : size[Axes..];
    }

    private static Rational[] Add(Rational[] a, Rational[] b, Rational times) => [.. a.Zip(b, (p, q) => p + (q * times))];

    private static Rational? ValueOf(Node node) => node switch
    {
        Number { Exponent: >= -9 and <= 0 } number => number.Significand * new Rational(10).Pow(number.Exponent),
        Negation negation when ValueOf(negation.Operand) is { } value => -value,
        Reciprocal reciprocal when ValueOf(reciprocal.Operand) is { IsZero: false } value => 1 / value,
        Product { Factors: [var a, var b] } when (ValueOf(a), ValueOf(b)) is ({ } p, { } q) => p * q,
        _ => null,
    };

    private Rational[] Unit(int index) => [.. Enumerable.Range(0, Axes + letters.Count).Select(i => i == index ? Rational.One : Rational.Zero)];

    private Rational[]? Of(Node node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            Number number => number.Significand.IsZero ? null : None,
            Name name => Of(name.Text),
            Definition definition => definitions[definition.Name.Text] = Of(definition.Value),
            Comparison bounds when bounds.Children.Any(IsAngle) => Angle(bounds),
            Call { Function.Text: "sin" or "cos" or "tan" or "sec" or "csc" or "cot" } => Angle(node),
            Comparison chain => Links(chain),
            Sum or Negation or Call { Function.Text: "abs" or "min" or "max" } => Alike(node.Children.Select(Of)),
            Product product => product.Factors.Select(Of).Aggregate((a, b) => a is null || b is null ? null : Add(a, b, 1)),
            Reciprocal reciprocal => Raise(reciprocal.Operand, -1),
            Call { Function.Text: "sqrt" } root => Raise(root.Arguments[0], new Rational(1, 2)),
            Power power when ValueOf(power.Exponent) is { } exponent => Raise(power.Base, exponent),
            Conjunction or Disjunction or Complement or SolidDefinition => node.Children.Select(Of).ToList().LastOrDefault(),
            _ => Opaque(node),
        };
    }

    private Rational[]? Of(string name) => name switch
    {
        _ when definitions.TryGetValue(name, out var defined) => defined,
        "x" or "y" or "z" => Unit(name[0] - 'x'),
        "r" or "rho" when polar.Contains(name) => Unit(0),
        _ => Unit(letters.IndexOf(name) is >= 0 and var index ? Axes + index : -1),
    };

    /// <summary>A zero in a chain keeps its neighbours apart: x = y = 0 says nothing of how x and y grow.</summary>
    private Rational[] Links(Comparison chain)
    {
        var sides = chain.Children.Select(Of).ToList();
        for (var i = 1; i < sides.Count; i++)
        {
            Alike([sides[i - 1], sides[chain.IsEquation ? ^1 : i]]);
        }

        return None;
    }

    private bool IsAngle(Node node) => (node is Call { Function.Text: "abs" } abs ? abs.Arguments[0] : node) is Name { Text: "theta" or "phi" } name && polar.Contains(name.Text);

    /// <summary>An angle may hold π, which is itself there, but no letter.</summary>
    private Rational[] Angle(Node node)
    {
        fails |= node.Descendants.OfType<Name>().Any(name => Of(name.Text)?.Skip(Axes).Where((_, index) => letters[index] != "pi").Any(power => !power.IsZero) == true);
        return None;
    }

    /// <summary>The arguments of any other function must not change, and a map or a hull does not stretch with the axes.</summary>
    private Rational[]? Opaque(Node node) => node is Call { Function.Text: "hull" or "translate" or "rotate" or "reflect" or "scale" or "map" }
        ? Alike([None, Unit(Axes)])
        : Alike(node.Children.Select(Of).Append(None));

    private Rational[]? Raise(Node node, Rational exponent) => Of(node) is { } dimension ? Add(None, dimension, exponent) : exponent.IsZero ? None : null;

    private Rational[]? Alike(IEnumerable<Rational[]?> dimensions)
    {
        var known = dimensions.OfType<Rational[]>().ToList();
        foreach (var other in known.Skip(1))
        {
            var row = Reduce(Add(other, known[0], -1));
            var pivot = Array.FindIndex(row, power => !power.IsZero);
            fails |= pivot >= Axes;
            if (pivot is >= 0 and < Axes)
            {
                row = Add(None, row, 1 / row[pivot]);
                for (var axis = 0; axis < Axes; axis++)
                {
                    rows[axis] = axis == pivot ? row : rows[axis] is { } earlier ? Add(earlier, row, -earlier[pivot]) : null;
                }
            }
        }

        return known.FirstOrDefault();
    }

    private Rational[] Reduce(Rational[] dimension) =>
        Enumerable.Range(0, Axes).Aggregate(dimension, (rest, axis) => rows[axis] is { } row ? Add(rest, row, -rest[axis]) : rest);
}
