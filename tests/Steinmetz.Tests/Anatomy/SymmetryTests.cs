using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;
using static Steinmetz.Tests.Anatomy.Specimens;

namespace Steinmetz.Tests.Anatomy;

public class SymmetryTests
{
    [Theory]
    [InlineData(Revenge, "Oh", 48)]
    [InlineData(Revenge + ", x >= 0, y >= 0, z >= 0", "C3v", 6)]
    [InlineData(Bicylinder, "D4h", 16)]
    [InlineData("x^2 + y^2 <= 1, (x - sqrt(3)*z)^2/4 + y^2 <= 1", "D2h", 8)]
    [InlineData(Viviani, "C2v", 4)]
    [InlineData(IceCream, "Cinfv", null)]
    [InlineData(Torus, "Dinfh", null)]
    [InlineData("x^2 + y^2 <= z <= 8 - x^2 - y^2", "Dinfh", null)]
    [InlineData("1 <= x^2 + y^2 + z^2 <= 2", "Kh", null)]
    [InlineData("x^2 <= z <= 1 - y^2", "D2d", 8)]
    [InlineData("x^4 + y^4 + z^4 <= 1", "Oh", 48)]
    [InlineData("x*y*z >= 0, x^2 + y^2 + z^2 <= 1", "Td", 24)]
    [InlineData("2*x^2 + 3*y^2 + 5*z^2 + x*y + y*z <= 1", "D2h", 8)]
    [InlineData("x^2 + y^2 + z^2 <= 1, x^3 - 3*x*y^2 <= 1/2", "D3h", 12)]
    [InlineData("x >= 0, y >= 0, z >= 0, 2*x + 3*y + 6*z <= 12", "C1", 1)]
    [InlineData("abs(x) <= 1, abs(y) <= 1, abs(z) <= 1 + 1/10^30", "D4h", 16)]
    [InlineData(Cube + ", x + 2*y + 3*z <= 6, (x - 1)^2 + y^2 + z^2 <= 50", "Oh", 48)]
    [InlineData("x >= 0, y >= 0, z >= 0, x^2 <= 2, y^2 <= 2, z^2 <= 2", "Oh", 48)]
    [InlineData("x^2 + y^2 + z^2 <= 1, x^2 + y^2 <= z^2 or z >= 0 and x^2 + y^2 + z^2 <= 1/4", "Cinfv", null)]
    public void Of_KnownSolid_FindsItsGroupInAnyPosition(string solid, string name, int? order)
    {
        foreach (var region in (Region[])[RegionOf(solid), RegionOf(solid).Preimage(RigidMotion(solid.Length))])
        {
            var symmetry = SymmetryOf(region);
            Assert.Equal((name, order), (symmetry.Name, symmetry.Order));
        }
    }

    /// <summary>Each generator lists the signed places, from 1, of the coordinates that become x, y and z.</summary>
    [Theory]
    [InlineData("Ci", 2, new[] { -1, -2, -3 })]
    [InlineData("Cs", 2, new[] { 2, 1, 3 })]
    [InlineData("C3", 3, new[] { 2, 3, 1 })]
    [InlineData("S4", 4, new[] { -2, 1, -3 })]
    [InlineData("S6", 6, new[] { -2, -3, -1 })]
    [InlineData("C4h", 8, new[] { -2, 1, 3, 1, 2, -3 })]
    [InlineData("D2", 4, new[] { -1, -2, 3, 1, -2, -3 })]
    [InlineData("D3", 6, new[] { 2, 3, 1, -2, -1, -3 })]
    [InlineData("D3d", 12, new[] { -2, -3, -1, 2, 1, 3 })]
    [InlineData("T", 12, new[] { 2, 3, 1, -1, -2, 3 })]
    [InlineData("Th", 24, new[] { 2, 3, 1, -1, 2, 3 })]
    [InlineData("O", 24, new[] { 2, 3, 1, -2, 1, 3 })]
    public void Of_OrbitsOfBalls_FindsTheGroupThatMadeThem(string name, int order, int[] generators)
    {
        (int, int, int)[] seeds = order < 12 ? [(10, 21, 47), (35, -8, 17), (-29, 52, 6)] : [(10, 21, 47)];
        var balls = seeds.SelectMany((seed, index) => Orbit(seed, generators).Select(centre =>
            Region.Negative((Polynomial.X - centre.X).Pow(2) + (Polynomial.Y - centre.Y).Pow(2) + (Polynomial.Z - centre.Z).Pow(2) - index - 1)));
        var symmetry = SymmetryOf(Region.Or(balls));
        Assert.Equal((name, order), (symmetry.Name, symmetry.Order));
    }

    [Fact]
    public void Of_Icosahedron_IsIcosahedral()
    {
        var symmetry = SymmetryOf(RegionOf(
            "let p = (1 + sqrt(5))/2\nabs(x) + abs(y) + abs(z) <= p^2, abs(x) + p^2*abs(z) <= p^3, abs(y) + p^2*abs(x) <= p^3, abs(z) + p^2*abs(y) <= p^3"));
        Assert.Equal(("Ih", 120, 15), (symmetry.Name, symmetry.Order, symmetry.Elements.Count(element => element.Mirror is not null)));
    }

    [Fact]
    public void Of_TiltedSpindle_GivesItsCentreAndAxis()
    {
        var symmetry = SymmetryOf(RegionOf("x^2 + y^2 + z^2 <= 9, (x - 1)^2 + (y - 2)^2 + (z - 2)^2 <= 9"));
        Assert.Equal([new Rational(1, 2), 1, 1], symmetry.Centre.Select(coordinate => coordinate.AsRational()));
        Assert.Equal<Algebraic>([1, 2, 2], symmetry.Axis!);
    }

    [Fact]
    public void Elements_MapTheSolidOntoItself()
    {
        var region = RegionOf(Viviani).Preimage(RigidMotion(1));
        Assert.All(SymmetryOf(region).Elements, element => Assert.Empty(Sweep.Of(Region.Xor(region, region.Preimage(element.Images)), Job.Plain).Patches));
    }

    [Fact]
    public void Of_NoVolume_HasNoGroup() => Assert.Null(SymmetryOf(Region.Empty));

    private static List<(int X, int Y, int Z)> Orbit((int, int, int) seed, int[] generators)
    {
        List<(int X, int Y, int Z)> orbit = [seed];
        for (var done = 0; done < orbit.Count; done++)
        {
            int[] point = [orbit[done].X, orbit[done].Y, orbit[done].Z];
            var images = generators.Select(place => Math.Sign(place) * point[Math.Abs(place) - 1]).Chunk(3).Select(image => (image[0], image[1], image[2]));
            orbit = [.. orbit.Union(images)];
        }

        return orbit;
    }
}
