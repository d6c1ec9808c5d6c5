using System.Collections.Immutable;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Rewriting;

/// <summary>One integral sign: its variable runs from <paramref name="Low"/> to <paramref name="High"/>.</summary>
internal sealed record Stage(Name Variable, Node Low, Node High)
{
    public Node Condition => Comparison.Of(Low.Place, Low, Relation.LessOrEqual, Variable, High);
}

/// <summary>A double or triple integral, with its stages from the outermost, and its integrand as a list of factors.</summary>
internal sealed record IteratedIntegral(Place Place, ImmutableArray<Stage> Stages, ImmutableArray<Node> Factors)
{
    private const int MostTerms = 32;

    public ImmutableArray<string> Variables => [.. Stages.Select(stage => stage.Variable.Text)];

    /// <summary>For a double integral, the stage that makes it triple: a new coordinate runs from 0 to the integrand.</summary>
    public Stage? Height { get; private init; }

    public IEnumerable<Node> Parts => Factors.Concat(Stages.SelectMany(stage => new[] { stage.Variable, stage.Low, stage.High }));

    public Node Condition => new Conjunction(Place, [.. Stages.Append(Height).OfType<Stage>().Select(stage => stage.Condition)]);

    public Node Integrand => Factors switch { [] => new Number(Place, 1, 0), [var only] => only, _ => new Product(Place, Factors) };

    public static bool IsIn(Node node) => node.Descendants.Any(part => part is Call { Function.Text: Call.Integral or Call.Differential });

    /// <summary>The terms of a sum of integrals, with any brackets round integral signs multiplied out.</summary>
    public static IEnumerable<IteratedIntegral> TermsOf(Node node, SourceText source) => Monomials(node, source).Select(factors => Of(factors, node.Place, source));

    public bool HasSineOf(string angle) => Factors.Any(factor => IsSineOf(factor, angle));

    public IteratedIntegral Rewrite(Func<Node, Node> change) => new(
        Place,
        [.. Stages.Select(stage => new Stage((Name)change(stage.Variable), stage.Low.Rewrite(change), stage.High.Rewrite(change)))],
        [.. Factors.Select(factor => factor.Rewrite(change))]);

    /// <summary>The same integral as a constant, which is left in <see cref="Factors"/>, times the size of a region. The variables have their final names.</summary>
    public IteratedIntegral AsRegion(bool isPlane, SourceText source)
    {
        var (rest, variables) = (Factors, Variables);
        string[] coordinates = ["x", "y", "z", .. variables];
        Predicate<Node>[] element = variables.Contains("phi") ? [IsNamed("rho"), IsNamed("rho"), factor => IsSineOf(factor, "phi")] : variables.Contains("theta") ? [IsNamed("r")] : [];
        foreach (var isPart in element)
        {
            var index = rest.ToList().FindIndex(isPart);
            rest = index >= 0 ? rest.RemoveAt(index) : Stages.Length == 2 && !isPlane ? [.. rest.DefaultIfEmpty(new Number(Place, 1, 0)), new Reciprocal(Place, new Name(Place, "r"))]
                : throw source.Error(Place, $"this integral is not a volume or an area: its integrand lacks the factor {(element.Length == 1 ? "r" : "rho^2*sin(phi)")} of these coordinates");
        }

        var reduced = this with { Factors = rest };
        if (Stages.Length == 2 && !isPlane)
        {
            var up = new Name(Place, element.Length > 0 ? "z" : coordinates.First(axis => !variables.Contains(axis)));
            return this with { Factors = [], Height = new Stage(up, new Number(Place, 0, 0), reduced.Integrand) };
        }

        return rest.FirstOrDefault(factor => factor.Mentions(coordinates)) is { } varying
            ? throw source.Error(varying.Place, isPlane
                ? "the integrand is not constant, so this integral is not an area; 'volume' gives its value"
                : "the integrand is not constant, so this integral is not a volume; write it with the integrand 1, and give the integrand to 'integrate --of'")
            : reduced;
    }

    private static Predicate<Node> IsNamed(string text) => node => node is Name name && name.Text == text;

    private static bool IsSineOf(Node node, string angle) => node is Call { Function.Text: "sin", Arguments: [Name name] } && name.Text == angle;

    private static List<ImmutableArray<Node>> Monomials(Node node, SourceText source)
    {
        List<ImmutableArray<Node>> terms = node switch
        {
            Product product => product.Factors.Aggregate(
                (List<ImmutableArray<Node>>)[[]],
                (heads, factor) => Monomials(factor, source) is var tails ? [.. heads.SelectMany(head => tails.Select(tail => head.AddRange(tail))).Take(MostTerms + 1)] : []),
            Power { Base: Name name, Exponent: Number { Exponent: 0 } two } when two.Significand == 2 => [[name, name]],
            Number { Significand.IsOne: true, Exponent: 0 } => [[]],
            Call { Function.Text: Call.Integral or Call.Differential } when !node.Children.Any(IsIn) => [[node]],
            _ when !IsIn(node) => [[node]],
            Sum sum => [.. sum.Terms.SelectMany(term => Monomials(term, source))],
            _ => throw source.Error(node.Place, "integrals can only be added and multiplied by constants"),
        };
        return terms.Count <= MostTerms ? terms : throw source.Error(node.Place, InvalidSolidException.PastLimit("there are too many integrals", MostTerms, "").Reason);
    }

    /// <summary>A differential belongs to the nearest integral sign before it that has none yet.</summary>
    private static IteratedIntegral Of(ImmutableArray<Node> factors, Place place, SourceText source)
    {
        var (stages, open, integrand) = (new List<Stage>(), new Stack<int>(), new List<Node>());
        foreach (var factor in factors)
        {
            if (factor is Call { Function.Text: Call.Integral, Arguments: [var low, var high] })
            {
                open.Push(stages.Count);
                stages.Add(new Stage(new Name(factor.Place, ""), low, high));
            }
            else if (factor is Call { Function.Text: Call.Differential, Arguments: [Name variable] })
            {
                var index = open.TryPop(out var top) ? top : throw source.Error(factor.Place, "this differential has no integral sign");
                stages[index] = stages[index] with { Variable = variable, Low = Limit(stages[index].Low, variable, source), High = Limit(stages[index].High, variable, source) };
            }
            else
            {
                integrand.Add(factor);
            }
        }

        if (open.TryPeek(out var unpaired))
        {
            throw source.Error(stages[unpaired].Variable.Place, "this integral sign has no differential, such as dx");
        }

        return stages.Count is 2 or 3 && stages.DistinctBy(stage => stage.Variable.Text).Count() == stages.Count
            ? new IteratedIntegral(place, [.. stages], [.. integrand]).Ordered(source)
            : throw source.Error(place, "expected a double or a triple integral, with a different variable for each sign");
    }

    /// <summary>A limit may name its variable, as in <c>x = 0</c>.</summary>
    private static Node Limit(Node limit, Name variable, SourceText source) => limit is not Comparison { First: Name named, Links: [{ Relation: Relation.Equal } link] } ? limit
        : named.Text == variable.Text ? link.Operand
        : throw source.Error(limit.Place, $"this limit is for {named.Text}, but the differential that belongs to its sign is d{variable.Text}");

    private IteratedIntegral Ordered(SourceText source)
    {
        foreach (var (index, stage) in Stages.Index())
        {
            if (stage.Low.Descendants.Concat(stage.High.Descendants).OfType<Name>().FirstOrDefault(name => Variables[index..].Contains(name.Text)) is { } inner)
            {
                throw source.Error(inner.Place, $"a limit of {stage.Variable.Text} can depend only on the variables of the integrals outside it, and {inner.Text} is not one; check the order of the differentials");
            }
        }

        return this;
    }
}
