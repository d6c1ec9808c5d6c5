using System.Collections.Concurrent;
using Steinmetz.Symbolic;
using Steinmetz.Working;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Tests.Working;

public class WorkedSolutionTests
{
    private static readonly ConcurrentDictionary<string, WorkedSolution> Known = new();

    public static TheoryData<string> Solids =>
    [
        "revenge", "viviani", "ice-cream-cone", "archimedes-hoof", "lens", "real-roots-unit-cube", "cube-with-cavity", "plane-pair-in-ball",
        "paraboloid-over-offset-disc", "revenge-curved-piece", "spindle-torus-apple", "product-at-most-half",
    ];

    [Theory]
    [MemberData(nameof(Solids))]
    public void Integrals_GiveTheVolume(string name)
    {
        Assert.NotEmpty(Named(name).Setups);
        Assert.All(Named(name).Setups, setup => AssertNear(Catalogue.Get(name).Value.ToDouble(), Calculator.Volume(setup)));
    }

    [Theory]
    [MemberData(nameof(Solids))]
    public void SliceAreas_GiveTheVolume(string name)
    {
        var slicing = Named(name).Slices!.Slicing;
        var sum = slicing.Slabs.Sum(slab => Calculator.Integrate(slab.Low, slab.High, slab.Formula, slicing.Variable));
        AssertNear(Catalogue.Get(name).Value.ToDouble(), slicing.Mirror is null ? sum : 2 * sum);
    }

    [Theory]
    [InlineData("revenge")]
    [InlineData("viviani")]
    [InlineData("spindle-torus-apple")]
    public void EachTerm_HasItsStatedValue(string name)
    {
        var (slicing, steps) = Named(name).Slices!;
        foreach (var (slab, term) in slicing.Slabs.Zip(steps!).SelectMany(slab => slab.Second.Select(term => (slab.First, term))))
        {
            AssertNear(Calculator.Compile(term.Value)([]), Calculator.Integrate(slab.Low, slab.High, term.Integrand, slicing.Variable));
        }
    }

    [Theory]
    [InlineData("revenge")]
    [InlineData("viviani")]
    public void Strips_GiveTheSliceArea(string name)
    {
        const double Height = 0.6;
        var slicing = Named(name).Slices!.Slicing;
        var slab = Assert.Single(slicing.Slabs);
        double At(Form form, double place = 0) => Calculator.Compile(form, slicing.Variable, slicing.Width!)([Height, place]);
        AssertNear(At(slab.Formula), slicing.Copies * slab.Strips.Sum(strip => Calculator.Integrate(At(strip.From), At(strip.To), place => At(strip.Integrand, place))));
    }

    [Fact]
    public void CellWithADiagonalOfDoubleRoots_IsRead() =>
        AssertNear(Math.PI * Math.PI / 2, Calculator.Volume(Work(Catalogue.Get("elliptope").Solid, [2, 1, 0]).Setups[0]));

    [Fact]
    public void Revenge_HasTheKnownSliceArea()
    {
        var slicing = Named("revenge").Slices!.Slicing;
        var area = Calculator.Compile(Assert.Single(slicing.Slabs).Formula, slicing.Variable);
        Assert.All([0.1, 0.5, 0.9], z => AssertNear(((1 + (z * z)) * (Math.PI - (4 * Math.Atan(z)))) + (4 * (1 - (z * z)) * Math.Atanh(z)), area([z])));
    }

    [Theory]
    [InlineData("xyz")]
    [InlineData("xzy")]
    [InlineData("yxz")]
    [InlineData("yzx")]
    [InlineData("zxy")]
    [InlineData("zyx")]
    public void GivenOrder_IsUsed(string order)
    {
        // The integral of x + 2*y over the unit square's part above y = x² is 1/4 + 4/5.
        var setup = Work("0 <= x, x^2 <= y <= 1, 0 <= z <= x + 2*y", [.. order.Select(letter => letter - 'x')]).Setups[0];
        Assert.Equal(order, string.Concat(setup.Variables.Reverse().Select(variable => variable.ToString())));
        AssertNear(1.05, Calculator.Volume(setup));
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 <= 4, (x - 1)^2 + y^2 <= 1", "4: 0, pi/2, 0, 2 cos(theta), 0, sqrt(4 - r^2)")]
    [InlineData("x^2 + y^2 <= z^2, z >= 0, x^2 + y^2 + z^2 <= 1", "1: 0, 2 pi, 0, pi/4, 0, 1")]
    [InlineData("x^2 + y^2 <= 3*z^2, x^2 + y^2 + z^2 <= 2*z", "1: 0, 2 pi, 0, pi/3, 0, 2 cos(phi)")]
    [InlineData("1 <= x^2 + y^2 <= 4, -x <= y <= 2*x, 0 <= z <= 1 + y^2", "1: -pi/4, atan(2), 1, 2, 0, 1 + r^2 sin(theta)^2")]
    [InlineData("0 <= x <= 1, 0 <= y <= 1 - x, 0 <= z, z^3 <= x + 2*y", "1: 0, 1, 0, 1 - x, 0, (x + 2 y)^(1/3)")]
    public void Limits_AreThoseOfATextbook(string solid, string limits)
    {
        var setup = Work(solid, [2, 1, 0]).Setups[^1];
        Assert.Equal(limits, $"{setup.Portion.Copies}: {string.Join(", ", Assert.Single(setup.Pieces).Limits.Select(limit => limit.Formula))}");
    }

    [Fact]
    public void LimitWithoutAFormula_IsNamedAsARoot()
    {
        var setup = Work("0 <= x <= 1, 0 <= y <= 2, 0 <= z, z^5 + z <= 1 + x + y", [2, 1, 0]).Setups[0];
        var root = Assert.IsType<Limit.Root>(Assert.Single(setup.Pieces).Limits.Last());
        Assert.Equal("nth_real_root(z**5 - x - y + z - 1, z, 0)", root.ToSymPy());
    }

    [Fact]
    public void VerticesOfGreatHeight_AreWritten()
    {
        var coordinates = Steinmetz.Anatomy.Boundary.Of(Catalogue.Get("random-1-4").Region, Steinmetz.Work.Job.Plain).Vertices.SelectMany(vertex => vertex.Point);
        Assert.All(coordinates, coordinate => Assert.True(Spelling.Of(coordinate).ToBall(64).Overlaps(coordinate.RealPart(64))));
    }

    private static WorkedSolution Named(string name) => Known.GetOrAdd(name, _ => Work(Catalogue.Get(name).Solid, null));

    private static WorkedSolution Work(string solid, int[]? order) =>
        WorkedSolution.Of(Solid.Parse(solid), order, new MeasureOptions { Threads = 1, Search = FormSearch.None }, CancellationToken.None);

    private static void AssertNear(double expected, double actual) => Assert.Equal(expected, actual, 1e-6 * Math.Abs(expected));
}
