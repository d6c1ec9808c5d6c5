using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Geometry;

/// <summary>A flat region, seen along the axis that is closest to its plane's normal.</summary>
/// <param name="Shadow">What is seen, in x and y alone. These stand for the two other axes, in their order.</param>
/// <param name="Embedding">The point of the plane over (x, y), as three polynomials of degree at most 1.</param>
/// <param name="Stretch">The region's area divided by its shadow's: 1 unless the plane is tilted.</param>
internal sealed record Section(Region Shadow, IReadOnlyList<Polynomial> Embedding, Algebraic Stretch)
{
    /// <summary>The solid over the shadow with 0 ≤ z ≤ 1. Its volume times <see cref="Stretch"/> is the area.</summary>
    public Region UnitPrism => Prism(Polynomial.One);

    /// <summary>A solid whose volume is the area itself. For a tilted plane its field may be larger than <see cref="UnitPrism"/>'s.</summary>
    public Region AreaPrism => Prism(Polynomial.Constant(Stretch));

    private Region Prism(Polynomial height) => Region.And(Shadow, Region.Negative(-Polynomial.Z), Region.Negative(Polynomial.Z - height));
}

/// <summary>Reduces areas to volumes, so that they get the same digits, bounds and closed forms.</summary>
internal static class Sections
{
    /// <summary>A region that is given in x and y alone.</summary>
    public static Section OfPlaneRegion(Region region) => IsPlaneRegion(region)
        ? new Section(region, [Polynomial.X, Polynomial.Y, Polynomial.Zero], 1)
        : throw new ArgumentException("The region depends on z.", nameof(region));

    public static bool IsPlaneRegion(Region region) => region.Formula.Surfaces().All(surface => region.Surfaces[surface].Degree(Axis.Z) <= 0);

    /// <summary>
    /// The slice by the plane where a polynomial of degree 1 is zero. A solid holds its faces, so a point of the plane
    /// counts if the solid lies against it on either side: the unit cube's slices at z = 0 and z = 1 both have area 1.
    /// </summary>
    public static Section Slice(Region region, Polynomial plane)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(plane.TotalDegree, 1);
        Polynomial[] normal = [.. Enumerable.Range(0, 3).Select(plane.Derivative)];
        var steepest = Enumerable.Range(0, 3).Aggregate((best, axis) => (normal[axis].Pow(2) - normal[best].Pow(2)).Sign >= 0 ? axis : best);

        // In the new coordinates x and y are the other two axes, and z is the distance from the plane along the steepest.
        List<Polynomial> point = [Polynomial.X, Polynomial.Y];
        point.Insert(steepest, Polynomial.Zero);
        point[steepest] = Polynomial.Z - (plane.Compose(point) / normal[steepest]);
        var upright = region.Preimage(point);
        var holdsAFace = upright.Surfaces.Any(surface => surface.Coefficient(Axis.Z, 0).IsZero);
        var squaredStretch = normal.Aggregate(Polynomial.Zero, (sum, n) => sum + (n * n)) / normal[steepest].Pow(2);
        return new Section(
            holdsAFace ? Region.Or(Beside(upright, 1), Beside(upright, -1)) : Beside(upright, 1),
            [.. point.Select(coordinate => coordinate.At(Axis.Z, 0))],
            squaredStretch.ToAlgebraic().Sqrt());
    }

    /// <summary>The limit of the slices as z tends to 0 from one side. There a polynomial has the sign of its lowest term in z.</summary>
    private static Region Beside(Region region, int side) => region.Replace(surface =>
    {
        var (power, lowest) = surface.Coefficients(Axis.Z).Index().First(term => !term.Item.IsZero);
        return Region.Negative(side < 0 && power % 2 == 1 ? -lowest : lowest);
    });
}
