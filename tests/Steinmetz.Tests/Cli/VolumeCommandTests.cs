using System.Text.Json;
using Steinmetz.Cli.Shell;

namespace Steinmetz.Tests.Cli;

public class VolumeCommandTests
{
    private const string Ball = "x^2 + y^2 + z^2 <= 1";

    [Fact]
    public void Input_IsTextOrStandardInputOrAFile()
    {
        var expected = new Outcome(0, "volume = 5.3333   estimated\n", "");
        Assert.Equal(expected, Outcome.Of("volume", "-1 <= -x^2 - y^2, y^2 + z^2 <= 1", "--digits", "5", "--no-exact"));
        Assert.Equal(expected, Outcome.WithInput("x^2 + y^2 <= 1\ny^2 + z^2 <= 1", "volume", "--digits=5", "-", "--no-exact"));
        Assert.Equal(expected, Outcome.Of("volume", Repository.PathOf("examples/bicylinder.solid"), "--digits", "5", "--threads", "1", "--time-limit", "1e99", "--no-exact"));
    }

    [Fact]
    public void Json_OfAFlatSolid_IsExactlyZero()
    {
        using var json = JsonDocument.Parse(Outcome.Of("volume", $"{Ball}, 0 <= z <= 0", "--json").Output);
        Assert.Equal(("0", "0"), (json.RootElement.GetProperty("volume").GetString(), json.RootElement.GetProperty("radius").GetString()));
    }

    [Fact]
    public void UnboundedSolid_Exits3() => Outcome.Of("volume", "z >= 0", "--json").AssertRefused(3, "unbounded");

    [Fact]
    public void TimeLimit_CoversParsing() =>
        Outcome.Of("volume", "(x + y + z + 1)^90 <= 1", "--time-limit", "1e-6").AssertRefused(4, "reached 0 of 15 digits");

    [Theory]
    [InlineData(true, false, "volume = 5.545 +/- 4e-4   estimated\n")]
    [InlineData(true, true, """{"volume":"5.545","radius":"4e-4","bound":"estimated","exact":null,"digits":4,"complete":false}""" + "\n")]
    [InlineData(false, true, """{"volume":null,"radius":null,"bound":"estimated","exact":null,"digits":0,"complete":false}""" + "\n")]
    public void OutOfTime_PrintsWhatWasReachedAndExits4(bool estimated, bool json, string output)
    {
        var reached = estimated ? new Measurement("5.545", "4e-4", 4, false, BoundKind.Estimated) : null;
        var outcome = Outcome.Capture(terminal => MeasurementOutput.Write(terminal, "volume", reached, new MeasureOptions(), json));
        Assert.Equal((4, output), (outcome.Code, outcome.Output));
        Assert.Contains("--time-limit", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("revnge.solid: no such file", "volume", "revnge.solid")]
    [InlineData("no such file", "volume", "exmples/revenge")]
    [InlineData("no such file", "volume", "my k=1.solid")]
    [InlineData("is a folder", "volume", ".")]
    [InlineData("no inequality", "volume", "")]
    [InlineData("expected an inequality", "volume", "x^2 + y^2")]
    [InlineData("line 1, column 5", "volume", "x <=")]
    [InlineData("--digits takes", "volume", Ball, "--digits", "1000000000")]
    [InlineData("--digits takes", "volume", Ball, "--digits", "0")]
    [InlineData("--digits takes", "volume", Ball, "--digits", "many")]
    [InlineData("--digits", "volume", Ball, "--digits")]
    [InlineData("--threads takes", "volume", Ball, "--threads", "-1")]
    [InlineData("--time-limit takes", "volume", Ball, "--time-limit", "NaN")]
    [InlineData("--time-limit takes", "volume", Ball, "--time-limit", "1,5")]
    [InlineData("unknown option '--digit'", "volume", "--digit", "5", Ball)]
    [InlineData("unknown option '--jsn'", "volume", Ball, "--jsn")]
    [InlineData("unknown option '--jsn'", "volume", "--jsn")]
    [InlineData("in quotes", "volume", "x", "<=", "1")]
    [InlineData("unknown command 'volum'", "volum", Ball)]
    [InlineData("steinmetz volume --help", "volume")]
    public void Misuse_Exits2(string says, params string[] arguments) => Outcome.Of(arguments).AssertRefused(2, says);

    [Fact]
    public void SyntaxError_InAFile_NamesTheFile()
    {
        var path = Repository.PathOf("global.json");
        Outcome.Of("volume", path).AssertRefused(2, $"{path}: line ");
    }

    [Theory]
    [InlineData]
    [InlineData("--help")]
    [InlineData("volume", "-h")]
    public void Help_ShowsUsageAndExamples(params string[] arguments)
    {
        var outcome = Outcome.Of(arguments);
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Matches(@"(?s)Usage:\s+steinmetz .*Examples:\s+steinmetz volume", outcome.Output);
    }

    [Fact]
    public void Version_NamesFlint() => Assert.Matches(@"^steinmetz \d+\.\d+\.\d+ \(FLINT \d+\.\d+", Outcome.Of("--version").Output);

    [Fact]
    public void FaultOfOurs_Exits70() =>
        Outcome.Capture(terminal => Failures.Report(new AggregateException(new InvalidOperationException("broken")), terminal))
            .AssertRefused(70, "not in your input: broken");
}
