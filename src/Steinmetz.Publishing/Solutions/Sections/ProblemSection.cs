using Steinmetz.Geometry;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Working.Formulas;
using Section = Steinmetz.Publishing.Solutions.Documents.Section;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>States the problem from the solid's formula, so none of the user's own text reaches the document.</summary>
internal static class ProblemSection
{
    private const int MostInequalities = 32;
    private const int MostTerms = 40;

    public static Section Of(Region solid) => new("problem", "Problem", [.. Blocks(solid)]);

    private static IEnumerable<Block> Blocks(Region solid)
    {
        var (volume, count) = (Maths.Of($"V"), Count(solid.Formula));
        if (count is 0 or > MostInequalities || solid.Surfaces.Any(surface => surface.TermCount > MostTerms))
        {
            return [Paragraph.Of($"Find the volume {volume} of the given solid.")];
        }

        Maths Inequality(Formula.Literal literal) => Typeset.Inequality(Relation.Of(solid.Surfaces[literal.Surface]), literal.Sign);
        Prose Condition(Formula formula, bool nested) => formula switch
        {
            Formula.Compound compound when nested => Prose.Of($"({Condition(compound, false)})"),
            Formula.Compound { Kind: Formula.Connective.Xor } xor => Prose.Of($"an odd number of {Prose.List(xor.Parts.Select(part => Condition(part, true)))} hold"),
            Formula.Compound compound => Prose.List(compound.Parts.Select(part => Condition(part, true)), compound.Kind == Formula.Connective.And ? "and" : "or"),
            _ => Prose.Of($"{Inequality((Formula.Literal)formula)}"),
        };

        var parts = solid.Formula is Formula.Compound { Kind: Formula.Connective.And } all ? all.Parts : [solid.Formula];
        return parts.All(part => part is Formula.Literal)
            ? [Paragraph.Of($"Find the volume {volume} of the solid in which"), new Display(InRows(parts.Cast<Formula.Literal>().Select(Inequality)))]
            : [Paragraph.Of($"Find the volume {volume} of the solid in which {Condition(solid.Formula, false)}.")];
    }

    private static int Count(Formula formula) => formula is Formula.Compound compound ? compound.Parts.Sum(Count) : formula is Formula.Literal ? 1 : 0;

    private static Maths InRows(IEnumerable<Maths> inequalities)
    {
        var rows = new List<Maths>();
        foreach (var inequality in inequalities)
        {
            if (rows is [.., var last] && Maths.Join(new(",   ", @", \qquad "), [last, inequality]) is { Width: <= Maths.LineWidth, Text.Length: <= PlainText.LineLength - 4 } longer)
            {
                rows[^1] = longer;
            }
            else
            {
                rows.Add(inequality);
            }
        }

        return Maths.Aligned(rows.Select((row, index) => ((Maths?)null, Maths.Of($"{row}{(index < rows.Count - 1 ? "," : ".")}"))));
    }
}
