using System.Text.Json;

namespace Steinmetz.Tests.Cli;

public class MeasuringCommandsTests
{
    private const string Cube = "abs(x) <= 1, abs(y) <= 1, abs(z) <= 1";

    [Theory]
    [InlineData("area", "pi", "area", "x^2 + y^2 <= 1")]
    [InlineData("area", "3*sqrt(3)", "slice", Cube, "--at", "x + y + z = 0")]
    [InlineData("volume", "6", "volume", @"x \in [0, 1], y \in [0, 2], z \in [0, 3]")]
    [InlineData("area", "4", "slice", Cube, "--at", "z=1")]
    [InlineData("area", "0", "slice", Cube, "--at", "z=2")]
    [InlineData("area", "pi", "slice", "x^2 + y^2 <= 1", "--at", "z=7")]
    [InlineData("integral", "-8/3", "integrate", Cube, "--of", "x - z^2")]
    [InlineData("integral", "0", "integrate", Cube, "--of", "0")]
    public void Command_GivesTheExactValueUnderItsField(string field, string expected, params string[] arguments)
    {
        var outcome = Outcome.Of([.. arguments, "--json", "--exact"]);
        var json = JsonDocument.Parse(outcome.Output).RootElement;

        Assert.Equal((0, expected), (outcome.Code, json.GetProperty("exact").GetProperty("sympy").GetString()));
        Assert.Equal(JsonValueKind.String, json.GetProperty(field).ValueKind);
    }

    [Theory]
    [InlineData(2, "depends on z", "area", Cube)]
    [InlineData(3, "unbounded", "area", "y >= x^2")]
    [InlineData(2, "--at", "slice", Cube, "--at", "z^2 = 1")]
    [InlineData(2, "--at", "slice", Cube)]
    [InlineData(3, "unbounded", "slice", "x^2 + y^2 <= 1", "--at", "x=0")]
    [InlineData(2, "--of", "integrate", Cube, "--of", "abs(x)")]
    [InlineData(2, "--of", "integrate", Cube, "--of", "x +")]
    [InlineData(3, "unbounded", "measure", "z >= 0")]
    public void BadInput_IsRefusedByName(int code, string says, params string[] arguments) => Outcome.Of(arguments).AssertRefused(code, says);

    [Fact]
    public void Measure_WritesTheContractsShapes()
    {
        var json = JsonDocument.Parse(Outcome.Of("measure", "0 <= x <= 1, 0 <= y <= 2, 0 <= z <= 3", "--digits", "3", "--json", "--no-exact").Output).RootElement;
        string Field(string name) => json.GetProperty(name).GetRawText().Replace("\"", "", StringComparison.Ordinal);

        Assert.Equal(("6.00", "22.0", "[0.500,1.00,1.50]"), (Field("volume"), Field("surfaceArea"), Field("centroid")));
        Assert.Equal("[[6.50,0,0],[0,5.00,0],[0,0,2.50]]", Field("inertia"));
        Assert.Equal("[[0,0,0],[1.00,2.00,3.00]]", Field("box"));
    }
}
