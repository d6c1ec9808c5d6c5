using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Tests.Engine;

public class HardSolidTests
{
    private const double Ball = 4 * Math.PI / 3;

    /// <summary>Each volume is the double times a power of ten.</summary>
    public static TheoryData<string, double, int> Known => new()
    {
        // A ridge that falls between the nodes of any rule which does not know of the poles at ±1e-12 i.
        { "abs(x) <= 1, 0 <= y <= 1, z >= 0, (z - 1)*(x^2 + 1e-24) <= 1e-24", 2 + (Math.PI * 1e-12), 0 },
        { "x^2 + y^2 <= 1, z >= 0, (z - 1)*(x^2 + y^2 + 1e-12) <= 1e-12", Math.PI * (1 + (1e-12 * Math.Log(1e12))), 0 },
        { "x^2 + y^2 + z^2 <= 1e-1000", Ball, -1500 },
        { "(x - 1e400)^2 + (y + 1e300)^2 + (z - 1e200)^2 <= 1", Ball, 0 },
        { "abs(x - 1e60) <= 1, abs(y + 1e70) <= 1, abs(z - 1e80) <= 1e-40", 8, -40 },
        { "x^2*1e400 + y^2 + z^2/1e600 <= 1", Ball, 100 },
        { "1 <= x^2 + y^2 + z^2 <= (1 + 1e-60)^2", 4 * Math.PI, -60 },
        { "x^2 + y^2 + z^2 <= 9, (x - 2 + 1e-30)^2 + (y - 4 + 2e-30)^2 + (z - 4 + 2e-30)^2 <= 9", 13.5 * Math.PI, -60 },
        { "x^2 + y^2 + z^2 <= 1 or (x - 1e30)^2 + (y - 1e30)^2 + z^2 <= 1", 2 * Ball, 0 },
        { "sqrt(2)*x^2 + sqrt(3)*y^2 + sqrt(5)*z^2 <= 1", Ball / Math.Pow(30, 0.25), 0 },
        { "x^2 - 2*y^2 <= 0, x >= sqrt(2)*y, x^2 + y^2 + z^2 <= 1", 4 * Math.Atan(Math.Sqrt(2)) / 3, 0 },
        { "(x^2 + y^2 + z^2 + 3)^2 <= 16*(x^2 + y^2), sqrt(3)*z >= x", 2 * Math.PI * Math.PI, 0 },
        { "(x^2 + y^2 + z^2)^2 <= 4*(x^2 + y^2)", 2 * Math.PI * Math.PI, 0 },
        { "(x - 1/3)^4 + (y - 5)^4 + (z + 2)^4 <= 1", 6.481987351786382, 0 },
        { "z^2*(x^2 + y^2 + z^2 - 1) <= 0", Ball, 0 },
        { "x^2 + y^2 + z^2 <= 1 or (z >= 5 and z <= 5)", Ball, 0 },
    };

    [Theory]
    [MemberData(nameof(Known))]
    public void Volume_IsTheKnownOne(string solid, double volume, int exponent) =>
        Assert.Equal(1, (Volumes.Of(solid, 15).Value * new Rational(10).Pow(-exponent)).ToDouble() / volume, 2e-15);

    [Theory]
    [InlineData("x^2 + y^2 <= 0")]
    [InlineData("x*y >= 0, x*y <= 0")]
    [InlineData("x >= y, y >= z, z >= x")]
    public void SetWithoutInterior_HasNoPatches_HoweverFarItRuns(string solid) => Assert.Empty(Sweep.Of(Solid.Parse(solid).Region, Job.Plain).Patches);

    [Theory]
    [InlineData("x^2 + y^2 <= z", 0, 0, 1)]
    [InlineData("x >= 1, x^4*(y^2 + z^2) <= 1", 1, 0, 0)]
    [InlineData("x^2 <= y <= x^2 + 1, abs(z) <= 1", 0, 1, 0)]
    [InlineData("(x - y)^2 + (y - z)^2 <= 1e-40, x <= 0", -1, -1, -1)]
    [InlineData("x^2 + y^2 + z^2 <= 1 or (z <= -1e50 and x^2 + y^2 <= 1e-50)", 0, 0, -1)]
    public void UnboundedSolid_NamesItsOnlyDirection(string solid, double x, double y, double z) =>
        Assert.Equal([x, y, z], Assert.Throws<UnboundedRegionException>(() => Volumes.Of(solid, 5)).Direction);

    [Theory]
    [InlineData("revenge")]
    [InlineData("torus")]
    [InlineData("tiny-ball-far-away")]
    public void CellCount_HoldsTheKnownVolume_AndNarrows(string name)
    {
        var entry = Catalogue.Get(name);

        var bounds = Boxes.CellCount.Refine(entry.Region, Job.Plain).Take(17).ToList();

        Assert.All(bounds, bound => Assert.True(bound.Low <= entry.Value && entry.Value <= bound.High));
        Assert.True(bounds[^1].High < 2 * bounds[^1].Low);
    }

    [Fact]
    public void ManyParticles_AreEachTakenOut()
    {
        var holes = Enumerable.Range(0, 125).Select(k => FormattableString.Invariant($"(x - {k % 5})^2 + (y - {k / 5 % 5} - {k}/999)^2 + (z - {k / 25})^2 >= 1/9"));

        var volume = Volumes.Of($"abs(x - 2) <= 3, abs(y - 2) <= 3, abs(z - 2) <= 3, {string.Join(", ", holes)}", 14);

        Assert.Equal(216 - (125 * Ball / 27), volume.Value.ToDouble(), 1e-12);
    }
}
