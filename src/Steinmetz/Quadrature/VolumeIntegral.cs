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
        foreach (var estimate in Refine(Sweep.Of(Centring.Centre(region), job), digits, job))
        {
            yield return estimate;
        }
    }

    /// <summary>Ever better estimates. The last has a relative error under 10^−(digits + 1), or is exactly zero.</summary>
    public static IEnumerable<Estimate> Refine(Sweep sweep, int digits, Job job)
    {
        foreach (var estimate in PatchSum.OfVolume(sweep, job).Refine(digits, job))
        {
            Invariant.Require((estimate.Value + estimate.Error).Sign >= 0, "a volume is not negative");
            yield return estimate;
        }
    }
}
