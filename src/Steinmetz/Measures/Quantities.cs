using Steinmetz.Derivation;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Proof;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Measures;

/// <summary>The quantities that do not depend on where a solid lies, each with its ways of being found.</summary>
internal static class Quantities
{
    public static Quantity Volume(Region region, Job preparing)
    {
        var sweep = Sweep.Of(Centring.Centre(region), preparing);
        return new Quantity(
            sweep,
            (digits, job) => VolumeIntegral.Refine(sweep, digits, job),
            job => VolumeDerivation.TryDerive(sweep, job)?.Value,
            (digits, job) => VolumeProof.Refine(sweep, digits, job));
    }

    /// <summary>The area of the boundary. Each of the orders of axes has another axis as its y.</summary>
    public static Quantity SurfaceArea(Region region, int[][] orders, Job preparing)
    {
        Sweep[] sweeps = [.. orders.Select(axes => Sweep.Along(region, axes, preparing, Column.SquaredGradient))];
        return new Quantity(sweeps[^1], (digits, job) => PatchSum.OfSurface(sweeps, job).Refine(digits, job), _ => null);
    }
}
