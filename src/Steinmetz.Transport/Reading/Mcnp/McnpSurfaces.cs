using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>Reads surface cards. Each gives the negative sides of its facets, of which an ordinary surface has one.</summary>
internal sealed class McnpSurfaces(SurfaceTable table, Transformations transformations, Macrobodies macrobodies)
{
    private static readonly Dictionary<string, int[]> Lengths = new()
    {
        ["p"] = [4, 9],
        ["p?"] = [1],
        ["so"] = [1],
        ["s"] = [4],
        ["s?"] = [2],
        ["c/?"] = [3],
        ["c?"] = [1],
        ["k/?"] = [4, 5],
        ["k?"] = [2, 3],
        ["sq"] = [10],
        ["gq"] = [10],
        ["t?"] = [6],
        ["?"] = [2, 4, 6],
    };

    public Formula[] Facets(Card card)
    {
        var words = Numbers.Words(card.Text);

        // A negative number names the surface that this one is periodic with, which does not change its shape.
        var number = words.Length > 0 ? Numbers.TryInteger(words[0]) : null;
        var facets = words[(number is null ? 0 : 1)..] is [var mnemonic, .. var entries]
            ? Facets(card, mnemonic, entries)
            : throw card.Error($"the mnemonic is missing");
        var toAuxiliary = number > 0 ? transformations.Numbered(card, number.Value).Inverse() : Affine.Identity;
        return Array.ConvertAll(facets, facet => table.Preimage(facet, toAuxiliary));
    }

    /// <summary>The origin is on the negative side; failing that, the far end of z is on the positive side, then that of y, then x.</summary>
    private static Quadric PlaneThrough(Vector a, Vector b, Vector c)
    {
        var normal = (b - a).Cross(c - a);
        var sign = ((Rational[])[normal.Dot(a), normal.Z, normal.Y, normal.X]).Select(value => value.Sign).FirstOrDefault(sign => sign != 0);
        return Quadric.Through(a, sign * normal);
    }

    private Formula[] Facets(Card card, string mnemonic, string[] words)
    {
        var isBody = Macrobodies.Lengths.TryGetValue(mnemonic, out var lengths);
        var (axis, shape) = mnemonic[^1] is >= 'x' and <= 'z' ? (mnemonic[^1] - 'x', mnemonic[..^1] + "?") : (0, mnemonic);
        if (!isBody && (mnemonic[^1] == '?' || !Lengths.TryGetValue(shape, out lengths)))
        {
            throw card.Error($"the mnemonic {Numbers.Quote(mnemonic)} is not supported");
        }

        var c = Entries.Complete(card, words);
        if (!lengths!.Contains(c.Length))
        {
            throw card.Error($"{mnemonic.ToUpperInvariant()} needs {string.Join(" or ", lengths!)} entries, not {c.Length}");
        }

        return isBody ? [.. macrobodies.Facets(card, mnemonic, c).Select(facet => facet is null ? Formula.True : Negative(card, facet))] : [Side(card, shape, axis, c)];
    }

    private Formula Side(Card card, string shape, int axis, Rational[] c) => shape switch
    {
        "t?" when c[4].IsZero || c[5].IsZero => throw card.Error($"a torus's semi-axes cannot be zero"),
        "t?" => table.Torus(Vector.At(c, 0), axis, c[3], c[4], c[5]),
        "k/?" => Cone(card, axis, Vector.At(c, 0), c[3], c.ElementAtOrDefault(4) ?? 0),
        "k?" => Cone(card, axis, c[0] * Vector.Unit(axis), c[1], c.ElementAtOrDefault(2) ?? 0),
        "?" => Revolution(card, axis, [.. c.Chunk(2).Select(pair => (pair[0], pair[1]))]),
        _ => Negative(card, shape switch
        {
            "p" => c.Length == 4 ? Quadric.Plane(Vector.At(c, 0), c[3]) : PlaneThrough(Vector.At(c, 0), Vector.At(c, 3), Vector.At(c, 6)),
            "p?" => Quadric.Coordinate(axis, c[0]),
            "so" => Quadrics.Sphere(Vector.Zero, c[0]),
            "s" => Quadrics.Sphere(Vector.At(c, 0), c[3]),
            "s?" => Quadrics.Sphere(c[0] * Vector.Unit(axis), c[1]),
            "c/?" => Quadrics.Cylinder(axis, c[0], c[1], c[2]),
            "c?" => Quadrics.Cylinder(axis, 0, 0, c[0]),
            "sq" => Quadric.Squares(Vector.At(c, 7), Vector.At(c, 0)) + Quadric.Through(Vector.At(c, 7), 2 * Vector.At(c, 3)) + c[6],
            _ => new Quadric(c),
        }),
    };

    private Formula Negative(Card card, Quadric quadric) => quadric.Leading is null ? throw card.Error($"the entries define no surface") : table.Negative(quadric);

    /// <summary>The sheet is 1 for the nappe that opens along the axis, −1 for the other, and 0 for both.</summary>
    private Formula Cone(Card card, int axis, Vector apex, Rational squaredTangent, Rational sheet) => sheet.IsZero || sheet.Abs() == 1
        ? Logic.And(table.Negative(Quadrics.Cone(axis, apex, squaredTangent)), sheet.IsZero ? Formula.True : table.Negative(-sheet * Quadric.Coordinate(axis, apex[axis])))
        : throw card.Error($"the last entry of a cone of one sheet is 1 or -1");

    /// <summary>The X, Y and Z cards: the plane, cylinder, cone of one sheet or quadric through up to three circles about the axis.</summary>
    private Formula Revolution(Card card, int axis, (Rational At, Rational Radius)[] circles)
    {
        var heights = circles.DistinctBy(circle => circle.At).Count();
        var ((t0, r0), (t1, r1), (t2, r2)) = (circles[0], circles[Math.Min(1, circles.Length - 1)], circles[^1]);
        if (heights < circles.Length || heights == 1)
        {
            return heights == 1 ? table.Negative(Quadric.Coordinate(axis, t0)) : throw card.Error($"the points are not on one sheet");
        }

        var slope = (r1 - r0) / (t1 - t0);
        if (r2 == r0 + (slope * (t2 - t0)))
        {
            return slope.IsZero ? table.Negative(Quadrics.Cylinder(axis, 0, 0, r0)) : Cone(card, axis, (t0 - (r0 / slope)) * Vector.Unit(axis), slope * slope, slope.Sign);
        }

        // Newton's form of r² = a t² + b t + k.
        var first = ((r1 * r1) - (r0 * r0)) / (t1 - t0);
        var a = ((((r2 * r2) - (r1 * r1)) / (t2 - t1)) - first) / (t2 - t0);
        var (b, k) = (first - (a * (t0 + t1)), (r0 * r0) - (first * t0) + (a * t0 * t1));
        var hasTwoSheets = a.Sign > 0 && b * b >= 4 * a * k;
        return hasTwoSheets && circles.Select(circle => ((2 * a * circle.At) + b).Sign).Distinct().Count() > 1
            ? throw card.Error($"the points are not on one sheet")
            : table.Negative(Quadrics.Cone(axis, Vector.Zero, a) - Quadric.Plane(b * Vector.Unit(axis), -k));
    }
}
