using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Quadrature;

namespace Steinmetz.Proof;

/// <summary>
/// Bounds the continuation of ∫ y dx across a patch to complex heights. There the path of integration is dragged along by
/// the sides and by the branch points of y. These never collide, which limits how far they can stretch it: docs/proof.md
/// has the argument, and uses the same letters.
/// </summary>
internal sealed class FluxBound
{
    private readonly double log2Lift;
    private readonly int[] sideSilhouettes;

    public FluxBound(LocalPatch patch, int bits)
    {
        var curves = patch.Patch.Face.Silhouettes.Select(curve => curve.Polynomial).ToList();
        Silhouettes = [.. curves.Select(curve => Family.InX(patch.Localise(curve), bits))];
        sideSilhouettes = [curves.IndexOf(patch.Patch.Left.Polynomial), curves.IndexOf(patch.Patch.Right.Polynomial)];
        Sides = [Family.InX(patch.Left.Polynomial, bits), Family.InX(patch.Right.Polynomial, bits)];
        Sheet = [.. patch.Sheet.Polynomial.Coefficients(Axis.Y).Select(row => Family.InX(row, bits))];
        log2Lift = Ball.From(patch.Lift, 64).Log2Size;
    }

    public Family[] Silhouettes { get; }

    /// <summary>The left and the right curve.</summary>
    public Family[] Sides { get; }

    /// <summary>The coefficients of the powers of y in the surface.</summary>
    public Family[] Sheet { get; }

    /// <summary>The place among the silhouettes of the left (0) or right (1) curve, or −1.</summary>
    public int SilhouetteAt(int side) => sideSilhouettes[side];

    /// <param name="disc">The heights.</param>
    /// <param name="ends">The left and the right side at its centre.</param>
    public DiscBound On(Disc disc, Ball[] ends)
    {
        var log2X = Sides.Concat(Silhouettes).Select(curve => curve.Log2Roots(disc)).Aggregate(Math.Max);
        var log2Gap = Math.Min(log2X, Log2Gap(disc.Centre, ends));
        var log2Stretch = log2X + Math.Log2(3) - log2Gap;

        // The path keeps gap / 2K away from the roots of the leading coefficient, where K is the stretch.
        var (degree, poles) = (Sheet.Length - 1, Sheet[^1].Degree);
        var log2Leading = disc.Log2Least(Sheet[^1].Leading) + (poles == 0 ? 0 : poles * (log2Gap - 1));
        double[] lower = [.. Sheet.Take(degree).Select(row => row.Log2Value(log2X + 1, disc.Log2Reach))];
        var log2Y = Log2.Sum(Log2.Roots(lower, degree, log2Leading), log2Lift);
        var powerInY = (double)poles / (degree - Array.FindLastIndex(lower, size => !double.IsNegativeInfinity(size)));

        // With no branch points the straight path serves.
        return new DiscBound(Math.Log2(12) + log2X + log2Y, Silhouettes.Length == 0 ? 0 : log2Stretch * (1 + powerInY));
    }

    private static double Log2Distance((Ball Real, Ball Imaginary) first, (Ball Real, Ball Imaginary) second) =>
        Math.Max(Log2.Least(first.Real - second.Real), Log2.Least(first.Imaginary - second.Imaginary));

    private static (Ball Real, Ball Imaginary)[]? Roots(BallPolynomial p)
    {
        if (p.Degree != 2)
        {
            return p.Degree == 1 ? [(-p[0] / p[1], 0)] : ComplexRoots.Find(p);
        }

        var (middle, square) = (-p[1] / p[2].Scale(1), ((p[1] * p[1]) - (p[0] * p[2]).Scale(2)) / (p[2] * p[2]).Scale(2));
        var half = square.Abs().Sqrt();
        return square.Sign switch
        {
            > 0 => [(middle - half, 0), (middle + half, 0)],
            < 0 => [(middle, -half), (middle, half)],
            _ => null,
        };
    }

    /// <summary>log₂ of a lower bound on the distance from a branch point to another, or to a side that is not one.</summary>
    private double Log2Gap(Ball z, Ball[] ends)
    {
        List<(Ball Real, Ball Imaginary)> seen = [.. ends.Where((_, side) => sideSilhouettes[side] < 0).Select(x => (x, (Ball)0))];
        var least = double.PositiveInfinity;
        foreach (var curve in Silhouettes)
        {
            if (Roots(curve.At(z)) is not { } roots)
            {
                return double.NegativeInfinity;
            }

            foreach (var root in roots)
            {
                least = seen.Aggregate(least, (soFar, other) => Math.Min(soFar, Log2Distance(root, other)));
                seen.Add(root);
            }
        }

        return least;
    }
}
