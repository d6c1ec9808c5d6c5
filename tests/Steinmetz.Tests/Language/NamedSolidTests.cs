using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Tests.Cli;

namespace Steinmetz.Tests.Language;

public class NamedSolidTests
{
    private const string Brick = "solid brick = 0 <= x <= 2, 0 <= y <= 1,\n  0 <= z <= 3\n";

    [Theory]
    [InlineData("brick and not x > 1", "0 <= x <= 1, 0 <= y <= 1, 0 <= z <= 3")]
    [InlineData("translate(brick, (-1, -1, -2))", "-1 <= x <= 1, -1 <= y <= 0, -2 <= z <= 1")]
    [InlineData("rotate(brick, z, 90 deg)", "-1 <= x <= 0, 0 <= y <= 2, 0 <= z <= 3")]
    [InlineData("let a = pi/4; rotate(brick, x, -2*a)", "0 <= x <= 2, 0 <= y <= 3, -1 <= z <= 0")]
    [InlineData("rotate(brick, (1, 1, 1), 120°)", "0 <= x <= 3, 0 <= y <= 2, 0 <= z <= 1")]
    [InlineData("rotate(brick, z, pi, (1, 0, 0))", "0 <= x <= 2, -1 <= y <= 0, 0 <= z <= 3")]
    [InlineData("rotate(y >= 0, z, 30 deg)", "sqrt(3)*y >= x")]
    [InlineData("y >= tan(pi/3)*x + sin(30 deg)*sec(0)", "y >= sqrt(3)*x + 1/2")]
    [InlineData("reflect(brick, x + y = 1)", "0 <= x <= 1, -1 <= y <= 1, 0 <= z <= 3")]
    [InlineData("scale(brick, (1, -2, 1/2))", "0 <= x <= 2, -2 <= y <= 0, 0 <= z <= 3/2")]
    [InlineData("scale(brick, 2, (2, 1, 3))", "-2 <= x <= 2, -1 <= y <= 1, -3 <= z <= 3")]
    [InlineData("map(brick, (x - y, 2*y, z - 1))", "0 <= x + y/2 <= 2, 0 <= y <= 2, -1 <= z <= 2")]
    [InlineData("let A = (3, 0, 0); hull((0, 0, 0), (0, 0, 0), (1, 0, 0), A, rotate(A, z, pi/2), (1, 1, 0), (0, 0, 3))", "x >= 0, y >= 0, z >= 0, x + y + z <= 3")]
    [InlineData("hull((0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0))", "x < x")]
    public void Solid_IsTheOneWrittenOut(string built, string plain)
    {
        var (actual, expected, random) = (Solid.Parse(Brick + built), Solid.Parse(plain), new Random(1));
        for (var trial = 0; trial < 400; trial++)
        {
            var p = Points.Generic(random);
            Assert.Equal(Points.Contains(expected, p[0], p[1], p[2]), Points.Contains(actual, p[0], p[1], p[2]));
        }
    }

    [Fact]
    public void Hull_OfALatticeInAnyOrder_HasSixFaces()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            string[] lattice = [.. Enumerable.Range(0, 27).Select(n => $"({n % 3}, {n / 3 % 3}, {n / 9})")];
            new Random(seed).Shuffle(lattice);
            var cube = Solid.Parse($"hull({string.Join(", ", lattice)})");
            Assert.Equal((6, "8.00"), (cube.Region.Surfaces.Count, cube.Volume(3).Value));
        }
    }

    [Theory]
    [InlineData("solid brick = x <= 1", "already defined")]
    [InlineData("solid a = a", "unknown solid 'a'")]
    [InlineData("solid a = x <= 1\n  y <= 1", "the definition of 'a' ended before this")]
    [InlineData("let a = x <= 1", "solid a = ")]
    [InlineData("brick - brick", "'and not'")]
    [InlineData("brick <= 1", "is a solid")]
    [InlineData("hull((0, 0), (1, 1))", "expected a point")]
    [InlineData("translate(brick, (x, 0, 0))", "expected a constant")]
    [InlineData("translate(brick, 1, 0, 0)", "translate is written as")]
    [InlineData("rotate(brick, z, 30)", "expected an angle")]
    [InlineData("rotate(brick, z, pi + 1)", "expected an angle")]
    [InlineData("rotate(brick, z, 1 deg)", "the limit is 32")]
    [InlineData("rotate(brick, (0, 0, 0), pi)", "axis")]
    [InlineData("reflect(brick, x^2 = 1)", "equation of a plane")]
    [InlineData("scale(brick, 0)", "invertible")]
    [InlineData("map(brick, (x^2, y, z))", "affine")]
    [InlineData("let a = a + pi", "unknown name 'a'")]
    [InlineData("let a = pi; let pi = a", "already defined")]
    [InlineData("z <= sin(x)", "'sin' is not supported")]
    public void Parse_PlacesAndNamesTheFault(string text, string reason)
    {
        var error = Assert.Throws<InvalidSolidException>(() => Solid.Parse(Brick + text));
        Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
        Assert.True(error.Line >= 3);
    }

    [Theory]
    [InlineData("solid s{1} = s{0} or translate(s{0}, (1, 0, 0))\n", 40)]
    [InlineData("solid s{1} = not s{0}\n", 5000)]
    public void Parse_RefusesAChainThatGrowsPastALimit(string step, int count)
    {
        var chain = Enumerable.Range(0, count).Select(n => string.Format(null, step, n, n + 1));
        var error = Assert.Throws<InvalidSolidException>(() => Solid.ParseNamed("solid s0 = x <= 1\n" + string.Concat(chain), "s0"));
        Assert.Contains("the limit is", error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void SolidOption_ChoosesAmongSeveral()
    {
        const string Two = Brick + "solid half = brick, x <= 1\nclaim volume(half) = 3\n";
        Assert.Contains("6.00", Outcome.Of("volume", Brick, "--no-exact").Output, StringComparison.Ordinal);
        Assert.Contains("3.00", Outcome.Of("volume", Two, "--no-exact", "--solid", "half").Output, StringComparison.Ordinal);
        Outcome.Of("volume", Two).AssertRefused(2, "choose one with --solid: brick, half");
        Outcome.Of("volume", Two, "--solid", "Half").AssertRefused(2, "no solid named 'Half'");
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 <= 1", 0, 0, 2, 1, "2.35619")]
    [InlineData("x^2 + y^2 + z^2 <= 1", 1, -2, 1, 0, "3.14159")]
    [InlineData("x^2 + y^2 + z^2 <= 1", 0, 0, 1, 1, "0")]
    [InlineData("x^2 + y^2 <= 1", 3, 0, 4, 7, "3.92699")]
    [InlineData(Brick, 0, 0, 1, 0, "2.00000")]
    [InlineData(Brick, -1, 0, 0, -2, "3.00000")]
    [InlineData("x^2 + y^2 <= 1, x*z^3 >= 0", 0, 0, 1, 0, "3.14159")]
    [InlineData("x^2 + y^2 <= 1, z^2 <= 0", 0, 0, 1, 0, "0")]
    public void Slice_HasTheKnownArea(string solid, int a, int b, int c, int level, string area)
    {
        var section = Sections.Slice(Solid.Parse(solid).Region, (a * Polynomial.X) + (b * Polynomial.Y) + (c * Polynomial.Z) - level);
        Assert.Equal(area, new Solid(section.AreaPrism).Volume(6).Value);
    }
}
