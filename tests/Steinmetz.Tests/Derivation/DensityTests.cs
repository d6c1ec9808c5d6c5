using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Quadrature;
using static Steinmetz.Algebra.Polynomial;
using static Steinmetz.Tests.Derivation.Derivations;

namespace Steinmetz.Tests.Derivation;

public class DensityTests
{
    [Fact]
    public void Revenge_HasItsSecondMoment() => AssertIntegral("revenge", Z * Z, (16 + (8 * Ball.From(2, Bits).Log())) / 15);

    [Fact]
    public void Ball_HasItsSixthMoment() => AssertIntegral("unit-ball", (X * Y * Z).Pow(2), 4 * Ball.Pi(Bits) / 945);

    // Dirichlet's formula for the tetrahedron with intercepts 6, 4 and 2: 6³ · 4² · 2 · 2! · 1! / 6!.
    [Fact]
    public void Density_IsInTheUsersAxes() => AssertIntegral("corner-tetrahedron", X * X * Y, Ball.From(96, Bits) / 5);

    // Over the unit cube above z = xy, ∫ z = ∫∫ (1 − x²y²) / 2.
    [Fact]
    public void Saddle_HasItsFirstMoment() => AssertIntegral("product-below-third-variable", Z, Ball.From(4, Bits) / 9);

    [Fact]
    public void IrrationalDensity_ScalesTheVolume() =>
        AssertIntegral("bicylinder", Constant(((Algebraic)3).Sqrt()), 16 * Ball.From(3, Bits).Sqrt() / 3);

    [Fact]
    public void ZeroDensity_GivesZero() => AssertIntegral("product-below-third-variable", Zero, Ball.From(0, Bits));

    // Each order of the axes meets other faces, forms and poles, so they are independent calculations.
    [Theory]
    [InlineData("viviani")]
    [InlineData("real-roots-unit-cube")]
    [InlineData("saddle-roof-on-disc")]
    [InlineData("revenge-curved-piece")]
    public void EveryOrderOfAxes_GivesOneIntegral(string name)
    {
        var density = (X * X) + (2 * Y * Y * Z) + (3 * X * Y) + Z;
        AssertIntegral(name, density, Derive(EverySweep(Catalogue.Get(name).Region).First(), density).Value.ToBall(Bits));
    }

    private static void AssertIntegral(string name, Polynomial density, Ball expected)
    {
        foreach (var sweep in EverySweep(Catalogue.Get(name).Region))
        {
            AssertIs(Estimate.Of(expected), Derive(sweep, density).Value.ToBall(Bits));
        }
    }
}
