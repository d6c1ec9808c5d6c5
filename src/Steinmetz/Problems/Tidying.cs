using Steinmetz.Geometry;
using static Steinmetz.Geometry.Formula;

namespace Steinmetz.Problems;

/// <summary>Removes the cases of a reduction that the other conditions settle, and with them some of its surfaces.</summary>
internal static class Tidying
{
    public static Region Tidy(Region region)
    {
        var monic = region.Replace(p => Region.Xor(Region.Negative(p.Monic()), Region.Negative(p.LeadingConstant)));
        return new Region(Propagate(monic.Formula), monic.Surfaces).Replace(Region.Negative);
    }

    /// <summary>In "a and f", f matters only where a holds; in "a or f", only where it does not.</summary>
    private static Formula Propagate(Formula formula)
    {
        if (formula is not Compound { Kind: Connective.And or Connective.Or } compound)
        {
            return formula;
        }

        var (sense, signs) = (compound.Kind == Connective.And ? 1 : -1, new Dictionary<int, int>());
        var literals = compound.Parts.OfType<Literal>().DistinctBy(literal => (literal.Surface, literal.Sign)).ToList();
        if (!literals.TrueForAll(literal => signs.TryAdd(literal.Surface, sense * literal.Sign)))
        {
            return Of(sense < 0);
        }

        var joined = Join(compound.Kind, [.. literals, .. compound.Parts.OfType<Compound>().Select(part => Propagate(part.Given(signs.GetValueOrDefault)))]);
        return joined is Compound again && again.Kind == compound.Kind && again.Parts.OfType<Literal>().Count() > literals.Count ? Propagate(joined) : joined;
    }
}
