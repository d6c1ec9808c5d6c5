using Steinmetz.Algebra;

namespace Steinmetz.Derivation;

/// <summary>The part of one rational curve that bounds the patches of one face.</summary>
internal sealed record Edge(RationalCurve Curve, IReadOnlyList<Arc> Arcs)
{
    /// <summary>
    /// The boundary of the arcs, tops less bottoms. Two ends at the same point cancel unless <paramref name="distinguish"/>
    /// tells them apart, so the sweep's artificial cuts cost no arithmetic.
    /// </summary>
    public List<(End End, int Sheet, int Weight)> Ends<TKey>(Func<End, int, TKey> distinguish) =>
        [.. Arcs.SelectMany(arc => new[] { new Signed(arc.Top, arc.Sheet, arc.Weight), new Signed(arc.Bottom, arc.Sheet, -arc.Weight) })
            .GroupBy(found => (found.End.Parameter, found.End.RootSign, distinguish(found.End, found.Sheet)))
            .Select(same => (same.First().End, same.First().Sheet, Weight: same.Sum(found => found.Weight)))
            .Where(found => found.Weight != 0)];

    private sealed record Signed(End End, int Sheet, int Weight);
}

/// <summary>A stretch of a curve along which the height rises and the face stays on one sheet.</summary>
/// <param name="Bottom">Its lower end.</param>
/// <param name="Top">Its upper end.</param>
/// <param name="Weight">How often it counts, with the sign of its orientation.</param>
/// <param name="Sheet">The sign of ∂F/∂y on the patch beside it, if the surface F is quadratic in y; otherwise 0.</param>
/// <param name="PassesInfinity">1 if the parameter rises through infinity on the way up, −1 if it falls through it, otherwise 0.</param>
internal sealed record Arc(End Bottom, End Top, int Weight, int Sheet, int PassesInfinity);

/// <summary>The point at which an arc ends, and the side from which the arc reaches it.</summary>
/// <param name="Height">The value of z.</param>
/// <param name="Parameter">The value of s.</param>
/// <param name="RootSign">The sign of v on the arc; 0 if the curve has no v.</param>
/// <param name="Inward">The direction in which s moves from here into the arc.</param>
internal sealed record End(RealAlgebraic Height, RealAlgebraic Parameter, int RootSign, int Inward);
