using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Quadrature;

/// <summary>The volume by quadrature, in rounds of growing accuracy, so that there is something to show if time runs out.</summary>
internal static class VolumeIntegral
{
    /// <summary>Sweeps the region, then does as <see cref="Refine(Sweep, int, Job)"/>.</summary>
    /// <exception cref="UnboundedRegionException">The region is unbounded.</exception>
    public static IEnumerable<Estimate> Refine(Region region, int digits, Job job)
    {
        foreach (var estimate in Refine(Sweep.Of(region, job), digits, job))
        {
            yield return estimate;
        }
    }

    /// <summary>Ever better estimates. The last has a relative error under 10^−(digits + 1), or is exactly zero.</summary>
    public static IEnumerable<Estimate> Refine(Sweep sweep, int digits, Job job)
    {
        if (sweep.Patches.Count == 0)
        {
            yield return new Estimate(Rational.Zero, Rational.Zero);
            yield break;
        }

        var rules = new RuleBook(job.Cancellation);
        var level = new LocalPatch(sweep, sweep.Patches[0], null).Level;
        var shares = job.Map(
            "Preparing",
            Mirrors.Distinct(sweep.Patches, acrossY: level.IsZero),
            kind => new PatchIntegral(new LocalPatch(sweep, kind.Patch, level), kind.Copies, rules, job.Cancellation));
        var rounds = new Rounds(digits, shares.Max(share => share.Log2Size), isDear: shares.Length > 2000 || shares.Any(share => share.IsNested));
        while (true)
        {
            var log2Each = rounds.Log2Tolerance - Math.Log2(shares.Length);
            var total = job.Map(rounds.Stage, shares, share => share.Within(log2Each)).Aggregate((sum, share) => sum + share);
            Invariant.Require(total.Sign >= 0, "a volume is not negative");
            yield return Estimate.Of(total);
            if (!rounds.TryAdvance(total))
            {
                yield break;
            }
        }
    }
}
