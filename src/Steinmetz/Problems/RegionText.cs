using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Symbolic;
using static Steinmetz.Geometry.Formula;

namespace Steinmetz.Problems;

/// <summary>Writes a small region as polynomial inequalities in the plain language.</summary>
internal static class RegionText
{
    private const int MostTerms = 120, HighestFieldDegree = 4;

    /// <summary>Null if it is too long to be of use, or has coefficients that square roots do not give.</summary>
    public static string? Write(Region region)
    {
        if (Terms(region, region.Formula) is 0 or > MostTerms || region.Surfaces.Any(surface => surface.Field.Degree > HighestFieldDegree))
        {
            return null;
        }

        var parts = region.Formula is Compound { Kind: Connective.And } all ? all.Parts : [region.Formula];
        var text = string.Join(", ", parts.Select(part => Write(region, part)));
        return text.Contains("RootOf", StringComparison.Ordinal) ? null : text;
    }

    private static long Terms(Region region, Formula formula) => formula switch
    {
        Literal literal => region.Surfaces[literal.Surface].TermCount,
        Compound compound => compound.Parts.Sum(part => Terms(region, part)),
        _ => 0,
    };

    private static string Write(Region region, Formula formula) => formula switch
    {
        Literal literal => Write(region.Surfaces[literal.Surface], literal.Sign),
        _ => string.Join(
            ((Compound)formula).Kind == Connective.And ? " and " : " or ",
            ((Compound)formula).Parts.Select(part => part is Compound ? $"({Write(region, part)})" : Write(region, part))),
    };

    /// <summary>With whole coefficients, and the negative terms taken to the right.</summary>
    private static string Write(Polynomial p, int sign)
    {
        var terms = Form.From(p / p.Lifted.Content.Abs(), Form.Named("x"), Form.Named("y"), Form.Named("z")).Terms.ToLookup(term => term.Coefficient.Sign > 0);
        return $"{Form.Add(terms[true]).ToSymPy()} {(sign < 0 ? "<=" : ">=")} {(-Form.Add(terms[false])).ToSymPy()}".Replace("**", "^", StringComparison.Ordinal);
    }
}
