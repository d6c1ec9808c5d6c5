using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>
/// Simplifies a formula exactly by comparing the surfaces of one family: x &lt; 1 settles x &lt; 2, and the inside of a sphere
/// settles that of a larger one. An instance holds what the enclosing conjunctions and disjunctions allow us to assume.
/// </summary>
internal sealed class Levels(SurfaceTable table, Levels? outer = null)
{
    private readonly Dictionary<(int Family, int Sign), int> tightest = [];

    public Formula Reduce(Formula formula)
    {
        if (formula is not Formula.Compound compound)
        {
            return formula is Formula.Literal literal && SignOf(literal.Surface) is not 0 and var sign ? Formula.Of(sign == literal.Sign) : formula;
        }

        // A part of a conjunction matters only where the others hold, and a part of a disjunction only where they fail.
        var assumed = compound.Kind == Formula.Connective.And ? 1 : -1;
        var inner = new Levels(table, this);
        foreach (var literal in compound.Parts.OfType<Formula.Literal>())
        {
            var sign = inner.SignOf(literal.Surface);
            if (sign == 0)
            {
                inner.tightest[(table[literal.Surface].Family, assumed * literal.Sign)] = literal.Surface;
            }
            else if (sign != assumed * literal.Sign)
            {
                return Formula.Of(assumed < 0);
            }
        }

        List<Formula> parts = [.. inner.tightest.Select(fact => new Formula.Literal(fact.Value, assumed * fact.Key.Sign))];
        parts.AddRange(compound.Parts.OfType<Formula.Compound>().Select(inner.Reduce));
        var reduced = Formula.Join(compound.Kind, parts);
        var gainedFacts = reduced is Formula.Compound { Parts: var joined } again && again.Kind == compound.Kind
            && joined.Count(part => part is Formula.Literal) > inner.tightest.Count;
        return gainedFacts ? Reduce(reduced) : reduced;
    }

    private int SignOf(int number)
    {
        var surface = table[number];
        for (var sign = -1; sign <= 1; sign += 2)
        {
            if (tightest.TryGetValue((surface.Family, sign), out var known) && sign * table[known].Level.CompareTo(surface.Level) >= 0)
            {
                return sign;
            }
        }

        return outer?.SignOf(number) ?? 0;
    }
}
