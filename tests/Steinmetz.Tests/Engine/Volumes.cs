using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Quadrature;
using Steinmetz.Work;

namespace Steinmetz.Tests.Engine;

internal static class Volumes
{
    public static Estimate Of(Region region, int digits) => VolumeIntegral.Refine(region, digits, Job.Plain).Last();

    public static Estimate Of(string text, int digits) => Of(Solid.Parse(text).Region, digits);

    public static Estimate Plus(this Estimate a, Estimate b) => new(a.Value + b.Value, a.Error + b.Error);

    public static Estimate Times(this Estimate a, Rational factor) => new(a.Value * factor, a.Error * factor.Abs());

    public static void AssertAgree(Estimate expected, Estimate actual, string what = "") => Assert.True(
        (expected.Value - actual.Value).Abs() <= expected.Error + actual.Error,
        FormattableString.Invariant(
            $"{what}: {actual.Value.ToDouble()} ± {actual.Error.ToDouble()} misses {expected.Value.ToDouble()} by {(expected.Value - actual.Value).ToDouble()}"));

    public static void AssertReaches(int digits, Estimate estimate) =>
        Assert.True(estimate.Error <= estimate.Value * new Rational(10).Pow(-digits - 1), $"fewer than {digits} digits");
}
