using System.Collections.Immutable;
using System.Numerics;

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
    public IEnumerable<Node> Children => this switch
    {
        Call call => call.Arguments,
        Sum sum => sum.Terms,
        Negation negation => [negation.Operand],
        Product product => product.Factors,
        Reciprocal reciprocal => [reciprocal.Operand],
        Power power => [power.Base, power.Exponent],
        Degrees degrees => [degrees.Operand],
        Comparison comparison => comparison.Links.Select(link => link.Operand).Prepend(comparison.First),
        Conjunction conjunction => conjunction.Parts,
        Disjunction disjunction => disjunction.Parts,
        Complement complement => [complement.Operand],
        _ => [],
    };
}

/// <summary>The number <paramref name="Significand"/> × 10 ^ <paramref name="Exponent"/>.</summary>
internal sealed record Number(Place Place, BigInteger Significand, int Exponent) : Node(Place);

internal sealed record Name(Place Place, string Text) : Node(Place);

internal sealed record Call(Place Place, Name Function, ImmutableArray<Node> Arguments) : Node(Place);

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
internal sealed record Comparison(Place Place, Node First, ImmutableArray<Link> Links) : Node(Place);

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

/// <summary>A whole text: its definitions, claims and conditions, in order.</summary>
internal sealed record Document(SourceText Source, ImmutableArray<Node> Statements);
