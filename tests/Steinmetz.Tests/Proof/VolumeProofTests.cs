using Steinmetz.Flint;
using Steinmetz.Proof;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Tests.Proof;

public class VolumeProofTests
{
    private const int Bits = 1024;
    private const string Torus = "(x^2 + y^2 + z^2 + 3)^2 <= 16*(x^2 + y^2)";

    private static readonly int[][] Orders = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [2, 0, 1], [1, 2, 0], [2, 1, 0]];

    private static Ball Pi => Ball.Pi(Bits);

    private static Ball Two => Ball.From(2, Bits);

    /// <summary>Solids with known volumes, and the most digits to ask of each.</summary>
    private static Dictionary<string, (Ball Volume, int Digits)> Known => new()
    {
        ["x^2 + y^2 + z^2 <= 1"] = (4 * Pi / 3, 120),
        ["x >= 0, y >= 0, z >= 0, x + y + sqrt(2)*z <= 1"] = (1 / (6 * Two.Sqrt()), 120),
        ["x^2 + y^2 <= 1, y^2 + z^2 <= 1, z^2 + x^2 <= 1"] = (16 - (8 * Two.Sqrt()), 50),
        ["x^2 + y^2 - z^2 <= 1, y^2 + z^2 - x^2 <= 1, z^2 + x^2 - y^2 <= 1"] = (8 * Two.Log(), 40),
        ["x^2 + y^2 + z^2 <= 1, x^2 + y^2 <= x"] = ((2 * Pi / 3) - (4 * Two / 9), 50),
        ["x^2 + y^2 <= z^2, 0 <= z <= 1"] = (Pi / 3, 50),
        ["0 <= x <= 1, 0 <= z <= 1, 0 <= y <= x*z + x^2"] = (7 / (6 * Two), 50),
        ["0 <= x <= 1, 0 <= y <= 1, 0 <= z <= 1, x*y*z <= 1/2"] = ((1 + Two.Log() + (Two.Log().Pow(2) / 2)) / 2, 50),
        ["y^2 + z^2 <= x^3 - x^4"] = (Pi / 20, 4),
        ["x^2*y^2 + y^2*z^2 + z^2*x^2 < x*y*z"] = (1 / (3 * Two), 3),
        [Torus] = (4 * Pi * Pi, 4),
    };

    public static TheoryData<string> Solids => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Solids))]
    public void Refine_EnclosesKnownVolumes_AtRandomPrecisionsAndAxes(string text)
    {
        var (volume, most) = Known[text];
        var random = new Random(text.Length);
        foreach (var digits in new[] { random.Next(1, most), most })
        {
            AssertEncloses(volume, Sweep.Along(Solid.Parse(text).Region, Orders[random.Next(6)], Job.Plain), digits);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    [InlineData(40)]
    public void Refine_EnclosesThinShellsAndLenses(int exponent)
    {
        var gap = 1 / Ball.From(10, Bits).Pow(exponent);
        AssertEncloses(4 * Pi * ((1 + gap).Pow(3) - 1) / 3, Swept($"1 <= x^2 + y^2 + z^2 <= (1 + 1e-{exponent})^2"), 12);
        AssertEncloses(Pi * gap * gap * (6 - gap) / 12, Swept($"x^2 + y^2 + z^2 <= 1, (x - 2 + 1e-{exponent})^2 + y^2 + z^2 <= 1"), 12);
    }

    // The first has sides of degree 4, and the second sheets of degree 3, which no formula in the kernel solves.
    [Theory]
    [InlineData("x^2 + y^2 + z^2 <= 1, 4*(x + y/3 - 1/9)^2 + 9*(y - 1/8)^2 + 16*(z + x/5)^2 <= 1", 15)]
    [InlineData("0 <= x <= 1, 0 <= z <= 1, y >= 0, y^3 + y <= 2*x", 8)]
    public void Refine_EnclosesVolumesWhoseRootsNeedCertifying(string text, int digits)
    {
        var sweep = Sweep.Along(Solid.Parse(text).Region, Orders[0], Job.Plain);
        var finer = VolumeIntegral.Refine(Solid.Parse(text).Region, digits + 10, Job.Plain).Last();

        AssertEncloses(Ball.From(finer.Value, Bits).Widen(Ball.From(finer.Error, Bits)), sweep, digits);
    }

    [Fact]
    public void Refine_OfAFlatSolid_IsExactlyZero() =>
        Assert.Equal(new Estimate(0, 0), Assert.Single(VolumeProof.Refine(Swept("x^2 + y^2 <= 1, 0 <= z <= 0"), 10, Job.Plain)));

    [Fact]
    public void Refine_IsTheSameOnAnyNumberOfThreads()
    {
        var sweep = Swept(Torus + ", x >= 3/2");

        Assert.Equal(VolumeProof.Refine(sweep, 3, Job.Plain), VolumeProof.Refine(sweep, 3, new Job(4, null, CancellationToken.None)));
    }

    [Fact]
    public void Refine_GivesAnEarlyEnclosure_AndStopsWhenCancelled()
    {
        using var source = new CancellationTokenSource();
        using var rounds = VolumeProof.Refine(Swept(Torus), 500, new Job(1, null, source.Token)).GetEnumerator();

        Assert.True(rounds.MoveNext());
        Assert.True((4 * Pi * Pi).Overlaps(Ball.From(rounds.Current.Value, Bits).Widen(Ball.From(rounds.Current.Error, Bits))));
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => rounds.MoveNext());
    }

    private static Sweep Swept(string text) => Sweep.Of(Solid.Parse(text).Region, Job.Plain);

    private static void AssertEncloses(Ball volume, Sweep sweep, int digits)
    {
        var rounds = VolumeProof.Refine(sweep, digits, Job.Plain).ToList();

        Assert.All(rounds, round => Assert.True(
            round.Value - round.Error <= volume.Lower && volume.Upper <= round.Value + round.Error,
            $"{digits} digits along {string.Join(' ', sweep.Axes)}"));
        Assert.True(rounds[^1].Error * new Rational(10).Pow(digits + 1) <= rounds[^1].Value);
    }
}
