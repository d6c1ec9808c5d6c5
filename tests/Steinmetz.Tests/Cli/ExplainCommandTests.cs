using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Steinmetz.Tests.Cli;

public sealed class ExplainCommandTests : IDisposable
{
    private const string Hoof = "x^2 + y^2 <= 1, 0 <= z <= 2*x";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Json_HasTheAnatomyAndTheIntegrals()
    {
        var outcome = Outcome.Of("explain", Repository.PathOf("examples/revenge.solid"), "--json");
        var json = JsonNode.Parse(outcome.Output)!;
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Equal((48, "Oh"), ((int)json["symmetry"]!["order"]!, (string)json["symmetry"]!["name"]!));
        Assert.Equal([14, 24, 12], new[] { "vertices", "edges", "faces" }.Select(name => json[name]!.AsArray().Count));
        Assert.Equal("5.54517744447956", (string)json["volume"]!);
        Assert.StartsWith("Integral(1, (x, y, sqrt(1 + z**2 - y**2)), (y, z, ", (string)json["integrals"]![0]!["pieces"]![0]!["sympy"]!, StringComparison.Ordinal);
        Assert.Equal(
            ["problem", "surfaces", "symmetry", "boundary", "integrals", "slices", "integration", "result"],
            json["document"]!["sections"]!.AsArray().Select(section => (string)section!["id"]!));
    }

    [Fact]
    public void Json_HasNoOrderForAnInfiniteGroup()
    {
        var symmetry = JsonNode.Parse(Outcome.Of("explain", "x^2 + y^2 <= z <= 1", "--format", "json").Output)!["symmetry"]!.AsObject();
        Assert.Equal((true, null, "Cinfv"), (symmetry.ContainsKey("order"), symmetry["order"], (string)symmetry["name"]!));
    }

    [Theory]
    [InlineData("a.txt", "The volume of a solid")]
    [InlineData("a.md", "# The volume of a solid")]
    [InlineData("a.tex", @"\documentclass")]
    [InlineData("a.json", "{\"volume\":\"1.33333333333333\"")]
    public void Output_TakesItsFormatFromTheExtension(string name, string start)
    {
        var path = Path.Combine(folder.FullName, name);
        Assert.Equal(new Outcome(0, "", ""), Outcome.Of("explain", Hoof, "-o", path));
        Assert.StartsWith(start, File.ReadAllText(path), StringComparison.Ordinal);
    }

    [Fact]
    public void Latex_IsAsciiWithBalancedGroups_AndHoldsNoneOfTheUsersText()
    {
        var latex = Outcome.Of("explain", Hoof + @" # \end{document} é", "--format", "latex").Output;
        Assert.True(latex.All(char.IsAscii));
        Assert.Equal(latex.Count('{'), latex.Count('}'));
        Assert.Equal(Regex.Count(latex, @"\\left\W"), Regex.Count(latex, @"\\right\W"));
        Assert.Equal(1, Regex.Count(latex, @"\\end\{document\}"));
    }

    [Fact]
    public void EmptySolid_HasOnlyAResult()
    {
        var outcome = Outcome.Of("explain", "x^2 + y^2 + z^2 <= 1, z >= 1");
        Assert.Equal(0, outcome.Code);
        Assert.EndsWith("nothing to integrate:\n\n    V = 0\n", outcome.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--order takes x, y and z once each", "--order", "dxdxdy")]
    [InlineData("--format takes text, markdown, latex or json", "--format", "pdf")]
    [InlineData("contradict", "--format", "latex", "--json")]
    [InlineData("the extension names no format", "-o", "a.pdf")]
    public void BadOption_IsRefused(string says, params string[] options) => Outcome.Of(["explain", Hoof, .. options]).AssertRefused(2, says);

    [Fact]
    public void UnboundedSolid_IsRefused() => Outcome.Of("explain", "x^2 + y^2 <= 1").AssertRefused(3, "unbounded");
}
