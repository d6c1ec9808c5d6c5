using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Meaning;

/// <summary>Gives a syntax tree its meaning: resolves names, tells numbers from conditions, and places each fault in the text.</summary>
internal sealed partial class Interpreter
{
    /// <summary>Each bracket may hold a sum of negated quotients of powers of calls, and so on.</summary>
    private const int LevelsPerBracket = 8;

    private readonly SourceText source;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, Term> names = new() { ["x"] = Term.X, ["y"] = Term.Y, ["z"] = Term.Z };
    private readonly Setting setting;
    private readonly Radicals radicals = new();
    private int depth;
    private double length;

    private Interpreter(SourceText source, Setting setting, CancellationToken cancellation)
    {
        (this.source, this.setting, this.cancellation) = (source, setting, cancellation);
        DefinePolar(setting.Polar);
    }

    /// <summary>What the inequalities outside all definitions say, if there are any.</summary>
    public Condition? Unnamed { get; private set; }

    public IReadOnlyList<string> SolidNames => solids.Keys;

    public static Interpreter Interpret(Document document, Setting setting, CancellationToken cancellation)
    {
        var interpreter = new Interpreter(document.Source, setting, cancellation);
        var conditions = ImmutableArray.CreateBuilder<Condition>();
        foreach (var (index, statement) in document.Statements.Index())
        {
            if (statement is Definition definition)
            {
                interpreter.Define(definition);
            }
            else if (statement is SolidDefinition solid)
            {
                interpreter.Define(solid);
            }
            else if (statement is not ClaimStatement)
            {
                interpreter.RequireApart(index > 0 ? document.Statements[index - 1] : null, statement);
                conditions.Add(interpreter.ConditionOf(statement));
            }
        }

        interpreter.Unnamed = conditions.Count > 0 ? new AllOf(conditions.ToImmutable()) : null;
        return interpreter;
    }

    public Condition? SolidNamed(string name) => solids.GetValueOrDefault(name)?.Condition;

    /// <summary>Reads one more solid, which counts against the limit on inequalities by itself.</summary>
    public Condition SolidOf(Node node)
    {
        inequalities = 0;
        return ConditionOf(node);
    }

    public bool IsDefined(string name) => names.ContainsKey(name) || solids.ContainsKey(name) || points.ContainsKey(name) || transcendentals.ContainsKey(name);

    /// <summary>Combines halves, so that n operands cost n log n when they are multiplied out, and not n².</summary>
    private static Term Balanced(ReadOnlySpan<Term> terms, Func<Term, Term, Term> combine) =>
        terms.Length == 1 ? terms[0] : combine(Balanced(terms[..(terms.Length / 2)], combine), Balanced(terms[(terms.Length / 2)..], combine));

    private void Define(Definition definition)
    {
        var (name, value) = (definition.Name.Text, definition.Value);
        RequireFree(definition.Name);
        if (IsPoint(value))
        {
            points[name] = PointOf(value);
        }
        else if (IsSolid(value) && value is not Conjunction)
        {
            throw source.Error(value.Place, $"expected a number or an expression, but found an inequality or a solid; name it with 'solid {name} = ...'");
        }
        else if (IsTranscendental(value))
        {
            // Reading the value may have taken the name, as in 'let pi = 2*pi'.
            Deferred(value);
            RequireFree(definition.Name);
            transcendentals[name] = value;
        }
        else
        {
            names[name] = TermOf(value);
        }
    }

    private void RequireFree(Name name)
    {
        var taken = name.Text switch
        {
            "x" or "y" or "z" => "a coordinate",
            var text when Functions.Find(text) is not null => "a function",
            var text when IsDefined(text) || (usesPi && IsPi(name)) => "already defined",
            _ => null,
        };
        if (taken is not null)
        {
            throw source.Error(name.Place, $"{source.Quote(name.Place)} is {taken}; choose another name");
        }
    }

    /// <summary>An inequality that is set off to the right of a solid's definition looks like a part of it, and would silently not be.</summary>
    private void RequireApart(Node? previous, Node condition)
    {
        if (previous is SolidDefinition solid && condition is not Name && source.Locate(condition.Place).Column > source.Locate(solid.Place).Column
            && source.Locate(condition.Place).Line > source.Locate(solid.Place).Line)
        {
            throw source.Error(condition.Place, $"the definition of '{solid.Name.Text}' ended before this; to carry it on, join the lines with ',' or 'and'");
        }
    }

    private Condition ConditionOf(Node node) => Visit<Condition>(node, () => node switch
    {
        Comparison comparison => (Condition?)WedgeOf(comparison) ?? Compare(comparison),
        Conjunction conjunction => new AllOf([.. conjunction.Parts.Select(ConditionOf)]),
        Disjunction disjunction => new AnyOf([.. disjunction.Parts.Select(ConditionOf)]),
        Complement complement => new NoneOf(ConditionOf(complement.Operand)),
        Name name when solids.TryGetValue(name.Text, out var solid) => Refer(solid),
        Name name when !IsDefined(name.Text) && solids.Count > 0 =>
            throw new InvalidSolidException($"unknown solid {source.Quote(name.Place)}; the solids so far are: {string.Join(", ", SolidNames)}"),
        Call { Function.Text: "hull" } call => Hull(call),
        Call call when IsMap(call) => Image(call),
        Sum or Product when node.Children.Any(IsSolid) => throw new InvalidSolidException("solids are combined with 'and', 'or' and 'and not'"),
        _ => throw new InvalidSolidException(
            $"expected an inequality, but {source.Quote(node.Place)} has no <, <=, > or >={DecimalCommaHint(node)}"),
    });

    private AllOf Compare(Comparison comparison)
    {
        CountInequalities(comparison.Links.Length);
        var links = ImmutableArray.CreateBuilder<Condition>();
        var (left, leftTerm) = (comparison.First, (Term?)null);
        foreach (var (place, relation, right) in comparison.Links)
        {
            var (condition, rightTerm) = (BoundOnAngle(left, relation, right), (Term?)null);
            if (condition is null)
            {
                (leftTerm, rightTerm) = (leftTerm ?? TermOf(left), TermOf(right));
                var difference = relation switch
                {
                    Relation.Less or Relation.LessOrEqual => leftTerm - rightTerm,
                    Relation.Greater or Relation.GreaterOrEqual => rightTerm - leftTerm,
                    _ => throw source.Error(place, "expected <, <=, > or >=: an equation gives a surface, which can bound a solid but cannot stand under 'or', 'not' or a name"),
                };
                condition = new Inequality(difference, relation is Relation.Less or Relation.Greater);
            }

            links.Add(new Written(condition, source, left.Place.Through(right.Place)));
            (left, leftTerm) = (right, rightTerm);
        }

        return new AllOf(links.ToImmutable());
    }

    private Term TermOf(Node node) => Visit(node, () => node is Name name ? Resolve(name) : Admit(node switch
    {
        Number number => Term.OfDecimal(number.Significand, number.Exponent),
        Call call when IsTrigonometric(call) || call.Function.Text is "csc" or "cot" => Trigonometric(call),
        Call call => TranscendentalFunctions.Contains(call.Function.Text) ? Transcendental(call) : Apply(call),
        Degrees => Transcendental(node),
        Power power when IsTranscendental(power.Exponent) => Transcendental(power),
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

    private Term Resolve(Name name) => names.GetValueOrDefault(name.Text) ?? (IsTranscendental(name) ? Transcendental(name) : throw new InvalidSolidException(name.Text switch
    {
        var text when FunctionNames.Plain(text) is not null && !IsDefined(text) => $"expected '(' after the function {text}",
        var text when bearings.ContainsKey(text) => $"the angle {text} is not supported here: it can stand in sin, cos and tan, or alone between constants",
        "infinity" => "infinity is not supported here; leave the bound out",
        "±" => "'±' can stand only in the equation of a bounding surface",
        var text when solids.ContainsKey(text) => $"expected a number, but '{text}' is a solid; a claim writes its volume as volume({text})",
        var text when points.ContainsKey(text) => $"expected a number, but '{text}' is a point",
        _ => $"unknown name {source.Quote(name.Place)}: it is not a coordinate, so give it a value, with --set {name.Text}=1 or with 'let {name.Text} = 1' before it",
    }));

    private InvalidSolidException NotAlgebraic(Node node) => new(Varies(node) || HasBearing(node)
        ? $"{(node is Call call ? $"the function '{call.Function.Text}'" : source.Quote(node.Place))} is not supported: of the coordinates there can be polynomials, roots, quotients, abs, min and max"
        : $"{source.Quote(node.Place)} is not supported as a coefficient here, where numbers have to be algebraic; it can stand in an angle or in a claim's value");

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
        var result = source.At(node.Place, () =>
        {
            RequireDepth(++depth);
            return interpret();
        });
        depth--;
        return result;
    }

    private void RequireDepth(int levels)
    {
        deepest = Math.Max(deepest, levels);
        if (levels > LevelsPerBracket * Limits.Nesting)
        {
            throw InvalidSolidException.PastLimit("operators are nested too deeply", LevelsPerBracket * Limits.Nesting, "levels");
        }
    }
}
