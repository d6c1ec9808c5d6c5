using Steinmetz.Flint;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Tests.Engine;

/// <summary>Hundreds of digits, where panels are cut into pieces and quadrics are integrated by parts, against Arb's values of known forms.</summary>
public class ManyDigitsTests
{
    private const int Bits = 1400;

    private static readonly Ball One = Ball.From(1, Bits), Pi = Ball.Pi(Bits);

    private static readonly Dictionary<string, Func<Ball>> Known = new()
    {
        ["x^2 + y^2 - z^2 <= 1, y^2 + z^2 - x^2 <= 1, z^2 + x^2 - y^2 <= 1"] = () => (256 * One).Log(),
        ["x^2 + y^2 <= 1, x^2 + z^2 <= 4"] = () => 16 * ((5 * (One / 4).EllipticE()) - (3 * (One / 4).EllipticK())) / 3,
        ["x^2 + y^2 + z^2 <= 4, (x - 1)^2 + y^2 <= 1"] = () => (16 * Pi / 3) - (64 * One / 9),
        ["x^2 + y^2 + z^2 <= 1, x + 2*y + 2*z >= 1"] = () => 28 * Pi / 81,
        ["(x - 1000)^2 + (y + 7)^2 <= z^2, 0 <= z <= 1"] = () => Pi / 3,
        ["(x + y)^2 + (y - z/2)^2 + 2*z^2 <= 1"] = () => 4 * Pi / (3 * (2 * One).Sqrt()),
        ["z^2 - x^2 - y^2 >= 1, 0 <= z <= 2"] = () => 4 * Pi / 3,
    };

    public static TheoryData<string> Solids => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Solids))]
    public void EveryOrderOfAxes_GivesTheKnownVolume(string text)
    {
        var (region, exact) = (Solid.Parse(text).Region, Estimate.Of(Known[text]()));
        foreach (var (index, axes) in AxisChoice.Ranked(region).Index())
        {
            var digits = index == 0 ? 330 : 85;
            var rounds = VolumeIntegral.Refine(Sweep.Along(region, axes, Job.Plain), digits, Job.Plain).ToList();

            rounds.ForEach(round => Volumes.AssertAgree(exact, round, string.Concat(axes)));
            Volumes.AssertReaches(digits, rounds[^1]);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    [InlineData(120)]
    public void ASmallPatchOfAHugeBall_HasItsKnownVolume(int exponent)
    {
        // A cylinder of height 1 lies under the ball, and a cap of depth h is missing from the one of height h above it.
        var radius = Ball.From(new Rational(10).Pow(exponent), 4 * Bits);
        var h = radius - ((radius * radius) - 1).Sqrt();
        var exact = Estimate.Of(Pi * (1 + h - (h * h * ((3 * radius) - h) / 3)));
        var region = Solid.Parse($"x^2 + (y - 1e{exponent})^2 + z^2 >= 1e{2 * exponent}, x^2 + z^2 <= 1, -1 <= y <= 1").Region;
        foreach (var axes in AxisChoice.Ranked(region))
        {
            Assert.All((int[])[25, 90], digits => Volumes.AssertAgree(exact, VolumeIntegral.Refine(Sweep.Along(region, axes, Job.Plain), digits, Job.Plain).Last()));
        }
    }

    [Theory]
    [InlineData("revenge", 250)]
    [InlineData("torus", 100)]
    [InlineData("l4-ball", 35)]
    public void SharingOneSumAmongThreads_DoesNotChangeOneBit(string name, int digits)
    {
        Estimate On(int threads) => VolumeIntegral.Refine(Catalogue.Get(name).Region, digits, new Job(threads, null, default)).Last();

        Assert.Equal(On(1), On(5));
    }

    [Theory]
    [InlineData(2, 700)]
    [InlineData(24, 3000)]
    [InlineData(300, 900)]
    public void GaussNodes_AreArbsOwn(int order, int bits)
    {
        var legendre = new LegendrePolynomial(order, bits);
        for (var index = 0; index < order / 2; index += 1 + (index / 3))
        {
            var ((node, weight), finer) = (legendre.Root(index), Ball.GaussLegendre(order, index, bits + 200));

            Assert.True(node.Contains(finer.Node) && weight.Contains(finer.Weight), $"node {index}");
            Assert.True(Math.Min(node.AccurateBits, weight.AccurateBits) >= bits - 2, $"node {index} is wide");
        }
    }

    [Theory]
    [InlineData(null, 1.6, 1)]
    [InlineData(null, 40, 1)]
    [InlineData(0, 1.6, 2)]
    [InlineData(1, 3, 4)]
    public void EveryPiece_HasRoomForItsEllipse_AndEachStepMakesMore(int? end, double clearance, int power)
    {
        const double BitsPerNode = 8;
        var panel = new Panel(new Chart(0, 1), 0, 1, end, clearance);
        var (centre, rim) = end is null ? (0.5, clearance / 2) : (0, Math.Pow(clearance, 1.0 / power));

        var cuts = Convergence.Cuts(panel, power, BitsPerNode, 0);

        Assert.Equal((0, 1), (cuts[0], cuts[^1]));
        Assert.All(cuts.Zip(cuts.Skip(1)), piece =>
        {
            var vertex = (rim - Math.Abs(((piece.First + piece.Second) / 2) - centre)) / ((piece.Second - piece.First) / 2);
            Assert.True(2 * Math.Log2(vertex + Math.Sqrt((vertex * vertex) - 1)) > BitsPerNode - 0.5);
        });
        Assert.True(3 * (Convergence.Cuts(panel, power, BitsPerNode, 1).Length - 1) >= 4 * (cuts.Length - 1));
    }
}
