using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Derivation;

/// <summary>A stretch of the boundary of a face's patches that no neighbouring patch cancels.</summary>
/// <param name="Branch">Its shadow.</param>
/// <param name="Sheet">The sign of ∂F/∂y on the patch beside it, if the surface F is quadratic in y; otherwise 0.</param>
/// <param name="Bottom">The height at which it begins.</param>
/// <param name="Top">The height at which it ends.</param>
/// <param name="Sample">A height strictly between them.</param>
/// <param name="Weight">Outward for a right side, and its negative for a left one.</param>
internal sealed record Side(Branch Branch, int Sheet, RealAlgebraic Bottom, RealAlgebraic Top, Rational Sample, int Weight)
{
    /// <summary>The sides of one face's patches. Those that two patches share are gone.</summary>
    public static IEnumerable<Side> Of(IReadOnlyList<Patch> patches) => patches
        .SelectMany(patch => new[] { Whole(patch, patch.Left, -1), Whole(patch, patch.Right, 1) })
        .GroupBy(side => (side.Branch, side.Sheet))
        .SelectMany(same => Cancel([.. same]));

    private static Side Whole(Patch patch, Branch branch, int sign)
    {
        var leading = patch.Sheet.Polynomial.Coefficient(Axis.Y, 2).Sign;
        return new Side(branch, patch.Sheet.Index == 0 ? -leading : leading, patch.Bottom, patch.Top, patch.SampleZ, sign * patch.Outward);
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
                yield return sides[0] with { Bottom = low.Height, Top = high.Height, Sample = Between(low.Height, high.Height), Weight = weight };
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
