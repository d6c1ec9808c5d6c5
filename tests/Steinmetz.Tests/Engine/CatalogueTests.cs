using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Tests.Engine;

public class CatalogueTests
{
    public static TheoryData<string> Everything => Catalogue.Names("plane", "rational", "elliptic", "higher");

    [Theory]
    [MemberData(nameof(Everything))]
    public void EveryRound_HoldsTheKnownVolume(string name)
    {
        var entry = Catalogue.Get(name);
        var sweep = Sweep.Of(entry.Region, Job.Plain);

        // One request for each tier: doubles, double-doubles, triple-doubles and Arb.
        foreach (var digits in entry.Edges == "higher" ? (int[])[6, 16, 27] : [8, 20, 32, 48])
        {
            var rounds = VolumeIntegral.Refine(sweep, digits, Job.Plain).ToList();
            rounds.ForEach(round => Volumes.AssertAgree(new Estimate(entry.Value, entry.Slack), round, $"{digits} digits"));
            Volumes.AssertReaches(digits, rounds[^1]);
        }
    }

    [Theory]
    [InlineData("revenge")]
    [InlineData("viviani")]
    [InlineData("icosahedron")]
    [InlineData("saddle-roof-on-disc")]
    [InlineData("real-roots-unit-cube")]
    [InlineData("thin-lens")]
    [InlineData("piriform")]
    [InlineData("torus-above-plane")]
    public void EveryOrderOfAxes_GivesTheKnownVolume(string name)
    {
        var entry = Catalogue.Get(name);
        foreach (var axes in AxisChoice.Ranked(entry.Region))
        {
            var estimate = VolumeIntegral.Refine(Sweep.Along(entry.Region, axes, Job.Plain), 12, Job.Plain).Last();
            Volumes.AssertAgree(new Estimate(entry.Value, entry.Slack), estimate, string.Concat(axes));
        }
    }

    [Theory]
    [InlineData("random-1-3")]
    [InlineData("torus-and-cylinder")]
    public void Threads_DoNotChangeOneBit(string name)
    {
        Estimate On(int threads) => VolumeIntegral.Refine(Catalogue.Get(name).Region, 15, new Job(threads, null, default)).Last();

        Assert.Equal(On(1), On(5));
    }
}
