using CsCheck;
using Steinmetz.Flint;
using Steinmetz.RootFinding;
using Steinmetz.Tests.Engine;

namespace Steinmetz.Tests.RootFinding;

public class MultipleRootsTests
{
    private const int Bits = 512;

    [Fact]
    public void Find_GivesTheRootsThatAPolynomialWasBuiltFrom() =>
        RandomSolids.ForEach(Gen.Int[-4, 4].Array[1, 7].Array[30], seed: 1, polynomials => Array.ForEach(polynomials, AssertFinds));

    private static void AssertFinds(int[] thirds)
    {
        Ball[] coefficients = [Ball.From(1, Bits)];
        foreach (var third in thirds)
        {
            var root = Ball.From(new Rational(third, 3), Bits);
            coefficients = [.. coefficients.Prepend(0).Zip(coefficients.Append(0), (shifted, own) => shifted - (root * own))];
        }

        var found = MultipleRoots.Find(coefficients, Bits);

        var expected = thirds.CountBy(third => third).OrderBy(pair => pair.Key).ToList();
        Assert.Equal(expected.Select(pair => pair.Value), found.Select(root => root.Multiplicity));
        Assert.All(expected.Zip(found), pair => Assert.True(((3 * pair.Second.Value) - pair.First.Key).Log2Size < 64 - Bits));
    }
}
