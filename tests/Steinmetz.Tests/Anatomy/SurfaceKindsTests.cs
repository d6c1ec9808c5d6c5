using Steinmetz.Algebra;
using Steinmetz.Anatomy;
using Steinmetz.Flint;
using static Steinmetz.Tests.Anatomy.Specimens;

namespace Steinmetz.Tests.Anatomy;

public class SurfaceKindsTests
{
    [Theory]
    [InlineData("x + 2*y - 3", "plane", 0, new double[0])]
    [InlineData("x^2 + y^2 + z^2 - 4", "sphere", 0, new[] { 2.0, 2, 2 })]
    [InlineData("x^2 + y^2/4 + z^2/9 - 1", "ellipsoid", 0, new[] { 1.0, 2, 3 })]
    [InlineData("x^2 + z^2 - 9", "circular cylinder", 1, new[] { 3.0, 3 })]
    [InlineData("x^2 + y^2/4 - 1", "elliptic cylinder", 1, new[] { 1.0, 2 })]
    [InlineData("x^2/9 - y^2/4 - 1", "hyperbolic cylinder", 2, new[] { 2.0, 3 })]
    [InlineData("x^2/4 + y", "parabolic cylinder", 1, new[] { 2.0 })]
    [InlineData("x^2 + y^2 - 4*z^2", "circular cone", 1, new[] { 2.0, 2 })]
    [InlineData("x^2 - y^2/4 - z^2/9", "elliptic cone", 1, new[] { 2.0, 3 })]
    [InlineData("z - x^2/4 - y^2/4", "circular paraboloid", 0, new[] { 2.0, 2 })]
    [InlineData("x^2 + y^2/4 + z", "elliptic paraboloid", 0, new[] { 1.0, 2 })]
    [InlineData("x^2 - y^2/4 - z", "hyperbolic paraboloid", 2, new[] { 1.0, 2 })]
    [InlineData("x^2 + y^2/4 - z^2/9 - 1", "hyperboloid of one sheet", 2, new[] { 1.0, 2, 3 })]
    [InlineData("x^2 - y^2/4 - z^2/9 - 1", "hyperboloid of two sheets", 0, new[] { 1.0, 2, 3 })]
    [InlineData("(x^2 + y^2 + z^2 + 3)^2 - 16*(x^2 + y^2)", "torus", 0, new double[0])]
    [InlineData("(x^2 + y^2 + z^2 + 3)^2 - 16*(x^2 + y^2) - 1", "quartic surface", 0, new double[0])]
    [InlineData("x*y*z - 1", "cubic surface", 0, new double[0])]
    public void Describe_NormalForm_IsRecognisedInAnyPosition(string polynomial, string name, int rulings, double[] semiAxes)
    {
        foreach (var surface in (Polynomial[])[SurfaceOf(polynomial), -SurfaceOf(polynomial).Compose(RigidMotion(polynomial.Length))])
        {
            var shape = SurfaceKinds.Describe(surface);
            Assert.Equal((name, rulings), (shape.Name, shape.Rulings.Count));
            Assert.Equal(semiAxes, ToDoubles([.. shape.Axes.Select(axis => axis.SemiAxis).OfType<Algebraic>()]).Order());
            AssertRulingsLieOn(surface, shape);
        }
    }

    [Theory]
    [InlineData("2*x^2 + 3*y^2 - 5*z^2 + x*y + y*z + x - 1")]
    [InlineData("sqrt(2)*x*y + x^2 - z + y - 1")]
    [InlineData("(x + y)^2 - z + x - 1")]
    public void Describe_IrrationalAxes_GivesRulingsOnTheSurface(string polynomial)
    {
        var shape = SurfaceKinds.Describe(SurfaceOf(polynomial));
        Assert.NotEmpty(shape.Rulings);
        AssertRulingsLieOn(SurfaceOf(polynomial), shape);
    }

    [Fact]
    public void Describe_Paraboloid_GivesItsVertexAndTheWayItOpens()
    {
        var shape = SurfaceKinds.Describe(SurfaceOf("(x - 1)^2 + (y - 2)^2 + z - 3"));
        Assert.Equal<Algebraic>([1, 2, 3, 0, 0, -1], [.. shape.Centre!, .. shape.Axes[^1].Direction]);
    }

    [Fact]
    public void Describe_Torus_GivesItsCentreAxisAndRadii()
    {
        var shape = SurfaceKinds.Describe(SurfaceOf("((x - 5)^2 + y^2 + z^2 + 3)^2 - 16*((x - 5)^2 + z^2)"));
        Assert.Equal<Algebraic>([5, 0, 0, 0, 1, 0, 2, 1], [.. shape.Centre!, .. shape.Axes[^1].Direction, shape.Radius!, shape.TubeRadius!]);
    }

    private static Polynomial SurfaceOf(string polynomial) => RegionOf($"{polynomial} <= 0").Surfaces.Single();

    private static void AssertRulingsLieOn(Polynomial surface, SurfaceShape shape)
    {
        foreach (var (point, direction) in shape.Rulings.SelectMany(ruling => ((double[])[-1, 0.3, 2]).Select(ruling.Line)))
        {
            Assert.Contains(direction, step => Math.Abs(step) > 0.01);
            Assert.All([-1, 0, 1], s => Assert.Equal(0, ValueAt(surface, point.Zip(direction, (start, step) => start + (s * step))), 1e-9));
        }
    }
}
