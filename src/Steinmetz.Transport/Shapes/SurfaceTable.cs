using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Transport.Shapes;

/// <summary>
/// Numbers every surface of a model, and every moved copy, equal ones once. All formulas of the model are over these numbers.
/// Only one thread may add to it.
/// </summary>
internal sealed class SurfaceTable
{
    private readonly List<Surface> surfaces = [];
    private readonly Dictionary<(Quadric, Quadric?), int> numbers = [];
    private readonly Dictionary<Quadric, int> families = [];

    public Surface this[int number] => surfaces[number];

    /// <summary>Where the quadric is negative.</summary>
    public Formula Negative(Quadric quadric) => quadric.Leading is { } leading
        ? new Formula.Literal(Number(leading == Rational.One ? quadric : quadric / leading, null, Bounds.All), -leading.Sign)
        : Formula.Of(quadric.Constant.Sign < 0);

    /// <summary>Where all the quadrics are negative.</summary>
    public Formula AllNegative(IEnumerable<Quadric> quadrics) => Logic.And(quadrics.Select(Negative));

    /// <summary>The points with Z²/B² + (ρ − A)²/C² &lt; 1, where Z runs along the axis and ρ is the distance from it.</summary>
    public Formula Torus(Vector centre, int axis, Rational a, Rational b, Rational c)
    {
        // Multiplied out, the condition is P < 2Aρ with P = ρ² + (C/B)²Z² + A² − C². P is positive unless |A| < C.
        var p = Quadric.Squares(centre, Vector.Of(k => k == axis ? (c / b).Pow(2) : 1)) + (a * a) - (c * c);
        if (a.IsZero)
        {
            return Negative(p);
        }

        var q = Quadric.Squares(centre, Vector.Of(k => k == axis ? 0 : 4 * a * a));
        var reach = Vector.Of(k => k == axis ? b.Abs() : a.Abs() + c.Abs());
        var quartic = new Formula.Literal(Number(p, q, Bounds.Of(centre - reach).Hull(Bounds.Of(centre + reach))), -1);
        var core = a.Abs() < c.Abs() ? Negative(p) : Formula.False;
        return a.Sign > 0 ? Logic.Or(quartic, core) : Logic.And(quartic.Not(), core);
    }

    /// <summary>The points that the map sends into the formula's region.</summary>
    public Formula Preimage(Formula formula, Affine map)
    {
        if (map.IsIdentity)
        {
            return formula;
        }

        var moved = new Dictionary<int, Formula>();
        return formula.Map(literal =>
        {
            if (!moved.TryGetValue(literal.Surface, out var negative))
            {
                moved[literal.Surface] = negative = NegativeAfter(surfaces[literal.Surface], map);
            }

            return literal.Sign < 0 ? negative : negative.Not();
        });
    }

    /// <summary>Whether a translation leaves the surface where it is.</summary>
    public bool IsInvariant(int number, Vector step) => this[number].Quadric.After(Affine.Translation(step)).Equals(this[number].Quadric);

    /// <summary>What is left of a formula on a box.</summary>
    public Formula Restrict(Formula formula, Bounds box) => formula.Given(number => surfaces[number].Sign(box));

    /// <summary>Whether the point is in the region whichever side of a surface through it one takes.</summary>
    public bool Contains(Formula formula, Vector point) => formula.Given(number => surfaces[number].Sign(point)) == Formula.True;

    public Region ToRegion(Formula formula)
    {
        var used = formula.Surfaces();
        return new Region(
            formula.Map(literal => new Formula.Literal(Array.BinarySearch(used, literal.Surface), literal.Sign)),
            Array.ConvertAll(used, number => surfaces[number].Polynomial));
    }

    private Formula NegativeAfter(Surface surface, Affine map) => surface.Subtracted is { } subtracted
        ? new Formula.Literal(Number(surface.Quadric.After(map), subtracted.After(map), surface.Hull.Under(map.Inverse())), -1)
        : Negative(surface.Quadric.After(map));

    private int Number(Quadric quadric, Quadric? subtracted, Bounds hull)
    {
        if (numbers.TryGetValue((quadric, subtracted), out var known))
        {
            return known;
        }

        var number = numbers[(quadric, subtracted)] = surfaces.Count;
        var shape = quadric.WithConstant(Rational.Zero);
        surfaces.Add(new Surface(quadric, subtracted is not null || families.TryAdd(shape, number) ? number : families[shape], subtracted, hull));
        return number;
    }
}
