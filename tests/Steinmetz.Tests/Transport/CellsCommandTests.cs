using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Steinmetz.Tests.Cli;
using static Steinmetz.Tests.Transport.Surveys;

namespace Steinmetz.Tests.Transport;

public class CellsCommandTests
{
    private static readonly string Assembly = Repository.PathOf("examples/models/assembly.xml");

    private static readonly string Rod = Xml("<surface id='1' type='z-cylinder' coeffs='0 0 1'/><cell id='1' name='=A1,\"é\"' material='1' region='-1'/>");

    private static JsonElement[] Cells(Outcome outcome) => [.. JsonDocument.Parse(outcome.Output).RootElement.GetProperty("cells").EnumerateArray()];

    [Fact]
    public void UnboundedCell_IsNoError()
    {
        var outcome = Outcome.WithInput(Rod, "cells", "-", "--json");
        var cell = Assert.Single(Cells(outcome));
        Assert.Equal((0, 1, null, "unbounded"), (outcome.Code, cell.GetProperty("id").GetInt32(), cell.GetProperty("volume").GetString(), cell.GetProperty("status").GetString()));
    }

    [Fact]
    public void Box_ClipsATwoDimensionalModel_AndCsvKeepsNamesAsText() => Assert.Contains(
        "\ncell,1,6.283185307,2e-10,ok,1,,,\"'=A1,\"\"é\"\"\"\n",
        Outcome.WithInput([.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Rod)], "cells", "--box", "-inf,-inf,-1,inf,inf,1", "-", "--csv").Output,
        StringComparison.Ordinal);

    [Fact]
    public void Result_IsTheSameOnAnyThreads() =>
        Assert.Equal(Outcome.Of("cells", Assembly, "--json", "--instances", "--threads", "1"), Outcome.Of("cells", Assembly, "--json", "--instances", "--threads", "4"));

    [Fact]
    public void CellOutOfTime_DoesNotLoseTheOthers()
    {
        var deck = Deck("1 0 -1;2 0 -2 -3", "1 rpp 10 11 0 2 0 3;2 tz 0 0 0 3 1 1;3 tx 0 .1 .2 3 1 1");
        var outcome = Outcome.WithInput(deck, "cells", "-", "--json", "--time-limit", "1e-9", "--digits", "300");
        Assert.Equal(4, outcome.Code);
        Assert.Equal(["ok", "failed"], Cells(outcome).Select(cell => cell.GetProperty("status").GetString()));
        Assert.Contains("cell 2: out of time", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Materials_AreCopiedWithVolumesThatFillTheCan()
    {
        var copy = XDocument.Parse(Outcome.Of("cells", Assembly, "--materials", Repository.PathOf("examples/models/materials.xml")).Output);
        Assert.Equal(Math.PI * 1.8 * 1.8 * 10, copy.Descendants("material").Sum(material => Number(material.Attribute("volume")!.Value)), 1e-7);
        Assert.Equal(6, copy.Descendants("nuclide").Count());
    }

    [Fact]
    public void Output_IsNeverWrittenOverTheMaterials()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, "<materials/>");
        Outcome.Of("cells", Assembly, "--materials", path, "-o", path).AssertRefused(2, "is the input");
        Assert.Equal("", Outcome.Of("cells", Assembly, "--vol-card", "-o", path).Output);
        Assert.StartsWith("VOL   30.26", File.ReadAllText(path), StringComparison.Ordinal);
        File.Delete(path);
    }

    [Fact]
    public void VolCard_ContinuesWithinEightyColumns()
    {
        var cells = Enumerable.Range(1, 30).Select(id => FormattableString.Invariant($"{id} 0 -1 trcl=({id} 0 0)"));
        var lines = Outcome.WithInput(Deck(string.Join(';', cells), "1 rpp 0 1 0 1 0 1"), "cells", "-", "--vol-card").Output.TrimEnd().Split('\n');
        Assert.All(lines[1..], line => Assert.Matches("^ {5}.{1,75}$", line));
        Assert.Equal(Enumerable.Repeat("1.000000000", 30).Prepend("VOL"), string.Concat(lines).Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void Cell_IsASolidForOtherCommands()
    {
        // Four whole pins, and four lenses where the can cuts a pin whose centre is 1.26√2 from its own.
        var (r, big, d) = (0.4, 1.8, 1.26 * Math.Sqrt(2));
        double Segment(double own, double other) => Math.Acos(((d * d) + (own * own) - (other * other)) / (2 * d * own)) is var a ? own * own * (a - (Math.Sin(2 * a) / 2)) : 0;

        var fuel = 40 * ((Math.PI * r * r) + Segment(r, big) + Segment(big, r));
        var answer = JsonDocument.Parse(Outcome.Of("volume", Assembly, "--cell", "1", "--no-exact", "--json").Output);
        Assert.Equal(fuel, Number(answer.RootElement.GetProperty("volume").GetString()!), 1e-11);
        Of(File.ReadAllText(Assembly)).Cell(1).Is(fuel);
    }

    [Theory]
    [InlineData("volume - --cell 9", "no cell 9")]
    [InlineData("volume - --cell one", "--cell takes")]
    [InlineData("cells - --box 0,0,0,1,1", "--box takes")]
    [InlineData("cells - --box 0,1,0,1,0,1", "--box takes")]
    [InlineData("cells - --csv --json", "choose one")]
    [InlineData("cells - --vol-card --overlaps", "no place")]
    [InlineData("cells missing.xml", "no such file")]
    public void Misuse_IsRefused(string arguments, string says) => Outcome.WithInput(Rod, arguments.Split(' ')).AssertRefused(2, says);
}
