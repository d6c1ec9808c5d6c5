using CsCheck;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Measures;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Tests.Engine;

public class MeasuresTests
{
    private const string Torus = "(x^2 + y^2 + z^2 + 3)^2 <= 16*(x^2 + y^2)";
    private const string UnitCube = "0 <= x <= 1, 0 <= y <= 1, 0 <= z <= 1";

    private static readonly MeasureOptions DigitsOnly = new() { Digits = 12, Search = FormSearch.None, Threads = 1 };

    public static TheoryData<string, string, double> KnownIntegrals => new()
    {
        { "x^2 + y^2 + z^2 <= 1", "x^2*y^2*z^2", 4 * Math.PI / 945 },
        { "x >= 0, y >= 0, z >= 0, x + y + z <= 1", "x^2*y^3*z", 2.0 * 6 / 362880 },
        { Catalogue.Get("revenge").Solid, "z^2", (16 + (8 * Math.Log(2))) / 15 },
        { "x^2 + y^2 <= z <= 1", "1 + x^2 + y^2 + x", 2 * Math.PI / 3 },
        { $"{UnitCube}, z <= x*y", "x*y^2*z", 1.0 / 40 },
        { $"{UnitCube}, y >= x^2", "x*y", 1.0 / 6 },
        { "(x - 1000)^2 + (y + 2000)^2 + z^2 <= 1", "x + y", -4000 * Math.PI / 3 },
        { Torus, "x^2 + y^2", 19 * Math.PI * Math.PI },
    };

    public static TheoryData<string, double> KnownAreas => new()
    {
        { "x^2 + y^2 + z^2 <= 2", 8 * Math.PI },
        { "x^2 + y^2 <= 1, y^2 + z^2 <= 1", 16 },
        { "x^2 + y^2 <= z^2, 0 <= z <= 1", Math.PI * (1 + Math.Sqrt(2)) },
        { "x^2 + y^2 <= z <= 1", Math.PI * (1 + (((5 * Math.Sqrt(5)) - 1) / 6)) },
        { "x^2 + y^2 + z^2/4 <= 1", 2 * Math.PI * (1 + (4 * Math.PI / (3 * Math.Sqrt(3)))) },
        { "abs(x) + abs(y) + abs(z) <= 1, x^2 + y^2 + z^2 >= 1/4", (4 * Math.Sqrt(3)) + Math.PI },
        { "(x - 1e6)^2 + y^2 + z^2 <= 1e-12", 4e-12 * Math.PI },
        { Catalogue.Get("revenge").Solid, 18.769396267453892 },
        { Torus, 8 * Math.PI * Math.PI },
    };

    [Theory]
    [MemberData(nameof(KnownIntegrals))]
    public void Integral_IsTheKnownOne_InEveryOrderOfAxes(string solid, string density, double expected)
    {
        foreach (var axes in AxisChoice.Ranked(RegionOf(solid)))
        {
            var sum = PatchSum.OfDensity(Sweep.Along(RegionOf(solid), axes, Job.Plain), Fragment.Polynomial(density, default), Job.Plain);
            Assert.Equal(1, sum.Refine(12, Job.Plain).Last().Value.ToDouble() / expected, 1e-12);
        }
    }

    [Fact]
    public void Integral_OfAShiftedDensity_EqualsThatOverTheShiftedSolid() =>
        RandomSolids.ForEach(Gen.Select(RandomSolids.Solid, Gen.Int[0, 2].Array[3]), seed: 6, sample =>
        {
            var density = Enumerable.Range(0, 3).Aggregate(Polynomial.One, (p, axis) => p * (Polynomial.Variable(axis) + 4).Pow(sample.Item2[axis]));
            Polynomial[] turned = [Polynomial.Y + 1, -Polynomial.Z, Polynomial.X];
            static Estimate Of(Region region, Polynomial p) => PatchSum.OfDensity(Sweep.Of(region, Job.Plain), p, Job.Plain).Refine(9, Job.Plain).Last();

            Volumes.AssertAgree(Of(RegionOf(sample.Item1), density), Of(RegionOf(sample.Item1).Preimage(turned), density.Compose(turned)));
        });

    [Fact]
    public void Integral_ThatVanishesWithoutSymmetry_IsZeroWithARadius()
    {
        // The centroid of this solid is at x = 1/3 by a mirror that is no coordinate plane.
        var integral = Integrals.Measure(RegionOf("(x - 1/3)^2 + y^2 <= 4, y^2 + z^2 <= 1"), (3 * Polynomial.X) - 1, DigitsOnly, default);

        Assert.Equal(("0", true, 0), (integral.Value, integral.IsComplete, integral.Digits));
        Assert.InRange(Catalogue.ParseDecimal(integral.Radius).ToDouble(), 1e-40, 1e-15);
    }

    [Theory]
    [MemberData(nameof(KnownAreas))]
    public void SurfaceArea_IsTheKnownOne(string solid, double expected) =>
        Assert.Equal(1, Value(PropertySurvey.Measure(RegionOf(solid), DigitsOnly, default).SurfaceArea!) / expected, 1e-11);

    [Fact]
    public void Properties_OfATetrahedronFarAway_AreTheTextbookOnes()
    {
        var found = PropertySurvey.Measure(RegionOf("x >= 1e9, y >= 0, z >= 0, x - 1e9 + y + z <= 1"), DigitsOnly with { Search = FormSearch.Thorough }, default);

        Assert.True(found.IsComplete);
        Assert.Equal(["4000000001/4", "1/4", "1/4"], found.Centroid!.Select(entry => entry.Exact!.SymPy));
        Assert.Equal(["1/80", "1/480", "1/480"], found.Inertia![0].Select(entry => entry.Exact!.SymPy));
        Assert.Equal(["10**9", "0", "0", "1000000001", "1", "1"], found.Box!.SelectMany(corner => corner).Select(entry => entry.Exact!.SymPy));
    }

    [Fact]
    public void Properties_OfANeedle_KeepTheDigitsOfItsSmallMoment()
    {
        var found = PropertySurvey.Measure(RegionOf("x^2/1e12 + (y - 1)^2 + z^2 <= 1"), DigitsOnly, default);

        Assert.Equal(1, Value(found.Inertia![0][0]) / (8e6 * Math.PI / 15), 1e-11);
        Assert.Equal(1, Value(found.Centroid![1]), 1e-11);
    }

    [Fact]
    public void Properties_OfAFlatSolid_AreAVolumeAndAnAreaOfZero()
    {
        var found = PropertySurvey.Measure(Catalogue.Get("flat-disc").Region, DigitsOnly, default);

        Assert.Equal((true, "0", null, null), (found.IsComplete, found.SurfaceArea!.Value, found.Centroid, found.Box));
    }

    private static Region RegionOf(string text) => Solid.Parse(text).Region;

    private static double Value(Measurement measurement) => Ball.From(Catalogue.ParseDecimal(measurement.Value), 64).ToDouble();
}
