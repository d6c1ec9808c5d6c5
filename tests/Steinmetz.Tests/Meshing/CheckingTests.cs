using Steinmetz.Flint;
using Steinmetz.Meshing.Checking;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Tests.Meshing;

public sealed class CheckingTests
{
    private static readonly Facet Floor = new(new(0, 0, 0), new(4, 0, 0), new(0, 4, 0));

    [Theory]
    [InlineData(true, new double[] { 1, 1, -1, 1, 1, 1, 9, 9, 0 })] // pierces
    [InlineData(true, new double[] { 1, 1, 0, 1, 1, 1, 9, 9, 1 })] // stands on it
    [InlineData(false, new double[] { 1, 1, 1e-300, 1, 1, 1, 9, 9, 1 })] // hovers
    [InlineData(true, new double[] { 1, 1, 0, 2, 1, 0, 1, 2, 0 })] // lies within it
    [InlineData(false, new double[] { 3, 3, 0, 5, 3, 0, 3, 5, 0 })] // lies beside it
    [InlineData(false, new double[] { 0, 0, 0, 1, 1, 1, 2, 1, 1 })] // shares a corner
    [InlineData(true, new double[] { 0, 0, 0, 1, 1, 1, 1, 1, -1 })] // shares a corner and cuts
    [InlineData(true, new double[] { 0, 0, 0, 2, 0, 0, 1, -1, 0 })] // shares a corner and half a side
    [InlineData(false, new double[] { 0, 0, 0, 4, 0, 0, 1, 1, 1e-9 })] // shares a side
    [InlineData(true, new double[] { 0, 0, 0, 4, 0, 0, 1, 9, 0 })] // is folded onto it
    [InlineData(true, new double[] { 0, 0, 0, 0, 4, 0, 4, 0, 0 })] // is its reverse
    public void Crosses_TellsTouchingFromSharing(bool expected, double[] c)
    {
        var other = new Facet(new(c[0], c[1], c[2]), new(c[3], c[4], c[5]), new(c[6], c[7], c[8]));

        Assert.Equal((expected, expected), (Floor.Crosses(other), other.Crosses(Floor)));
    }

    [Fact]
    public void Orientation_IsExactForNearlyFlatTetrahedra()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var (a, b, c) = (Anywhere(random), Anywhere(random), Anywhere(random));
            var d = a + (random.NextDouble() * (b - a)) + (random.NextDouble() * (c - a));
            Rational[][] m = [.. new[] { b, c, d }.Select(p => Enumerable.Range(0, 3).Select(k => Rational.FromDouble(p[k]) - Rational.FromDouble(a[k])).ToArray())];
            var determinant = Enumerable.Range(0, 3).Aggregate(
                Rational.Zero, (sum, k) => sum + (m[0][k] * ((m[1][(k + 1) % 3] * m[2][(k + 2) % 3]) - (m[1][(k + 2) % 3] * m[2][(k + 1) % 3]))));

            Assert.Equal(determinant.Sign, Orientation.Of(a, b, c, d));
        }
    }

    [Fact]
    public void Flaws_AreThoseThatComparingAllPairsFinds()
    {
        var random = new Random(2);
        List<Facet> facets = [.. Enumerable.Range(0, 300).Select(_ => 5 * Anywhere(random)).Select(p => new Facet(p, p + Anywhere(random), p + Anywhere(random)))];
        var expected = (from i in Enumerable.Range(0, 300) from j in Enumerable.Range(0, i) where facets[i].Crosses(facets[j]) select (j, i)).ToHashSet();
        facets.Add(new Facet(new(0, 0, 0), new(1, 1, 1), new(3, 3, 3)));

        Assert.NotEmpty(expected);
        Assert.Equal([.. expected, (300, 300)], Flaws.Find(facets, int.MaxValue, Job.Plain).Select(f => (Math.Min(f.First, f.Second), Math.Max(f.First, f.Second))).ToHashSet());
    }

    private static Point Anywhere(Random random) => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
}
