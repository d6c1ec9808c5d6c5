using System.Collections.Immutable;
using Steinmetz.Flint;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Rewriting;

/// <summary>A text on its way into the plain language: its wrappers removed, its coordinates named x, y and z, and its other letters given values.</summary>
internal sealed class Draft
{
    private readonly SourceText source;
    private readonly ReadOptions options;
    private readonly List<string> notes = [];
    private List<Node> statements;
    private (Node[] Parts, List<Name> Names) surveyed = ([], []);

    public Draft(Document document, ReadOptions options)
    {
        (source, this.options) = (document.Source, options);
        var wrappers = new Wrappers(document);
        statements = [.. wrappers.Remove()];
        var hasPair = NotePairedBounds();
        TakeIntegrals();
        SetValues();
        Coordinates = FindCoordinates(wrappers.Declared);
        TakeAssignments();
        Rename();
        DefineEulersNumber();
        Statements = [.. statements];
        FindSizes();
        Equations = [.. statements.SelectMany(statement => statement.Conjuncts).OfType<Comparison>().Where(chain => chain.IsEquation).SelectMany(Surfaces)];
        Plain = Equations.IsEmpty ? [.. statements] : [.. statements.SelectMany(statement => statement.Conjuncts).Where(part => part is not Comparison { IsEquation: true })];
        IsRewritten = hasPair || !document.IsPlain || !Node.AreSame(Plain, document.Statements);
    }

    public Coordinates Coordinates { get; }

    /// <summary>What the text says, with its sizes still as letters.</summary>
    public ImmutableArray<Node> Statements { get; }

    /// <summary>What the interpreter is given: no equations, and the value 1 for each size.</summary>
    public ImmutableArray<Node> Plain { get; }

    /// <summary>The surfaces that bound the solid, each with one equals sign.</summary>
    public ImmutableArray<Comparison> Equations { get; }

    public ImmutableArray<IteratedIntegral> Integrals { get; private set; } = [];

    /// <summary>The letters that only scale the axes, perhaps with pi among them, and their powers in the volume or area.</summary>
    public ImmutableArray<(string Letter, Rational Power)> Sizes { get; private set; } = [];

    public bool IsRewritten { get; }

    public IEnumerable<string> Notes => Coordinates.Notes.Concat(notes);

    private int Dimension => options.Goal == Goal.Area ? 2 : 3;

    /// <summary>Each name, where it first stands. Most texts are never rewritten, so the list is kept until they are.</summary>
    private List<Name> Names
    {
        get
        {
            Node[] parts = [.. statements, .. Integrals.SelectMany(integral => integral.Parts)];
            if (!Node.AreSame(parts, surveyed.Parts))
            {
                surveyed = (parts, [.. parts.SelectMany(node => node.Descendants).OfType<Name>().DistinctBy(name => name.Text)]);
            }

            return surveyed.Names;
        }
    }

    /// <summary>The names that have no meaning yet, each where it first stands.</summary>
    private List<Name> Free
    {
        get
        {
            var defined = statements.Select(statement => ((statement as Definition)?.Name ?? (statement as SolidDefinition)?.Name)?.Text).ToHashSet();
            return [.. Names.Where(name => !defined.Contains(name.Text) && name.Text is not ("pi" or "±" or "infinity") && FunctionNames.Plain(name.Text) is null)];
        }
    }

    /// <summary>In <c>x = y = 0</c> each is equal to the last, and <c>x = ±1</c> is two planes.</summary>
    private static IEnumerable<Comparison> Surfaces(Comparison chain) => chain.Children.SkipLast(1)
        .Select(side => Comparison.Of(chain.Place, side, Relation.Equal, chain.Links[^1].Operand))
        .SelectMany(equation => equation.Descendants.Count(node => node is Name { Text: "±" }) == 1 ? [Signed(equation, false), Signed(equation, true)] : new[] { equation });

    private static Comparison Signed(Comparison equation, bool isNegative) => (Comparison)equation.Rewrite(node =>
        node is Product { Factors: [Name { Text: "±" }, .. var rest] } && (rest is [var only] ? only : new Product(node.Place, rest)) is var size
            ? isNegative ? new Negation(node.Place, size) : size
            : node);

    /// <summary>Whether it only says of some letters what positive numbers can satisfy, such as <c>a &gt; b &gt; 0</c>.</summary>
    private static bool IsAssumption(Node node, List<string> letters) => node is Comparison chain
        && chain.Children.Any(part => part is Name) && chain.Children.All(part => part is Number || (part is Name name && letters.Contains(name.Text)))
        && chain.Children.Zip(chain.Links).All(pair => pair.Second.Relation != Relation.Equal
            && (pair.Second.Relation is Relation.Less or Relation.LessOrEqual ? pair.Second.Operand : pair.First) is not Number { Significand.IsZero: true });

    /// <summary>A comma separates inequalities, but books write <c>0 &lt;= x, y &lt;= 1</c> for a square.</summary>
    private bool NotePairedBounds()
    {
        var parts = statements.SelectMany(statement => statement.Conjuncts).ToList();
        foreach (var pair in parts.Zip(parts.Skip(1)))
        {
            if (pair is (Comparison { Links: [{ Relation: Relation.Less or Relation.LessOrEqual, Operand: Name first }] } low,
                    Comparison { First: Name second, Links: [{ Relation: Relation.Less or Relation.LessOrEqual } upper] })
                && first.Text != second.Text && !low.First.Mentions("x", "y", "z") && !upper.Operand.Mentions("x", "y", "z")
                && first.Place.End < second.Place.Start && source[new Place(first.Place.End, second.Place.Start)].Trim(' ') == ",")
            {
                notes.Add($"the comma between {first.Text} and {second.Text} separates two inequalities; if both bounds are meant for both letters, write a chain for each");
                return true;
            }
        }

        return false;
    }

    private void TakeIntegrals()
    {
        var written = RemoveConjuncts(IteratedIntegral.IsIn);
        if (written is [_, var second, ..])
        {
            throw source.Error(second.Place, "expected one integral, or one sum of integrals");
        }

        Integrals = [.. written.SelectMany(sum => IteratedIntegral.TermsOf(sum, source))];
        if (Integrals.FirstOrDefault(integral => !integral.Variables.ToHashSet().SetEquals(Integrals[0].Variables)) is { } odd)
        {
            throw source.Error(odd.Stages[0].Variable.Place, "all the integrals of a sum need the same variables");
        }
    }

    private void SetValues()
    {
        foreach (var (letter, text) in options.Values)
        {
            var use = Names.FirstOrDefault(name => name.Text == letter) ?? statements.OfType<Definition>().FirstOrDefault(definition => definition.Name.Text == letter)?.Name;
            if (use is null || letter is "x" or "y" or "z" || options.Variables.Contains(letter) || Integrals.Any(integral => integral.Variables.Contains(letter)))
            {
                throw new InvalidSolidException($"'{letter}' cannot be set: it is {(use is null ? "not in the input" : "a coordinate")}");
            }

            RemoveConjuncts(node => (node as Definition)?.Name.Text == letter || (node is Comparison { First: Name name, IsEquation: true } && name.Text == letter));
            statements.Insert(0, new Definition(use.Place, use, ValueOf(letter, text).Rewrite(node => node with { Place = use.Place })));
        }
    }

    private static Node ValueOf(string letter, string text)
    {
        try
        {
            var document = SolidParser.Parse(text);
            return new Wrappers(document).Remove() is [var value] && value.Descendants.All(node => node switch
            {
                Name name => name.Text is "pi" or "e",
                Call call => FunctionNames.IsElementary(call.Function.Text),
                _ => node is Number or Sum or Negation or Product or Reciprocal or Power or Degrees,
            })
                ? value.Rewrite(node => node is Call call ? Call.Of(call.Function.Text, default, call.Arguments) : node)
                : throw new InvalidSolidException("expected one constant, such as 2.5, 1/3 or sqrt(2)");
        }
        catch (InvalidSolidException invalid)
        {
            throw new InvalidSolidException($"the value of {letter}: {invalid.Reason}");
        }
    }

    private Coordinates FindCoordinates(ImmutableArray<string> declared)
    {
        var names = Free;
        var free = names.ConvertAll(name => name.Text);
        return source.At(names is [var letter, ..] ? letter.Place : default, () => Integrals is [var first, ..] ? Coordinates.OfIntegral(first, Dimension == 2, source)
            : (options.Variables.IsEmpty ? declared : options.Variables) is [_, ..] variables ? Coordinates.Declared(variables, free)
            : Coordinates.Among(free, Dimension));
    }

    /// <summary>Reads <c>a = 2</c> as a definition if a is not a coordinate.</summary>
    private void TakeAssignments()
    {
        var letters = Free.Select(name => name.Text).Where(letter => !Coordinates.Contains(letter) && letter is not ("x" or "y" or "z")).ToHashSet();
        var assignments = RemoveConjuncts(node => node is Comparison { First: Name name, Links: [{ Relation: Relation.Equal }] } && letters.Contains(name.Text)).Cast<Comparison>().ToList();
        if (assignments.Find(assignment => assignment.Mentions([.. Coordinates.Names.Keys])) is { First: Name letter } doubtful)
        {
            throw source.Error(doubtful.Place, $"this could define {letter.Text} or be a surface; write 'let {letter.Text} = ...', or put {letter.Text} on the right");
        }

        statements.InsertRange(options.Values.Count, assignments.Select(assignment => new Definition(assignment.Place, (Name)assignment.First, assignment.Links[0].Operand)));
    }

    private void Rename()
    {
        if (Names.FirstOrDefault(name => !Coordinates.Contains(name.Text) && Coordinates.Names.ContainsValue(name.Text)) is { } clash)
        {
            throw source.Error(clash.Place, $"{Coordinates.Written(clash.Text)} is read as the coordinate {clash.Text}, so '{clash.Text}' cannot stand for anything else");
        }

        statements = Coordinates.Names.All(name => name.Key == name.Value) ? statements : statements.ConvertAll(statement => statement.Rewrite(Coordinates.Rename));
        Integrals = [.. Integrals.Select(integral => integral.Rewrite(Coordinates.Rename).AsRegion(Dimension == 2, source))];
        if (Integrals is [var first, ..])
        {
            if (statements.Find(statement => statement is not Definition && statement.Mentions(["x", "y", "z", .. first.Variables])) is { } extra)
            {
                throw source.Error(extra.Place, "an integral's limits give its whole region, so no other condition on the coordinates can stand beside it");
            }

            statements.Add(Integrals.Length == 1 ? first.Condition : new Disjunction(first.Place, [.. Integrals.Select(integral => integral.Condition)]));
        }
    }

    private void DefineEulersNumber()
    {
        if (Free.Find(name => name.Text == "e") is { } e)
        {
            statements.Insert(0, new Definition(e.Place, e, Call.Of("exp", e.Place, new Number(e.Place, 1, 0))));
        }
    }

    /// <summary>A letter that is left without a value is refused by the interpreter, at its place.</summary>
    private void FindSizes()
    {
        var free = Free.FindAll(name => name.Text is not ("x" or "y" or "z") && !Coordinates.Polar.Contains(name.Text));
        var letters = free.ConvertAll(name => name.Text);
        var hasPi = Names.Any(name => name.Text == "pi") && !statements.Exists(statement => statement is Definition { Name.Text: "pi" });
        if (options.Goal == Goal.Shape || (free.Count > 0 ? !options.AllowsSizes : !hasPi) || statements.Exists(statement => statement is ClaimStatement))
        {
            return;
        }

        RemoveConjuncts(node => IsAssumption(node, letters));
        List<string>[] attempts = hasPi ? [[.. letters, "pi"], letters] : [letters];
        foreach (var attempt in attempts.Where(attempt => attempt.Count > 0))
        {
            if (Scaling.Powers(statements, [.. Integrals.Select(integral => integral.Integrand)], attempt, Coordinates.Polar, Dimension) is { } powers)
            {
                Sizes = [.. attempt.Zip(powers)];
                statements.InsertRange(0, free.Select(name => new Definition(name.Place, name, new Number(name.Place, 1, 0))));
                notes.AddRange(free.Count > 0 ? [$"{string.Join(", ", letters)}: taken as positive"] : []);
                return;
            }
        }
    }

    private List<Node> RemoveConjuncts(Func<Node, bool> test)
    {
        var removed = statements.SelectMany(statement => statement.Conjuncts).Where(test).ToList();
        statements = removed.Count == 0 ? statements : [.. statements.SelectMany(statement => statement.Conjuncts).Where(part => !test(part))];
        return removed;
    }
}
