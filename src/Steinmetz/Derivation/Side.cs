using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Derivation;

/// <summary>A stretch of the boundary of a face's patches that no neighbouring patch cancels.</summary>
/// <param name="Branch">Its shadow.</param>
/// <param name="Sheet">The sign of ∂F/∂y on the patch beside it, if the surface F is quadratic in y; otherwise 0.</param>
/// <param name="Bottom">The height at which it begins.</param>
/// <param name="Top">The height at which it ends.</param>
/// <param name="Sample">The shadow at a height strictly between them.</param>
/// <param name="Weight">Outward for a right side, and its negative for a left one.</param>
internal sealed record Side(Branch Branch, int Sheet, RealAlgebraic Bottom, RealAlgebraic Top, ShadowSlice Sample, int Weight)
{
    /// <summary>The sides of one face's patches. Those that two patches share are gone.</summary>
    public static IEnumerable<Side> Of(IReadOnlyList<Patch> patches) => patches
        .SelectMany(patch => new[] { Whole(patch, patch.Left, -1), Whole(patch, patch.Right, 1) })
        .GroupBy(side => (side.Branch, side.Sheet))
        .SelectMany(same => Cancel([.. same]));

    private static Side Whole(Patch patch, Branch branch, int sign)
    {
        var leading = patch.Sheet.Polynomial.Coefficient(Axis.Y, 2).Sign;
        return new Side(branch, patch.Sheet.Index == 0 ? -leading : leading, patch.Bottom, patch.Top, new ShadowSlice(branch.Polynomial, patch.SampleZ), sign * patch.Outward);
    }

    private static IEnumerable<Side> Cancel(List<Side> sides)
    {
        if (sides.Count == 1)
        {
            yield return sides[0];
            yield break;
        }

        var changes = sides.SelectMany(side => new[] { (Height: side.Bottom, side.Weight), (Height: side.Top, Weight: -side.Weight) })
            .GroupBy(change => change.Height, (height, all) => (Height: height, Weight: all.Sum(change => change.Weight)))
            .OrderBy(change => change.Height).ToList();
        var weight = 0;
        foreach (var (low, high) in changes.Zip(changes.Skip(1)))
        {
            weight += low.Weight;
            if (weight != 0)
            {
                var sample = new ShadowSlice(sides[0].Branch.Polynomial, Between(low.Height, high.Height));
                yield return sides[0] with { Bottom = low.Height, Top = high.Height, Sample = sample, Weight = weight };
            }
        }
    }

    private static Rational Between(RealAlgebraic low, RealAlgebraic high)
    {
        var (below, above) = (low.Rough.Upper, high.Rough.Lower);
        for (var bits = 128; below >= above; bits *= 2)
        {
            (below, above) = (low.ToBall(bits).Upper, high.ToBall(bits).Lower);
        }

        var margin = (above - below) / 4;
        return Rational.SimplestBetween(below + margin, above - margin);
    }
}

/// <summary>A shadow at one rational height. It keeps its roots, against which several curves may be tried.</summary>
internal sealed class ShadowSlice(Polynomial shadow, Rational z)
{
    private readonly Dictionary<int, List<Ball>?> roots = [];

    public Rational Z => z;

    public RealAlgebraic Height => field ??= RealAlgebraic.From(z);

    /// <summary>Isolating balls for the real roots in x, ascending; null if the precision is too low.</summary>
    public List<Ball>? Roots(int bits) =>
        roots.TryGetValue(bits, out var known) ? known : roots[bits] = RealRoots.Find(shadow.At(Axis.Z, z).ToBalls(Axis.X, bits));
}
