using CsCheck;
using Steinmetz.Algebra;
using Steinmetz.Geometry;

namespace Steinmetz.Tests.Engine;

public class PropertyTests
{
    private const int Digits = 12;

    [Fact]
    public void AffineMap_ScalesVolumeByItsDeterminant()
    {
        static int Determinant(int[] m) =>
            (m[0] * ((m[5] * m[10]) - (m[6] * m[9]))) - (m[1] * ((m[4] * m[10]) - (m[6] * m[8]))) + (m[2] * ((m[4] * m[9]) - (m[5] * m[8])));

        var maps = Gen.OneOfConst(0, 0, 0, 1, 1, -1, 2).Array[12].Where(m => Determinant(m) != 0);
        RandomSolids.ForEach(Gen.Select(RandomSolids.Solid, maps), seed: 1, sample =>
        {
            var (region, m) = (RegionOf(sample.Item1), sample.Item2);
            Polynomial[] images = [.. m.Chunk(4).Select(row => (row[0] * Polynomial.X) + (row[1] * Polynomial.Y) + (row[2] * Polynomial.Z) + row[3])];
            Volumes.AssertAgree(Volumes.Of(region, Digits), Volumes.Of(region.Preimage(images), Digits).Times(Math.Abs(Determinant(m))));
        });
    }

    [Fact]
    public void Cut_SplitsVolumeAdditively() => RandomSolids.ForEach(Gen.Select(RandomSolids.Solid, RandomSolids.Condition), seed: 2, sample =>
    {
        var (region, cut) = (RegionOf(sample.Item1), RegionOf(sample.Item2));
        Volumes.AssertAgree(Volumes.Of(region, Digits), Volumes.Of(Region.And(region, cut), Digits).Plus(Volumes.Of(Region.And(region, cut.Not()), Digits)));
    });

    [Fact]
    public void UnionAndIntersection_AddUpToBothSolids() => RandomSolids.ForEach(Gen.Select(RandomSolids.Solid, RandomSolids.Solid), seed: 3, sample =>
    {
        var (a, b) = (RegionOf(sample.Item1), RegionOf(sample.Item2));
        Volumes.AssertAgree(
            Volumes.Of(a, Digits).Plus(Volumes.Of(b, Digits)),
            Volumes.Of(Region.Or(a, b), Digits).Plus(Volumes.Of(Region.And(a, b), Digits)));
    });

    [Fact]
    public void FewDigits_AgreeWithTwiceAsMany() => RandomSolids.ForEach(Gen.Select(RandomSolids.Solid, Gen.Int[1, 13]), seed: 4, sample =>
    {
        var (text, digits) = sample;
        var few = Volumes.Of(text, digits);
        Volumes.AssertReaches(digits, few);
        Volumes.AssertAgree(Volumes.Of(text, 2 * digits), few);
    });

    [Fact]
    public void Volume_AgreesWithCountingPoints() => RandomSolids.ForEach(RandomSolids.Solid, seed: 5, text =>
    {
        const int Points = 60_000;
        var region = RegionOf(text);
        var box = Math.Pow(2 * RandomSolids.Reach, 3);
        var terms = region.Surfaces.Select(p => p.Lifted.Terms.Select(term => (Factor: term.Coefficient.ToDouble(), Powers: term.Exponents)).ToArray()).ToArray();
        var random = new Random(7);
        var hits = Enumerable.Range(0, Points).Count(_ =>
        {
            double Coordinate() => ((2 * random.NextDouble()) - 1) * RandomSolids.Reach;
            var (x, y, z) = (Coordinate(), Coordinate(), Coordinate());
            return region.Formula.Given(k => Math.Sign(
                terms[k].Sum(term => term.Factor * Math.Pow(x, term.Powers[0]) * Math.Pow(y, term.Powers[1]) * Math.Pow(z, term.Powers[2])))) == Formula.True;
        });
        var expected = Volumes.Of(region, 4).Value.ToDouble() / box * Points;
        Assert.InRange(hits, expected - (5 * Math.Sqrt(expected)) - 3, expected + (5 * Math.Sqrt(expected)) + 3);
    });

    private static Region RegionOf(string text) => Solid.Parse(text).Region;
}
