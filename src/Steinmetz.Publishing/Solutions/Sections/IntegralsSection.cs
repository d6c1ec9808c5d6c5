using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Symbolic;
using Steinmetz.Working;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Sets out the iterated integrals.</summary>
internal sealed class IntegralsSection
{
    private const int MostPieces = 12;

    /// <summary>Past this, a limit is given a name and a line of its own.</summary>
    private const int LongestLimit = 70;

    private readonly Setup setup;
    private readonly List<Form> polynomials = [];
    private readonly List<Form> longLimits = [];

    private IntegralsSection(Setup setup) => this.setup = setup;

    public static Section Of(WorkedSolution solution) => new("integrals", "The volume as an iterated integral", [.. Blocks(solution)]);

    /// <summary>Such as dz dy dx.</summary>
    private static Maths Differentials(Setup setup) =>
        Maths.Join(new(" ", @"\,"), setup.Variables.Reverse().Select(variable => Maths.Of($"d{variable}")));

    private static IEnumerable<Block> Blocks(WorkedSolution solution)
    {
        var isLate = solution.OutOfTime.Contains(Part.Integrals);
        if (solution.Setups is not [{ System: CoordinateSystem.Cartesian }, ..])
        {
            yield return Paragraph.Of($"Time ran out before the Cartesian limits were found.");
        }

        foreach (var (setup, before) in solution.Setups.Zip(solution.Setups.Prepend(null)))
        {
            var lead = setup.System == CoordinateSystem.Cartesian ? Cartesian(setup, isLate && !solution.HasGivenOrder) : Round(setup, before);
            foreach (var block in new IntegralsSection(setup).Integrals().Prepend(new Paragraph(lead)))
            {
                yield return block;
            }
        }

        if (solution.OutOfTime.Contains(Part.RoundIntegrals))
        {
            yield return Paragraph.Of($"Time ran out while cylindrical and spherical coordinates were being tried.");
        }
    }

    private static Prose Cartesian(Setup setup, bool isCutShort)
    {
        var count = setup.Pieces.Count == 1 ? "a single integral" : Prose.Count(setup.Pieces.Count, "integral");
        var (copies, subject) = setup.Portion.Copies == 1 ? (null, "the solid") : (Prose.Of($"By symmetry, the solid is {Copies(setup.Portion, "its")}. "), "that part");
        return Prose.Of($"{copies}In the order {Differentials(setup)}, {subject} takes {count}{(isCutShort ? " (time ran out while other orders were being tried)" : "")}:");
    }

    private static Prose Round(Setup setup, Setup? before)
    {
        var substitution = Spelling.Coordinates.Zip(setup.Point).Where(pair => !pair.First.Equals(pair.Second)).Select(pair => Maths.Of($"{pair.First} = {pair.Second}"));
        var portion = setup.Portion.Copies == 1 ? Prose.Of($"the whole solid")
            : setup.Portion == before?.Portion ? Prose.Of($"the same part")
            : Copies(setup.Portion, "the");
        return Prose.Of($"In {(setup.System == CoordinateSystem.Cylindrical ? "cylindrical" : "spherical")} coordinates, where {Prose.List(substitution)}, take {portion}:");
    }

    private static Prose Copies(Portion portion, string whose) => Prose.Of(
        $"{portion.Copies} copies of {whose} part with {Prose.List(portion.Walls.Select(wall => Typeset.Inequality(Relation.OfSurface(wall), 1)).OrderBy(wall => wall.Text, StringComparer.Ordinal))}");

    private IEnumerable<Block> Integrals()
    {
        var (copies, count) = (setup.Portion.Copies, setup.Pieces.Count);
        var factor = Typeset.Times(copies);
        Maths Name(int piece) => Maths.Indexed("V", piece + 1);
        if (count > 1)
        {
            var sum = Maths.Join(Maths.Of($" + "), count <= 4 ? Enumerable.Range(0, count).Select(Name) : [Name(0), new("...", @"\dots"), Name(count - 1)]);
            yield return new Display(Maths.Of($"V = {factor}{(copies == 1 ? sum : sum.Bracketed())}"));
        }

        foreach (var (index, piece) in setup.Pieces.Take(MostPieces).Index())
        {
            yield return new Display(Integral(count == 1 ? Maths.Of($"V = {factor}") : Maths.Of($"{Name(index)} = "), piece));
        }

        foreach (var block in Definitions())
        {
            yield return block;
        }

        if (count > MostPieces)
        {
            yield return Paragraph.Of($"The JSON output has the other {Prose.Count(count - MostPieces, "integral")}.");
        }
    }

    private Maths Integral(Maths lead, Piece piece)
    {
        var ranges = piece.Ranges.Zip(setup.Variables, (range, variable) => (Low: Write(range.Low), Variable: variable, High: Write(range.High))).ToList();
        Maths integrand = setup.Jacobian.Equals(Form.One) ? new("", "") : new($"{setup.Jacobian} ", setup.Jacobian.ToLatex() + @"\,");
        var element = Maths.Of($"{integrand}{Differentials(setup)}");
        var text = ranges.Select(range => $"\n      {range.Low.Text} <= {range.Variable} <= {range.High.Text}");
        var signs = ranges.Select(range => $@"\int_{{{range.Low.Latex}}}^{{{range.High.Latex}}} ");
        return new Maths($"{lead.Text}∫∫∫ {element.Text}   over{string.Concat(text)}", $"{lead.Latex}{string.Concat(signs)}{element.Latex}");
    }

    private Maths Write(Limit limit)
    {
        static int Place(List<Form> named, Form form)
        {
            named.AddRange(named.Contains(form) ? [] : [form]);
            return named.IndexOf(form) + 1;
        }

        if (limit is Limit.Root root)
        {
            return Maths.Of($"{Maths.Indexed(root.Variable.ToString(), root.Index + 1)}({Maths.Indexed("p", Place(polynomials, root.Polynomial))})");
        }

        return limit is Limit.Height ? Typeset.Of(limit) : limit.Size <= LongestLimit ? limit.Formula! : Maths.Indexed("f", Place(longLimits, limit.Formula!));
    }

    private IEnumerable<Block> Definitions()
    {
        Display Define(string letter, Form form, int index) => new(Maths.Equation(Maths.Indexed(letter, index + 1), Maths.Terms(form)));
        IEnumerable<Block> limits = longLimits is [] ? [] : [Paragraph.Of($"Here the long limits are"), .. longLimits.Select((form, index) => Define("f", form, index))];
        if (setup.Pieces.SelectMany(piece => piece.Limits).OfType<Limit.Root>().FirstOrDefault()?.Variable is not { } variable || polynomials is [])
        {
            return limits;
        }

        var example = Maths.Of($"{variable}{new Maths("k", "_k")}(p)");
        return
        [
            .. limits,
            Paragraph.Of($"Some limits have no short formula. A limit such as {example} is real root number {Maths.Of($"k")}, counted from the lowest, of {Maths.Of($"p")} as a polynomial in {variable}, where"),
            .. polynomials.Select((form, index) => Define("p", form, index)),
        ];
    }
}
