using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace Steinmetz.Tests.Cli;

/// <summary>Problems as people pose them, against values from the textbooks.</summary>
public class ProblemTests
{
    private const double Pi = Math.PI, Log2 = 0.6931471805599453;

    [Theory]
    [InlineData(@"I := \int_0^1 \int_y^1 \int_{1-x+y}^{\sqrt{1+y^2-x^2}} 1 \,dz\,dx\,dy.", (Log2 / 3) - (1.0 / 6))]
    [InlineData(@"\int_0^1 \int_y^1 \sqrt{1 + y^2 - x^2} - (1 - x + y) \,dx\,dy", (Log2 / 3) - (1.0 / 6))]
    [InlineData(@"6\int_0^1 dx \int_0^{1-x} dz \int_0^{1-x-z} dy", 1)]
    [InlineData(@"\int_0^1 \Biggl\{ \int_0^y \int_0^1 + \int_y^1 \int_0^2 \Biggr\} 1 \,dz\,dx\,dy", 1.5)]
    [InlineData(@"\int_0^{2\pi} \int_0^2 (4r - r^3) drd\theta", 8 * Pi)]
    [InlineData(@"\int_0^{\pi} \int_0^{\pi/3} \int_0^1 r^2 \sin\theta \,dr\,d\theta\,d\varphi", Pi / 6)]
    [InlineData("Integrate[1, {x, 0, 1}, {y, 0, x}, {z, 0, 2 y}]", 1.0 / 3)]
    [InlineData("integrate(1, (z, 0, 2*y), (y, 0, x), (x, 0, 1))", 1.0 / 3)]
    [InlineData("z = x^2 + y^2, z = 18 - x^2 - y^2", 81 * Pi)]
    [InlineData(@"Find the volume of the solid bounded by the cone $z = \sqrt{x^2+y^2}$ and the plane $z = 1$.", Pi / 3)]
    [InlineData("x^2 + y^2 + z^2 = 1 in the first octant", Pi / 6)]
    [InlineData("x = ±1, y = ±2, z = 0, z = 1", 8)]
    [InlineData("y = sqrt(x), y = 0, x = 4, 0 <= z <= 1", 16.0 / 3)]
    [InlineData("xy = 1, y = x, x = 2, z = 0, z = 1", 1.5 - Log2)]
    [InlineData("x^2 + y^2 <= 1, 0 <= z <= pi", Pi * Pi)]
    [InlineData("x^2 + y^2 <= 1, -1 <= z <= e + x", Pi * (1 + Math.E))]
    [InlineData("x^2 + y^2 <= 1, 0 <= z <= (pi - 3.14159265358979323846264338327950288)*1e36", Pi * 4.197169399375106)]
    [InlineData("rho <= 1, phi <= acos(1/3)", 4 * Pi / 9)]
    public void Volume_IsTheKnownOne(string text, double volume)
    {
        var json = Json("volume", text, "--no-exact");
        Assert.Equal(1, double.Parse(json.GetProperty("volume").GetString()!, CultureInfo.InvariantCulture) / volume, 1e-14);
    }

    [Theory]
    [InlineData("volume", "x^2 + y^2 <= r^2, x^2 + z^2 <= r^2, r > 0", "16*r**3/3")]
    [InlineData("volume", "x/a + y/b + z/c = 1, x = y = z = 0", "a*b*c/6")]
    [InlineData("volume", "0 <= z <= h(1 - r/R)", "pi*h*R**2/3")]
    [InlineData("volume", "x^2 + y^2 <= az, z <= h", "pi*a*h**2/2")]
    [InlineData("area", "x^2/a^2 + y^2/b^2 <= 1", "pi*a*b")]
    [InlineData("area", @"2\int_0^a \int_0^x dy\,dx", "a**2")]
    [InlineData("area", "ρ <= 2a cos φ", "pi*a**2")]
    [InlineData("area", "{(r, φ) : r <= a, 0 <= φ <= π/2}", "pi*a**2/4")]
    public void Sizes_GiveAFormula(string command, string text, string formula) =>
        Assert.Equal(formula, Json(command, text, "--exact").GetProperty("exact").GetProperty("sympy").GetString());

    [Theory]
    [InlineData(2, "--set R=1", "volume", "(sqrt(x^2 + y^2) - R)^2 + z^2 <= r^2")]
    [InlineData(2, "--set a=1", "measure", "x^2 + y^2 + z^2 <= a^2")]
    [InlineData(2, "--vars", "volume", "u^2 + v^2 + w^2 <= a^2")]
    [InlineData(2, "not in the input", "volume", "x^2 + y^2 + z^2 <= 1", "--set", "k=1")]
    [InlineData(2, "one constant", "volume", "x^2 + y^2 + z^2 <= k", "--set", "k=x")]
    [InlineData(2, "too many steps", "volume", "x^2 + y^2 + z^2 <= k", "--sweep", "k=0:1:1e-9")]
    [InlineData(2, "not supported as a coefficient", "check", "claim volume(x^2 + y^2 + z^2 <= pi) > 1")]
    [InlineData(3, "enclose 2 solids", "volume", "x^2 + y^2 + z^2 = 9, z = 1")]
    [InlineData(3, "enclose nothing", "volume", "z = sqrt(1 - x^2 - y^2), z = 2")]
    [InlineData(3, "'area'", "volume", "x^2 + y^2 <= 1")]
    public void Problem_WithNoOneAnswer_IsRefused(int code, string says, params string[] arguments) => Outcome.Of(arguments).AssertRefused(code, says);

    [Theory]
    [InlineData("0 <= x, y <= 1, x^2 + y^2 + z^2 <= 4", "separates two inequalities")]
    [InlineData("ρ <= 1, 0 <= θ <= π, z >= 0", "--vars rho,theta,z")]
    [InlineData("r <= 1, 0 <= φ <= π/2, z <= 1", "--vars r,phi,z")]
    public void Text_ThatBooksReadOtherwise_GetsANote(string text, string note)
    {
        var outcome = Outcome.Of("volume", text, "--no-exact");
        Assert.Equal(0, outcome.Code);
        Assert.Contains(note, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void RoundedCoefficient_ReachesTheDigits_ButIsNeverProven()
    {
        // π + π²
        var json = Json("volume", "x^2 + y^2 <= 1, -1 <= z <= pi + x", "--digits", "40", "--prove", "--exact");
        Assert.StartsWith("13.0111970546791518572971343831556540195", json.GetProperty("volume").GetString(), StringComparison.Ordinal);
        Assert.Equal(("estimated", JsonValueKind.Null), (json.GetProperty("bound").GetString(), json.GetProperty("exact").ValueKind));
    }

    [Fact]
    public void OtherCommands_ReadTheSameWay()
    {
        string[] box = ["u = 0, u = k, v, w ∈ [0, 1]", "--vars", "u,v,w", "--set", "k=pi", "--digits", "6"];
        var measured = Json(["measure", .. box]);
        Assert.Equal("1.57080", measured.GetProperty("centroid")[0].GetString());
        Assert.Equal("estimated", measured.GetProperty("details").GetProperty("volume").GetProperty("bound").GetString());
        Assert.Equal("let k = pi, 0 <= y <= 1, 0 <= z <= 1, x >= 0, x <= k", measured.GetProperty("reading").GetProperty("inequalities").GetString());
        Assert.Equal("4.93480", Json(["integrate", .. box, "--of", "2xy"]).GetProperty("integral").GetString());
        Assert.Equal("3.14159", Json(["slice", .. box, "--at", "z=1/2"]).GetProperty("area").GetString());
        Assert.Equal("claim area(abs(x) + 2*abs(y) <= 2) = 4", Json("check", "claim area(|x| + 2|y| <= 2) = 4").GetProperty("reading").GetProperty("inequalities").GetString());
    }

    [Fact]
    public void Sweep_WritesATableAndAPlot()
    {
        var plot = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + ".svg");
        var outcome = Outcome.Of("volume", "0 <= kx <= 1, 0 <= y <= 1, 0 <= z <= 1", "--sweep", "k=0:1:0.5", "--digits", "3", "--plot", plot);
        var marks = XDocument.Load(plot).Descendants().Count(element => element.Name.LocalName == "circle");
        File.Delete(plot);
        var rows = outcome.Output.Split('\n').Select(row => row.Split(',')).Where(cells => cells.Length == 5).Select(cells => $"{cells[0]} {cells[1]} {cells[4]}");
        Assert.Equal(["k volume status", "0.0  unbounded", "0.5 2.00 ok", "1.0 1.00 ok"], rows);
        Assert.Equal((0, 2), (outcome.Code, marks));
    }

    [Fact]
    public void File_InWindows1252_IsReadWithItsSquaresAndDashes()
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes("x²\u00A0+ y² <= 1\r\n\r\n\t–1 <= z <= 2×½\r\n");
        Assert.Contains("= 6.28318530717959", Outcome.WithInput(bytes, "volume", "-", "--no-exact").Output, StringComparison.Ordinal);
    }

    private static JsonElement Json(params string[] arguments)
    {
        var outcome = Outcome.Of([.. arguments, "--json"]);
        Assert.True(outcome.Code == 0, outcome.Error);
        return JsonSerializer.Deserialize<JsonElement>(outcome.Output);
    }
}
