using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Cli.Serving.Jobs;

/// <summary>The ways in which the page takes a solid apart.</summary>
internal static class Pieces
{
    private const int MostParts = 32;

    /// <summary>The parts that the outermost "or" joins, with the names that the text gives them; null for any other solid.</summary>
    public static List<(string? Name, Region Region)>? OfUnion(Region region, Script script)
    {
        if (region.Formula is not Formula.Compound { Kind: Formula.Connective.Or, Parts: { Length: <= MostParts } parts })
        {
            return null;
        }

        var names = script.SolidNames.ToLookup(name => Spelling(script.RegionOf(name)));
        return [.. parts.Select(part => Region.Or(new Region(part, region.Surfaces))).Select(part => (names[Spelling(part)].FirstOrDefault(), part))];
    }

    /// <summary>What the coordinate planes cut the solid into, or planes through the middle of its box if none of those meets it.</summary>
    public static List<(string? Name, Region Region)> OfOctants(Region region, Point low, Point high)
    {
        var margin = (high - low) / 64;
        (int Axis, Rational Height)[] cuts = [.. Enumerable.Range(0, 3).Where(axis => low[axis] < -margin[axis] && high[axis] > margin[axis]).Select(axis => (axis, Rational.Zero))];
        Rational Middle(int axis, int side) => Rational.FromDouble(((low[axis] + high[axis]) / 2) + (side * margin[axis]));
        cuts = cuts.Length > 0 ? cuts : [.. Enumerable.Range(0, 3).Select(axis => (axis, Rational.SimplestBetween(Middle(axis, -1), Middle(axis, 1))))];

        List<Region> parts = [region];
        foreach (var (axis, height) in cuts)
        {
            var below = Region.Negative(Polynomial.Variable(axis) - height);
            parts = [.. parts.SelectMany(part => new[] { Region.And(part, below.Not()), Region.And(part, below) })];
        }

        return [.. parts.Select(part => ((string?)null, part))];
    }

    /// <summary>Equal for regions that are written alike, however their surfaces are numbered.</summary>
    private static string Spelling(Region region)
    {
        string Of(Formula formula) => formula switch
        {
            Formula.Literal literal => $"{region.Surfaces[literal.Surface]}{(literal.Sign < 0 ? '<' : '>')}",
            Formula.Compound compound => $"{compound.Kind}({string.Join(';', compound.Parts.Select(Of).Order(StringComparer.Ordinal))})",
            _ => "",
        };

        return Of(region.Formula);
    }
}
