using Steinmetz.Algebra;

namespace Steinmetz.Geometry;

/// <summary>
/// An immutable set of points, given by a Boolean formula over the signs of polynomials. Sets of measure zero do not count,
/// so strict and weak inequalities differ only for the zero polynomial.
/// </summary>
internal sealed class Region(Formula formula, IReadOnlyList<Polynomial> surfaces)
{
    public static Region All { get; } = new(Formula.True, []);

    public static Region Empty { get; } = new(Formula.False, []);

    public Formula Formula => formula;

    /// <summary>The polynomials that the formula's literals number. None is constant.</summary>
    public IReadOnlyList<Polynomial> Surfaces => surfaces;

    public static Region Negative(Polynomial p) =>
        p.IsConstant ? (p.Sign < 0 ? All : Empty) : new Region(new Formula.Literal(0, -1), [p]);

    public static Region NonPositive(Polynomial p) => p.IsZero ? All : Negative(p);

    public static Region And(params IEnumerable<Region> regions) => Join(Formula.Connective.And, regions);

    public static Region Or(params IEnumerable<Region> regions) => Join(Formula.Connective.Or, regions);

    /// <summary>The points in an odd number of the regions.</summary>
    public static Region Xor(params IEnumerable<Region> regions) => Join(Formula.Connective.Xor, regions);

    public Region Not() => new(formula.Not(), surfaces);

    /// <summary>The points that the map (x, y, z) ↦ images sends into this region.</summary>
    public Region Preimage(params IReadOnlyList<Polynomial> images) => Replace(p => Negative(p.Compose(images)));

    /// <summary>Replaces the set where each polynomial is negative by another region.</summary>
    public Region Replace(Func<Polynomial, Region> whereNegative)
    {
        var table = new SurfaceTable();
        var replaced = new Dictionary<int, Formula>();
        var result = formula.Map(literal =>
        {
            if (!replaced.TryGetValue(literal.Surface, out var negative))
            {
                replaced[literal.Surface] = negative = table.Adopt(whereNegative(surfaces[literal.Surface]));
            }

            return literal.Sign < 0 ? negative : negative.Not();
        });
        return new Region(result, table.Surfaces);
    }

    /// <summary>The same set over surfaces that are monic, irreducible and distinct over one field, and all mentioned.</summary>
    public Region Normalise()
    {
        var field = Polynomial.CommonField(surfaces);
        var factored = Replace(p => Xor(
            Factoring.Factor(p, field).Where(found => found.Power % 2 == 1).Select(found => Negative(found.Factor))
                .Append(Negative(p.LeadingConstant))));
        return factored.Replace(Negative);
    }

    private static Region Join(Formula.Connective connective, IEnumerable<Region> regions)
    {
        var table = new SurfaceTable();
        return new Region(Formula.Join(connective, regions.Select(table.Adopt)), table.Surfaces);
    }

    /// <summary>Numbers the surfaces of several regions together, equal ones once.</summary>
    private sealed class SurfaceTable
    {
        private readonly Dictionary<Polynomial, int> numbers = [];

        public List<Polynomial> Surfaces { get; } = [];

        public Formula Adopt(Region region) => region.Formula.Map(literal =>
        {
            var surface = region.Surfaces[literal.Surface];
            if (numbers.TryAdd(surface, Surfaces.Count))
            {
                Surfaces.Add(surface);
            }

            return numbers[surface] == literal.Surface ? literal : new Formula.Literal(numbers[surface], literal.Sign);
        });
    }
}
