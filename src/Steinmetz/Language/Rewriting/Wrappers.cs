using System.Collections.Immutable;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Rewriting;

/// <summary>Takes conditions out of the forms that other notations wrap them in: sets, regions, intervals and lists of letters.</summary>
internal sealed class Wrappers(Document document)
{
    private readonly SourceText source = document.Source;
    private readonly HashSet<string> solids = [.. document.Statements.OfType<SolidDefinition>().Select(solid => solid.Name.Text)];

    /// <summary>The coordinates that a set or a region declares, if any does.</summary>
    public ImmutableArray<string> Declared { get; private set; } = [];

    public ImmutableArray<Node> Remove() =>
        [.. ShareBounds([.. document.Statements.Select(statement => Outermost(statement).Rewrite(Plain))]).Select(statement => statement.Rewrite(Membership))];

    private static Power Root(Call call, Node radicand, Node order) => new(call.Place, radicand, new Reciprocal(order.Place, order));

    private static Call Norm(Call call, IEnumerable<Node> parts) =>
        Call.Of("sqrt", call.Place, new Sum(call.Place, [.. parts.Select(part => new Power(part.Place, part, new Number(part.Place, 2, 0)))]));

    private static bool IsInfinite(Node bound) => (bound is Negation negation ? negation.Operand : bound) is Name { Text: "infinity" };

    private static Node Within(Node member, Node low, Node high) => (IsInfinite(low), IsInfinite(high)) switch
    {
        (true, true) => new Conjunction(member.Place, []),
        (true, false) => Comparison.Of(member.Place, member, Relation.LessOrEqual, high),
        (false, true) => Comparison.Of(member.Place, member, Relation.GreaterOrEqual, low),
        _ => Comparison.Of(member.Place, low, Relation.LessOrEqual, member, high),
    };

    private static IEnumerable<Node> Factors(Node set) => set switch
    {
        Product product => product.Factors.SelectMany(Factors),
        Power { Exponent: Number { Exponent: 0 } count } power when count.Significand <= 3 => Enumerable.Repeat(power.Base, (int)count.Significand),
        _ => [set],
    };

    /// <summary>Drops a <c>Volume[...]</c> or <c>N[...]</c> round a whole statement, and keeps any assumptions in it.</summary>
    private static Node Outermost(Node statement)
    {
        if (statement is not Call { Function.Text: "volume" or "area" or "simplify" or "integrate" } call)
        {
            return statement;
        }

        var assumptions = call.Arguments.Skip(1).Where(argument => argument.Conjuncts.All(part => part is Comparison)).ToList();
        var subject = call.Function.Text == "integrate" ? call with { Arguments = call.Arguments.RemoveRange(assumptions) }
            : call.Arguments.Skip(1).Except(assumptions).All(argument => argument is Number) ? Outermost(call.Arguments[0]) : call;
        return assumptions.Count == 0 ? subject : new Conjunction(call.Place, [subject, .. assumptions]);
    }

    private Node Plain(Node node) => node is not Call call ? node is Conjunction list ? ShareBounds(list) : node : (call.Function.Text, call.Arguments) switch
    {
        ("all", var parts) => new Conjunction(call.Place, parts),
        ("any", var parts) => new Disjunction(call.Place, parts),
        ("regiondifference", [var whole, var hole]) => new Conjunction(call.Place, [whole, new Complement(hole.Place, hole)]),
        ("eq", [var left, var right]) => Comparison.Of(call.Place, left, Relation.Equal, right),
        ("pow", [var value, var exponent]) => new Power(call.Place, value, exponent),
        ("root", [var radicand, var order]) => Root(call, radicand, order),
        ("cbrt", [var radicand]) => Root(call, radicand, new Number(call.Place, 3, 0)),
        ("rational", [var above, var below]) => new Product(call.Place, [above, new Reciprocal(below.Place, below)]),
        ("radians", [var degrees]) => new Degrees(call.Place, degrees),
        ("hypot", var parts) => Norm(call, parts),
        ("norm", [Conjunction vector]) => Norm(call, vector.Parts),
        ("min" or "max", [Conjunction values]) when source[values.Place][0] != '(' => call with { Arguments = values.Parts },
        (Call.Set, [var header, var conditions]) => Set(call, header, conditions),
        ("implicitregion", [var conditions, Conjunction variables]) => Region(call, conditions, variables.Parts),
        ("implicitregion" or "integrate", [var first, _, _, ..] arguments) when call.Function.Text != "integrate" || first is Call { Function.Text: "boole" } =>
            Region(call, first is Call { Function.Text: "boole" } indicator ? indicator.Arguments[0] : first, arguments[1..]),
        ("integrate", [var integrand, _, ..] arguments) => Integral(call, integrand, arguments[1..]),
        _ => call,
    };

    private Node Set(Call set, Node header, Node conditions)
    {
        Declare((header is Call { Function.Text: Call.Member } member ? member.Arguments[0] : header).Children, header.Place);
        return header is Call ? new Conjunction(set.Place, [header, conditions]) : conditions;
    }

    private Conjunction Region(Call region, Node conditions, ImmutableArray<Node> variables)
    {
        Declare(variables.Select(variable => variable is Conjunction { Parts: [var name, _, _] } ? name : variable), region.Place);
        return new(region.Place, [conditions, .. variables.OfType<Conjunction>().Select(range => Within(range.Parts[0], range.Parts[1], range.Parts[2]))]);
    }

    /// <summary>Mathematica lists the ranges from the outermost, and SymPy from the innermost.</summary>
    private Product Integral(Call call, Node integrand, ImmutableArray<Node> arguments)
    {
        var ranges = arguments.Select(range => range is Conjunction { Parts: [Name, _, _] parts } ? parts : throw source.Error(range.Place, "expected a variable with its two limits")).ToList();
        if (!source[call.Place].EndsWith(']'))
        {
            ranges.Reverse();
        }

        return new(call.Place,
        [
            .. ranges.Select(range => Call.Of(Call.Integral, range[0].Place, range[1], range[2])), integrand,
            .. Enumerable.Reverse(ranges).Select(range => Call.Of(Call.Differential, range[0].Place, range[0])),
        ]);
    }

    private void Declare(IEnumerable<Node> variables, Place place)
    {
        ImmutableArray<string> names = [.. variables.Select(variable => (variable as Name)?.Text ?? "")];
        if (names.Length is not (2 or 3) || names.Contains("") || names.Distinct().Count() < names.Length || (!Declared.IsEmpty && !Declared.SequenceEqual(names)))
        {
            throw source.Error(place, "expected two or three different letters as coordinates, and the same ones in every set");
        }

        Declared = names;
    }

    private Node Membership(Node node)
    {
        if (node is not Call { Function.Text: Call.Member, Arguments: [var member, var set] })
        {
            return node;
        }

        var (members, factors) = (member is Conjunction tuple ? tuple.Parts : [member], Factors(set).ToList());
        return factors.Count == members.Length && factors.TrueForAll(factor => factor is Name { Text: "R" or "Reals" } or Conjunction { Parts.Length: 2 })
            ? new Conjunction(node.Place, [.. members.Zip(factors).Where(pair => pair.Second is Conjunction).Select(pair => Within(pair.First, pair.Second.Children.First(), pair.Second.Children.Last()))])
            : throw source.Error(set.Place, "expected an interval such as [0, 1] for each coordinate, or R^3");
    }

    private Conjunction ShareBounds(Conjunction list) => ShareBounds(list.Parts) is var parts && parts != list.Parts ? list with { Parts = parts } : list;

    /// <summary>Gives each letter in <c>x, y, z &gt;= 0</c> or <c>0 &lt;= x, y, z &lt;= 1</c> the bounds at the ends of the list.</summary>
    private ImmutableArray<Node> ShareBounds(ImmutableArray<Node> written)
    {
        // An 'and' binds more tightly than a comma, so it may hold either end of such a list.
        bool IsLetter(Node node) => Unsigned(node) is Name name && !solids.Contains(name.Text);
        ImmutableArray<Node> parts = [.. written.SelectMany(part => part is Conjunction all && all.Parts.Any(inner => inner is Comparison) ? all.Parts : [part])];
        var shared = parts.ToBuilder();
        for (var start = 0; start < parts.Length; start++)
        {
            var end = start;
            while (end < parts.Length && IsLetter(parts[end]))
            {
                end++;
            }

            if (end > start && end < parts.Length)
            {
                Share(shared, start, end);
            }

            ShareOpening(shared, start, end);

            start = end;
        }

        return Node.AreSame(shared, parts) ? written : shared.ToImmutable();
    }

    private static Node Unsigned(Node node) => node is Call { Function.Text: "abs", Arguments: [var inner] } ? inner : node;

    /// <summary>In <c>0 &lt;= x, y, z</c> the only bound stands before the list.</summary>
    private void ShareOpening(ImmutableArray<Node>.Builder parts, int start, int end)
    {
        if (start == 0 || parts[start - 1] is not Comparison { First: Number, Links: [{ Operand: Name } link] } opening)
        {
            return;
        }

        for (var i = start; i < end && parts[i] is Name { Text: "x" or "y" or "z" } && opening.Place.Start < parts[i].Place.End
            && !source[opening.Place.Through(parts[i].Place)].Any(SourceText.IsLineBreak); i++)
        {
            parts[i] = opening with { Links = [link with { Operand = parts[i] }] };
        }
    }

    private static void Share(ImmutableArray<Node>.Builder parts, int start, int end)
    {
        Func<Node, Node>? bound = null;
        if (parts[end] is Call { Function.Text: Call.Member, Arguments: [Name, var set] } member)
        {
            bound = name => member with { Arguments = [name, set] };
        }
        else if (parts[end] is Comparison { First: var last, Links: [var after] } closing && Unsigned(last) is Name)
        {
            bound = name => closing with { First = name };
            if (start > 0 && parts[start - 1] is Comparison { Links: [var before] } opening && Unsigned(before.Operand) is Name && (before.Operand is Name) == (last is Name)
                && !opening.First.Mentions("x", "y", "z") && (before.Relation, after.Relation)
                    is (Relation.Less or Relation.LessOrEqual, Relation.Less or Relation.LessOrEqual) or (Relation.Greater or Relation.GreaterOrEqual, Relation.Greater or Relation.GreaterOrEqual)
                && (before.Relation is Relation.Less or Relation.LessOrEqual || opening.First is not Name))
            {
                bound = name => opening with { Links = [before with { Operand = name }, after] };
                (parts[start - 1], parts[end]) = (bound(before.Operand), bound(last));
            }
        }

        for (var i = start; i < end && bound is not null; i++)
        {
            parts[i] = bound(parts[i]);
        }
    }
}
