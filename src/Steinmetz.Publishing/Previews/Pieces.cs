using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Previews;

/// <summary>The ways in which the page takes a solid apart.</summary>
internal static class Pieces
{
    private const int MostParts = 32;

    /// <summary>Enough to find a solid's box.</summary>
    private const double RoughTolerance = 0.04;

    /// <summary>The parts that the outermost "or" joins, named after the solids that they are; for any other solid, its octants.</summary>
    public static List<(string? Name, Region Region)> Of(Region region, IEnumerable<(string Name, Region Region)> named, Job job)
    {
        if (region.Formula is not Formula.Compound { Kind: Formula.Connective.Or, Parts: { Length: <= MostParts } parts })
        {
            return Mesher.Build(region, RoughTolerance, job) is { Triangles.Count: > 0 } mesh && mesh.Bounds() is var (low, high) ? Octants(region, low, high) : [];
        }

        var names = named.ToLookup(solid => Spelling(solid.Region), solid => solid.Name);
        return [.. parts.Select(part => Region.Or(new Region(part, region.Surfaces))).Select(part => (names[Spelling(part)].FirstOrDefault(), part))];
    }

    /// <summary>What the coordinate planes cut the solid into, or planes through the middle of its box if none of those meets it.</summary>
    private static List<(string? Name, Region Region)> Octants(Region region, Point low, Point high)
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
