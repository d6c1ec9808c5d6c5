using System.Xml.Linq;
using SkiaSharp;
using Steinmetz.Tests.Cli;

namespace Steinmetz.Tests.Figures;

public sealed class FigureCommandTests : IDisposable
{
    private const string Hoof = "x^2 + y^2 <= 1, 0 <= z <= x";
    private const string Two = "solid A = hull((0,0,0), (1,0,0), (0,1,0), (0,0,1))\nsolid B = scale(A, -1)";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Svg_HoldsOnlyPathsAndText_AndIsTheSameOnAnyThreadCount()
    {
        var svg = File.ReadAllText(Draw("a.svg", Hoof, "--rulings", "--slice", "z=1/2", "--threads", "1"));
        var elements = XElement.Parse(svg).Elements().ToList();
        Assert.Equal(["circle", "path", "rect", "text"], elements.Select(element => element.Name.LocalName).Distinct().Order());
        Assert.Contains("(0, −1, 0)", elements.Select(element => element.Value));
        Assert.InRange(svg.Length, 1000, 100_000);
        Assert.Equal(svg, File.ReadAllText(Draw("b.svg", Hoof, "--rulings", "--slice", "z=1/2", "--threads", "3")));
    }

    [Fact]
    public void Png_HasItsSizeItsColourAndItsLetters()
    {
        SKBitmap Square(string labels) => SKBitmap.Decode(Draw("a.PNG", "0 <= x <= 1, 0 <= y <= 1", "--flat", "--size", "1in", "--no-axes", "--labels", labels));
        static int Dark(SKBitmap bitmap) => bitmap.Pixels.Count(pixel => pixel.Blue < 128);
        using SKBitmap bare = Square("none"), labelled = Square("all");
        var middle = bare.GetPixel(bare.Width / 2, bare.Height / 2);
        Assert.InRange(bare.Width, 300, 340);
        Assert.Equal((SKColors.White, true), (bare.GetPixel(0, 0), middle.Blue > middle.Red + 30));
        Assert.InRange(Dark(labelled) - Dark(bare), 1000, 5000);
    }

    [Theory]
    [InlineData("a.tikz", false)]
    [InlineData("a.tex", true)]
    public void Tikz_IsAsciiWithBalancedGroups(string name, bool isDocument)
    {
        var tikz = File.ReadAllText(Draw(name, Two, "--pieces", "A", "--wire", "B"));
        Assert.True(tikz.All(char.IsAscii));
        Assert.Equal(tikz.Count('{'), tikz.Count('}'));
        Assert.Contains("{$A$}", tikz, StringComparison.Ordinal);
        Assert.Equal(isDocument, tikz.Contains(@"\documentclass", StringComparison.Ordinal));
    }

    [Fact]
    public void Graph_NamesItsAxes() =>
        Assert.Equal(["y", "A(y)"], XElement.Load(Draw("a.svg", Hoof, "--graph", "y")).Elements().Select(element => element.Value).Where(text => text.Any(char.IsLetter)));

    [Theory]
    [InlineData(2, "empty or flat", "x^2 + y^2 + z^2 <= 0")]
    [InlineData(3, "unbounded", "x^2 + y^2 <= 1")]
    [InlineData(3, "unbounded", "x^2 + y^2 <= 1", "--slice", "x=0", "--flat")]
    [InlineData(2, "has no area", Hoof, "--slice", "z=5")]
    [InlineData(2, "has no area", Hoof, "--slice", "z=5", "--flat")]
    [InlineData(2, "--slice: ", Hoof, "--slice", "z^2=1")]
    [InlineData(2, "--flat needs a plane", Hoof, "--flat")]
    [InlineData(2, "--view takes", Hoof, "--view", "10,NaN")]
    [InlineData(2, "--size takes", Hoof, "--size", "500")]
    [InlineData(2, "--labels takes", Hoof, "--labels", "some")]
    [InlineData(2, "--graph takes", Hoof, "--graph", "w")]
    [InlineData(2, "--graph cannot be combined with --rulings", Hoof, "--graph", "z", "--rulings")]
    [InlineData(2, "--explode needs", Hoof, "--explode", "1")]
    [InlineData(2, "no solid named 'C'", Two, "--pieces", "A,C")]
    [InlineData(2, "different names", Two, "--pieces", "A,A")]
    public void Refusal_WritesNothing(int code, string says, params string[] arguments)
    {
        Outcome.Of(["figure", .. arguments, "-o", Path.Combine(folder.FullName, "a.svg")]).AssertRefused(code, says);
        Assert.Empty(folder.GetFiles());
    }

    [Fact]
    public void OtherExtension_IsRefused() => Outcome.Of("figure", Hoof, "-o", "a.jpg").AssertRefused(2, ".png, .svg, .tikz, .tex");

    [Fact]
    public void Markdown_ShowsFiguresThatLieBesideIt()
    {
        var path = Path.Combine(folder.FullName, "a (1).md");
        Assert.Equal(new Outcome(0, "", ""), Outcome.Of("explain", Two, "--solid", "A", "-o", path));
        Assert.Contains("![The solid](a%20%281%29-solid.svg)", File.ReadAllText(path), StringComparison.Ordinal);
        Assert.Equal(["a (1)-slices.svg", "a (1)-solid.svg", "a (1).md"], folder.GetFiles().Select(file => file.Name).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("latex", @"\begin{tikzpicture}")]
    [InlineData("markdown", "](data:image/svg+xml;base64,")]
    public void Handout_HoldsItsFigures_UnlessToldNotTo(string format, string figure)
    {
        int Count(params string[] options) => Outcome.Of(["explain", Two, "--solid", "A", "--format", format, .. options]).Output.Split(figure).Length - 1;
        Assert.Equal((2, 0), (Count(), Count("--no-figures")));
    }

    private string Draw(string name, params string[] arguments)
    {
        var path = Path.Combine(folder.FullName, name);
        var outcome = Outcome.Of(["figure", .. arguments, "-o", path]);
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        return path;
    }
}
