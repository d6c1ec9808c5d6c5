using Steinmetz.Flint;
using Steinmetz.Measuring;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Tests.Cli;
using Steinmetz.Work;

namespace Steinmetz.Tests.Library;

public class ClosedFormTests
{
    private const string Bicylinder = "x^2 + y^2 <= 1, y^2 + z^2 <= 1";
    private const string UnequalCylinders = "x^2 + y^2 <= 4, y^2 + z^2 <= 1";

    private static readonly MeasureOptions Thorough = new() { Search = FormSearch.Thorough, Threads = 1 };

    [Theory]
    [InlineData("revenge", "8*log(2)")]
    [InlineData("tricylinder", "16 - 8*sqrt(2)")]
    [InlineData("viviani", "16*pi/3 - 64/9")]
    [InlineData("reuleaux-tetrahedron", "8 + 128*sqrt(2)*pi/3 - 108*sqrt(2)*acos(1/3)")]
    [InlineData("ice-cream-cone", "pi*(2 - sqrt(2))/3")]
    [InlineData("huge-ball", "4*10**36*pi/3")]
    [InlineData("flat-disc", "0")]
    public void Derived_IsShortAndProvesTheDigits(string name, string expected)
    {
        var entry = Catalogue.Get(name);
        var volume = Solid.Parse(entry.Solid).Volume(Thorough with { Digits = 2000 });
        Assert.Equal((expected, FormStatus.Derived, BoundKind.Proven, 2000), (volume.Exact?.SymPy, volume.Exact?.Status, volume.Bound, volume.Digits));
        Assert.True((Catalogue.ParseDecimal(volume.Value) - entry.Value).Abs() <= entry.Slack);
    }

    [Theory]
    [InlineData(false, BoundKind.Estimated)]
    [InlineData(true, BoundKind.Proven)]
    public void Recognised_LeavesTheBoundAsItWas(bool prove, BoundKind bound)
    {
        var volume = Solid.Parse(UnequalCylinders).Volume(Thorough with { Prove = prove });
        Assert.Equal((FormStatus.Recognised, bound), (volume.Exact?.Status, volume.Bound));
    }

    [Fact]
    public void Derivation_ThatDisagreesWithTheQuadrature_IsAFault()
    {
        var wrong = new ElementarySum([new Rational(16, 3) + new Rational(10).Pow(-12)], [], []);
        var fault = Assert.Throws<InvalidOperationException>(() => Pipeline.Measure(_ => BicylinderBy(_ => wrong), Thorough with { Digits = 3 }, default));
        Assert.Contains("quadrature", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Derivation_ThatOutlastsItsTime_LeavesTheDigits()
    {
        static ElementarySum? Endless(Job job)
        {
            job.Cancellation.WaitHandle.WaitOne();
            return null;
        }

        var volume = Pipeline.Measure(_ => BicylinderBy(Endless), new MeasureOptions { Digits = 40 }, default);
        Assert.Equal((true, BoundKind.Estimated, null), (volume.IsComplete, volume.Bound, volume.Exact));
    }

    [Fact]
    public void Command_SaysThatNoneWasFound()
    {
        var outcome = Outcome.Of("volume", "x^2 + y^2 + z^2 <= 4, (x - 1)^2 + y^2 <= 1/4", "--digits", "6");
        Assert.Equal(new Outcome(0, "volume = 2.65269   estimated\n", "note: no closed form was found; --exact searches for longer\n"), outcome);
    }

    [Fact]
    public void Command_ProvesWithoutAForm() =>
        Assert.Equal(new Outcome(0, "volume = 5.3333   proven\n", ""), Outcome.Of("volume", Bicylinder, "--digits", "5", "--prove", "--no-exact"));

    [Fact]
    public void Command_RefusesOptionsThatContradict() => Outcome.Of("volume", Bicylinder, "--exact", "--no-exact").AssertRefused(2, "contradict");

    private static Quantity BicylinderBy(Func<Job, ElementarySum?> derive)
    {
        var sweep = Sweep.Of(Solid.Parse(Bicylinder).Region, Job.Plain);
        return new Quantity(sweep, (digits, job) => VolumeIntegral.Refine(sweep, digits, job), derive);
    }
}
