using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Meaning;

/// <summary>Gives a syntax tree its meaning: resolves names, tells numbers from conditions, and places each fault in the text.</summary>
internal sealed class Interpreter
{
    /// <summary>Each bracket may hold a sum of negated quotients of powers of calls, and so on.</summary>
    private const int LevelsPerBracket = 8;

    private readonly SourceText source;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, Term> names = new() { ["x"] = Term.X, ["y"] = Term.Y, ["z"] = Term.Z };
    private readonly Radicals radicals = new();
    private int depth;
    private double length;

    private Interpreter(SourceText source, CancellationToken cancellation) => (this.source, this.cancellation) = (source, cancellation);

    public static Condition Interpret(Document document, CancellationToken cancellation)
    {
        var interpreter = new Interpreter(document.Source, cancellation);
        var conditions = ImmutableArray.CreateBuilder<Condition>();
        foreach (var statement in document.Statements)
        {
            if (statement is Definition definition)
            {
                interpreter.Define(definition);
            }
            else
            {
                conditions.Add(interpreter.ConditionOf(statement));
            }
        }

        return conditions.Count > 0
            ? new AllOf(conditions.ToImmutable())
            : throw new InvalidSolidException("there is no inequality in the input; a solid needs one, such as x^2 + y^2 + z^2 <= 1");
    }

    /// <summary>Combines halves, so that n operands cost n log n when they are multiplied out, and not n².</summary>
    private static Term Balanced(ReadOnlySpan<Term> terms, Func<Term, Term, Term> combine) =>
        terms.Length == 1 ? terms[0] : combine(Balanced(terms[..(terms.Length / 2)], combine), Balanced(terms[(terms.Length / 2)..], combine));

    private void Define(Definition definition)
    {
        var name = definition.Name.Text;
        var taken = name is "x" or "y" or "z" ? "a coordinate" : Functions.Find(name) is not null ? "a function" : names.ContainsKey(name) ? "already defined" : null;
        names[name] = taken is null
            ? TermOf(definition.Value)
            : throw source.Error(definition.Name.Place, $"{source.Quote(definition.Name.Place)} is {taken}; choose another name");
    }

    private Condition ConditionOf(Node node) => Visit<Condition>(node, () => node switch
    {
        Comparison comparison => Compare(comparison),
        Conjunction conjunction => new AllOf([.. conjunction.Parts.Select(ConditionOf)]),
        Disjunction disjunction => new AnyOf([.. disjunction.Parts.Select(ConditionOf)]),
        Complement complement => new NoneOf(ConditionOf(complement.Operand)),
        _ => throw new InvalidSolidException(
            $"expected an inequality, but {source.Quote(node.Place)} has no <, <=, > or >={DecimalCommaHint(node)}"),
    });

    private AllOf Compare(Comparison comparison)
    {
        var links = ImmutableArray.CreateBuilder<Condition>();
        var (left, leftPlace) = (TermOf(comparison.First), comparison.First.Place);
        foreach (var (place, relation, operand) in comparison.Links)
        {
            var right = TermOf(operand);
            var difference = relation switch
            {
                Relation.Less or Relation.LessOrEqual => left - right,
                Relation.Greater or Relation.GreaterOrEqual => right - left,
                _ => throw source.Error(place, "expected <, <=, > or >=: an equation gives a surface, which has no volume (a name is defined with 'let')"),
            };
            links.Add(new Written(new Inequality(difference, relation is Relation.Less or Relation.Greater), source, leftPlace.Through(operand.Place)));
            (left, leftPlace) = (right, operand.Place);
        }

        return new AllOf(links.ToImmutable());
    }

    private Term TermOf(Node node) => Visit(node, () => node is Name name ? Resolve(name) : Admit(node switch
    {
        Number number => Term.OfDecimal(number.Significand, number.Exponent),
        Call call => Apply(call),
        Sum sum => Balanced([.. sum.Terms.Select(TermOf)], (a, b) => a + b),
        Negation negation => -TermOf(negation.Operand),
        Product product => Balanced([.. product.Factors.Select(TermOf)], (a, b) => a * b),
        Reciprocal reciprocal => TermOf(reciprocal.Operand).Reciprocal(),
        Power power => TermOf(power.Base).Pow(TermOf(power.Exponent)),
        _ => throw new InvalidSolidException($"expected a number or an expression, but found {Describe(node)}{DecimalCommaHint(node)}"),
    }));

    private static string Describe(Node condition) => condition is Conjunction { Parts: var parts } && !parts.OfType<Comparison>().Any() ? "a list" : "an inequality";

    /// <summary>Counts a new term against the limits that hold for the text as a whole.</summary>
    private Term Admit(Term term)
    {
        Size.RequireLength(length += term.Size.Length);
        if (term.IsRadical)
        {
            radicals.Include(term.Constant!.Field.Generator);
        }

        return term;
    }

    private Term Resolve(Name name) => names.GetValueOrDefault(name.Text) ?? throw new InvalidSolidException(
        Functions.Find(name.Text) is not null
            ? $"expected '(' after the function {name.Text}"
            : $"unknown name {source.Quote(name.Place)}; the coordinates are x, y and z, and any other name needs a 'let' before it");

    private Term Apply(Call call)
    {
        var (place, name) = (call.Function.Place, call.Function.Text);
        var function = Functions.Find(name) ?? throw source.Error(place, names.ContainsKey(name)
            ? $"{source.Quote(place)} is not a function; a product is written with '*'"
            : $"the function {source.Quote(place)} is not supported; the functions are {Functions.Names}");
        return function.TakesSeveral || call.Arguments.Length == 1
            ? function.Apply([.. call.Arguments.Select(TermOf)])
            : throw new InvalidSolidException($"{name} takes one argument{DecimalCommaHint(call)}");
    }

    /// <summary>A comma between two digits, in or beside a faulty part, is most likely meant as a decimal point.</summary>
    private string DecimalCommaHint(Node node)
    {
        var text = source.Text;
        for (var i = Math.Max(node.Place.Start - 1, 1); i <= node.Place.End && i + 1 < text.Length; i++)
        {
            if (text[i] == ',' && char.IsAsciiDigit(text[i - 1]) && char.IsAsciiDigit(text[i + 1]))
            {
                return "; a comma separates inequalities, so write a decimal with a point, as in 2.5";
            }
        }

        return "";
    }

    private T Visit<T>(Node node, Func<T> interpret)
    {
        cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++depth > LevelsPerBracket * Limits.Nesting)
        {
            throw source.Error(node.Place, InvalidSolidException.PastLimit("operators are nested too deeply", LevelsPerBracket * Limits.Nesting, "levels").Reason);
        }

        var result = source.At(node.Place, interpret);
        depth--;
        return result;
    }
}
