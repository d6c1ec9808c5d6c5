using Steinmetz.Flint;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>The facets of each macrobody, in the manual's order and negative inside. A facet that an infinite body lacks is null.</summary>
internal sealed class Macrobodies(Irrationals irrationals, List<string> notes)
{
    /// <summary>A hexagonal prism of this height or more has no ends.</summary>
    private static readonly Rational EndlessHeight = 1_000_000;

    public static Dictionary<string, int[]> Lengths { get; } = new()
    {
        ["box"] = [9, 12],
        ["rpp"] = [6],
        ["sph"] = [4],
        ["rcc"] = [7],
        ["rhp"] = [9, 15],
        ["hex"] = [9, 15],
        ["rec"] = [10, 12],
        ["trc"] = [8],
        ["ell"] = [7],
        ["wed"] = [12],
        ["arb"] = [30],
    };

    public Quadric?[] Facets(Card card, string mnemonic, Rational[] c)
    {
        Vector V(int index) => Vector.At(c, 3 * index);

        try
        {
            return mnemonic switch
            {
                "box" => [.. Enumerable.Range(1, (c.Length / 3) - 1).SelectMany(side => Ends(V(0), V(side)))],
                "rpp" => [.. Enumerable.Range(0, 3).SelectMany(axis => Sides(card, axis, c[2 * axis], c[(2 * axis) + 1]))],
                "sph" => [Quadrics.Sphere(V(0), c[3])],
                "rcc" => [Frustum(V(0), V(1), c[6], c[6]), .. Ends(V(0), V(1))],
                "trc" => [Frustum(V(0), V(1), c[6], c[7]), .. Ends(V(0), V(1))],
                "rec" => [Ellipse(V(0), V(1), V(2), c), .. Ends(V(0), V(1))],
                "ell" => [Spheroid(card, V(0), V(1), c[6])],
                "wed" => Wedge(V(0), V(1), V(2), V(3)),
                "arb" => Polyhedron(card, c),
                _ => Prism(V(0), V(1), c.Length == 9 ? Regular(V(1), V(2)) : [V(2), V(3), V(4)]),
            };
        }
        catch (DivideByZeroException)
        {
            throw card.Error($"a vector or a radius of the {mnemonic.ToUpperInvariant()} is zero");
        }
    }

    /// <summary>The planes normal to a vector, at its end and at its beginning.</summary>
    private static Quadric[] Ends(Vector start, Vector along) => [Quadric.Through(start + along, along), Quadric.Through(start, -along)];

    private static Quadric?[] Sides(Card card, int axis, Rational low, Rational high) =>
        low < high ? Ends(low * Vector.Unit(axis), (high - low) * Vector.Unit(axis))
        : low == high ? new Quadric?[2]
        : throw card.Error($"the RPP's least {"xyz"[axis]} is above its greatest");

    /// <summary>The coordinate that runs from 0 to 1 along a vector.</summary>
    private static Quadric Fraction(Vector start, Vector along) => Quadric.Through(start, along / along.SquaredLength);

    private static Quadric SquaredDistanceFromAxis(Vector start, Vector along) =>
        Quadrics.SquaredDistance(start) - (along.SquaredLength * Fraction(start, along).Squared());

    private static Quadric Frustum(Vector start, Vector height, Rational bottom, Rational top) =>
        SquaredDistanceFromAxis(start, height) - (((top - bottom) * Fraction(start, height)) + bottom).Squared();

    /// <summary>The second semi-axis is a vector, or a length across both the height and the first.</summary>
    private static Quadric Ellipse(Vector start, Vector height, Vector first, Rational[] c)
    {
        var across = height.Cross(first);
        var second = c.Length == 12 ? Fraction(start, Vector.At(c, 9)).Squared() : Quadric.Through(start, across).Squared() / (across.SquaredLength * c[9] * c[9]);
        return Fraction(start, first).Squared() + second - 1;
    }

    private static Quadric Facing(Vector inside, Vector point, Vector normal) => Quadric.Through(point, normal.Dot(point - inside).Sign * normal);

    private static Quadric[] Wedge(Vector corner, Vector a, Vector b, Vector height)
    {
        var inside = corner + ((a + b + height) / 4);
        return
        [
            Facing(inside, corner + a, (b - a).Cross(height)),
            Facing(inside, corner, b.Cross(height)),
            Facing(inside, corner, a.Cross(height)),
            Facing(inside, corner + height, a.Cross(b)),
            Facing(inside, corner, a.Cross(b)),
        ];
    }

    /// <summary>Eight corners, then six sides whose digits name their corners. The first three corners fix a side's plane.</summary>
    private static Quadric?[] Polyhedron(Card card, Rational[] c)
    {
        var sides = c[24..].Select(side => Entries.Whole(card, side).ToString(System.Globalization.CultureInfo.InvariantCulture).Replace("0", "", StringComparison.Ordinal)).ToList();
        if (sides.Count(side => side.Length > 0) < 4 || sides.Exists(side => side.Length is not (0 or 3 or 4) || side.Any(digit => digit is < '1' or > '8')))
        {
            throw card.Error($"an ARB needs at least four sides, each with three or four corners from 1 to 8");
        }

        Vector Corner(char digit) => Vector.At(c, 3 * (digit - '1'));

        var corners = string.Concat(sides).Distinct().Select(Corner).ToList();
        var inside = corners.Aggregate((sum, corner) => sum + corner) / corners.Count;
        return [.. sides.Select(s => s.Length == 0 ? null : Facing(inside, Corner(s[0]), (Corner(s[1]) - Corner(s[0])).Cross(Corner(s[2]) - Corner(s[0]))))];
    }

    private static Quadric?[] Prism(Vector start, Vector height, Vector[] toFacets) =>
    [
        .. toFacets.SelectMany(reach => Ends(start - reach, reach + reach)),
        .. height.SquaredLength < EndlessHeight * EndlessHeight ? Ends(start, height) : [],
    ];

    /// <summary>The vector to the first facet, and the same turned by 60° and by 120° about the height.</summary>
    private Vector[] Regular(Vector height, Vector first)
    {
        var second = (first + (irrationals.Sqrt(3) * irrationals.Normalise(height).Cross(first))) / 2;
        return [first, second, second - first];
    }

    /// <summary>Two foci and the major radius, or, if the radius is negative, the centre, the semi-axis of revolution and the other radius.</summary>
    private Quadric Spheroid(Card card, Vector first, Vector second, Rational radius)
    {
        if (radius.Sign <= 0)
        {
            return Fraction(first, second).Squared() + (SquaredDistanceFromAxis(first, second) / (radius * radius)) - 1;
        }

        notes.Add(card.Note($"an ELL with foci is read as the manual defines it, but MCNP is reported to build another; the form with a negative radius is safe"));
        var (centre, focus) = ((first + second) / 2, (second - first) / 2);
        var squaredMinor = (radius * radius) - focus.SquaredLength;
        return squaredMinor.Sign > 0
            ? Quadrics.SquaredDistance(centre) - Quadric.Through(centre, focus / radius).Squared() - squaredMinor
            : throw card.Error($"the ELL's foci are outside its major radius");
    }
}
