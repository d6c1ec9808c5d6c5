using Steinmetz.Algebra;
using Steinmetz.Derivation;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Tests.Engine;
using Steinmetz.Work;

namespace Steinmetz.Tests.Derivation;

internal static class Derivations
{
    /// <summary>Far more than 50 digits need, since the terms of a thin solid cancel.</summary>
    public const int Bits = 512;

    public static Sweep SweepOf(string text) => Sweep.Of(Solid.Parse(text).Region, Job.Plain);

    public static IEnumerable<Sweep> EverySweep(Region region) => AxisChoice.Ranked(region).Select(axes => Sweep.Along(region, axes, Job.Plain));

    public static VolumeDerivation Derive(Sweep sweep, Polynomial? density = null) =>
        Assert.IsType<VolumeDerivation>(VolumeDerivation.TryDerive(sweep, density ?? Polynomial.One, Job.Plain));

    public static void AssertMatchesQuadrature(Sweep sweep, Ball derived) => AssertIs(VolumeIntegral.Refine(sweep, 50, Job.Plain).Last(), derived);

    public static void AssertIs(Estimate expected, Ball derived)
    {
        Assert.True(derived.Log2Radius < -Bits / 2, "the derived value is not sharp");
        Volumes.AssertAgree(expected, Estimate.Of(derived));
    }
}
