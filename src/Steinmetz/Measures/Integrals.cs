using Steinmetz.Algebra;
using Steinmetz.Boxes;
using Steinmetz.Derivation;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Measures;

/// <summary>The integral of a polynomial over a solid, such as a mass or a moment.</summary>
internal static class Integrals
{
    /// <summary>
    /// Quadrature cannot show that an integral is zero. It stops this many digits further below the integral's natural
    /// size than were asked for, and reports 0 with that radius.
    /// </summary>
    private const int DigitsBeyond = 6;

    public static Measurement Measure(Region region, Polynomial density, MeasureOptions options, CancellationToken cancellation) =>
        Pipeline.Measure(job => Of(Sweep.Of(region, job), density, job), options, cancellation);

    /// <summary>log₂ of the error below which an integral of this natural size counts as zero.</summary>
    private static double Log2Floor(double log2Size, int digits) => log2Size - ((digits + DigitsBeyond) * Math.Log2(10));

    private static Quantity Of(Sweep sweep, Polynomial density, Job preparing)
    {
        var log2Size = Log2NaturalSize(sweep, density, preparing);
        return new Quantity(
            sweep,
            (digits, job) => PatchSum.OfDensity(sweep, density, job).Refine(digits, job, Log2Floor(log2Size, digits)),
            job => VolumeDerivation.TryDerive(sweep, density, job)?.Value);
    }

    /// <summary>The volume times the density's largest Taylor term on the solid's box.</summary>
    private static double Log2NaturalSize(Sweep sweep, Polynomial density, Job job)
    {
        if (sweep.Patches.Count == 0 || density.IsZero)
        {
            return 0;
        }

        var box = Shrinking.Shrink(sweep.Region, sweep.Box, job) ?? sweep.Box;
        var onBox = sweep.FromUser(density).Compose(box.FromUnitCube());
        var volume = VolumeIntegral.Refine(sweep, 1, job).Last().Value;
        return Ball.From(volume, 64).Log2Size + onBox.BallTerms(64).Max(term => term.Coefficient.Log2Size);
    }
}
