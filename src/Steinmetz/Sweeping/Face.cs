using Steinmetz.Algebra;

namespace Steinmetz.Sweeping;

/// <summary>One surface seen along y: the curves in (x, z) that cut its shadow into cells over which its sheets are graphs.</summary>
/// <param name="Number">The surface's place in the region's list.</param>
/// <param name="Surface">Its polynomial, which depends on y.</param>
/// <param name="Curves">Distinct, and each depends on x.</param>
internal sealed record Face(int Number, Polynomial Surface, IReadOnlyList<Curve> Curves)
{
    public IEnumerable<Curve> Silhouettes => Curves.Where(curve => curve.IsSilhouette);

    public Curve CurveOf(Branch side) => Curves.First(curve => curve.Polynomial.Equals(side.Polynomial));
}

/// <summary>A curve in the shadow of a face.</summary>
/// <param name="Polynomial">Monic and irreducible over the sweep's field.</param>
/// <param name="DiscriminantPower">How often it divides the surface's discriminant in y. Sheets meet over such a curve.</param>
/// <param name="IsPole">Whether it divides the surface's leading coefficient in y. Sheets run to infinity over such a curve.</param>
/// <param name="Neighbours">The other surfaces whose resultant with this one it divides, of those that can meet it on the boundary.</param>
internal sealed record Curve(Polynomial Polynomial, int DiscriminantPower, bool IsPole, IReadOnlyList<int> Neighbours)
{
    public bool IsSilhouette => DiscriminantPower > 0 || IsPole || IsWatched;

    /// <summary>Whether it was asked for, as a place where some function on the surface is singular. It then counts as a silhouette.</summary>
    public bool IsWatched { get; init; }

    /// <summary>An m such that every bounded sheet is a series in the m-th root of the distance from the curve, where one is plain to see.</summary>
    public int? Ramification { get; init; }
}
