using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Steinmetz.Language.Syntax;

/// <summary>The characters of a text from <paramref name="Start"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct Place(int Start, int End)
{
    public Place Through(Place last) => new(Start, last.End);
}

/// <summary>
/// A piece of text as it was written. Numbers and conditions share one tree, because an opening bracket
/// does not say which it holds; the interpreter tells them apart. Operators that chain hold all their
/// operands in one list, so that a long sum is not a deep tree.
/// </summary>
internal abstract record Node(Place Place)
{
    /// <summary>The operands of an expression or a condition, in the order in which they are written.</summary>
    public ImmutableArray<Node> Children => this switch
    {
        Call call => call.Arguments,
        Sum sum => sum.Terms,
        Negation negation => [negation.Operand],
        Product product => product.Factors,
        Reciprocal reciprocal => [reciprocal.Operand],
        Power power => [power.Base, power.Exponent],
        Degrees degrees => [degrees.Operand],
        Comparison comparison => [comparison.First, .. comparison.Links.Select(link => link.Operand)],
        Conjunction conjunction => conjunction.Parts,
        Disjunction disjunction => disjunction.Parts,
        Complement complement => [complement.Operand],
        Definition definition => [definition.Value],
        SolidDefinition solid => [solid.Value],
        _ => [],
    };

    /// <summary>This and all that is below it, in the order in which they are written.</summary>
    public IEnumerable<Node> Descendants
    {
        get
        {
            for (var pending = new Stack<Node>([this]); pending.TryPop(out var node);)
            {
                yield return node;
                var children = node.Children;
                for (var index = children.Length - 1; index >= 0; index--)
                {
                    pending.Push(children[index]);
                }
            }
        }
    }

    /// <summary>The conditions that it joins by "and", or else itself.</summary>
    public IEnumerable<Node> Conjuncts => this is Conjunction all ? all.Parts.SelectMany(part => part.Conjuncts) : [this];

    public static bool AreSame(IEnumerable<Node> first, IEnumerable<Node> second) => first.SequenceEqual<Node>(second, ReferenceEqualityComparer.Instance);

    public bool Mentions(params string[] names) => Descendants.Any(node => node is Name name && names.Contains(name.Text));

    /// <summary>Changes each node, from the leaves up. What does not change is shared.</summary>
    public Node Rewrite(Func<Node, Node> change)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var children = Children;
        var parts = ImmutableArray.CreateRange(children, static (child, change) => child.Rewrite(change), change);
        return change(parts.AsSpan().SequenceEqual(children.AsSpan(), ReferenceEqualityComparer.Instance) ? this : this switch
        {
            Call call => call with { Arguments = parts },
            Sum => new Sum(Place, parts),
            Negation => new Negation(Place, parts[0]),
            Product => new Product(Place, parts),
            Reciprocal => new Reciprocal(Place, parts[0]),
            Power => new Power(Place, parts[0], parts[1]),
            Degrees => new Degrees(Place, parts[0]),
            Comparison chain => new Comparison(Place, parts[0], [.. chain.Links.Select((link, index) => link with { Operand = parts[index + 1] })]),
            Conjunction => new Conjunction(Place, parts),
            Disjunction => new Disjunction(Place, parts),
            Complement => new Complement(Place, parts[0]),
            Definition definition => definition with { Value = parts[0] },
            SolidDefinition solid => solid with { Value = parts[0] },
            _ => this,
        });
    }
}

/// <summary>The number <paramref name="Significand"/> × 10 ^ <paramref name="Exponent"/>.</summary>
internal sealed record Number(Place Place, BigInteger Significand, int Exponent) : Node(Place);

internal sealed record Name(Place Place, string Text) : Node(Place);

internal sealed record Call(Place Place, Name Function, ImmutableArray<Node> Arguments) : Node(Place)
{
    /// <summary>The functions that stand for signs of other notations. No text can spell them, and they are gone before interpretation.</summary>
    public const string Set = "{:}", Member = "∈", Integral = "∫", Differential = "∂";

    public static Call Of(string function, Place place, params ImmutableArray<Node> arguments) => new(place, new Name(place, function), arguments);
}

/// <summary>A difference is a sum with a <see cref="Negation"/> in it.</summary>
internal sealed record Sum(Place Place, ImmutableArray<Node> Terms) : Node(Place);

internal sealed record Negation(Place Place, Node Operand) : Node(Place);

/// <summary>A quotient is a product with a <see cref="Reciprocal"/> in it.</summary>
internal sealed record Product(Place Place, ImmutableArray<Node> Factors) : Node(Place);

internal sealed record Reciprocal(Place Place, Node Operand) : Node(Place);

internal sealed record Power(Place Place, Node Base, Node Exponent) : Node(Place);

/// <summary>An angle such as <c>30 deg</c>.</summary>
internal sealed record Degrees(Place Place, Node Operand) : Node(Place);

internal enum Relation
{
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
}

/// <summary>A chain such as <c>0 &lt;= z &lt; 1</c>. Each link compares the operand before it with its own.</summary>
internal sealed record Comparison(Place Place, Node First, ImmutableArray<Link> Links) : Node(Place)
{
    public bool IsEquation => Links.All(link => link.Relation == Relation.Equal);

    public static Comparison Of(Place place, Node first, Relation relation, params IEnumerable<Node> others) =>
        new(place, first, [.. others.Select(other => new Link(place, relation, other))]);
}

/// <summary>One step of a <see cref="Comparison"/>; its place is that of the sign.</summary>
internal sealed record Link(Place Place, Relation Relation, Node Operand);

/// <summary>Conditions that all hold, or the coordinates of a point: <c>(a, b, c)</c> can be either.</summary>
internal sealed record Conjunction(Place Place, ImmutableArray<Node> Parts) : Node(Place);

internal sealed record Disjunction(Place Place, ImmutableArray<Node> Parts) : Node(Place);

internal sealed record Complement(Place Place, Node Operand) : Node(Place);

/// <summary>The statement <c>let name = value</c>.</summary>
internal sealed record Definition(Place Place, Name Name, Node Value) : Node(Place);

/// <summary>The statement <c>solid name = value</c>.</summary>
internal sealed record SolidDefinition(Place Place, Name Name, Node Value) : Node(Place);

/// <summary>The statement <c>claim subject</c> or <c>claim subject on locus for parameters</c>. Its place leaves out the first word.</summary>
internal sealed record ClaimStatement(Place Place, Node Subject, Node? Locus, ImmutableArray<Name> Parameters) : Node(Place);

/// <summary>A whole text: its definitions, claims and conditions, in order. It is plain if it uses no other notation.</summary>
internal sealed record Document(SourceText Source, ImmutableArray<Node> Statements, bool IsPlain);
