using System.Numerics;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Meshing;
using Steinmetz.Publishing.Figures;
using Steinmetz.Publishing.Figures.Cuts;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Publishing.Figures.Viewing;
using Steinmetz.Work;

namespace Steinmetz.Tests.Figures;

public class FigureTests
{
    private const string Cube = "0 <= x <= 1, 0 <= y <= 1, 0 <= z <= 1";
    private const string Ball = "x^2 + y^2 + z^2 <= 1";

    private static readonly FigureOptions Bare = new() { Size = 100, HasAxes = false, Labels = VertexLabels.None };

    [Fact]
    public void Cube_HasThreeFacesNineEdgesAndThreeHiddenOnes()
    {
        var (drawing, dots) = (Draw(Cube, Bare), Draw(Cube, Bare with { Labels = VertexLabels.All }).Marks.OfType<Dot>().ToList());
        Assert.Equal(3, drawing.Marks.OfType<Fill>().Count());
        Assert.Equal((9, 3), (Lines(drawing, Palette.Edge).Count, Lines(drawing, Palette.HiddenEdge).Count));
        Assert.Equal((8, 1), (dots.Count, dots.Count(dot => dot.IsHidden)));
    }

    [Theory]
    [InlineData(Ball)]
    [InlineData("(x - 1000000)^2 + y^2 + z^2 <= 0.001^2")]
    public void Ball_IsADiscInItsOutline(string text)
    {
        var drawing = Draw(text, Bare);
        var centre = (drawing.Low + drawing.High) / 2;
        Assert.InRange(Area(drawing.Marks.OfType<Fill>().First()) / (Math.PI * 50 * 50), 0.99, 1.01);
        Assert.All(Lines(drawing, Palette.Outline).SelectMany(line => line), point => Assert.InRange(Vector2.Distance(point, centre), 49, 51));
        Assert.InRange(Lines(drawing, Palette.Outline).Sum(Length) / (Math.Tau * 50), 0.99, 1.2);
    }

    [Fact]
    public void Cylinder_ShowsHalfOfItsLowerRim()
    {
        var drawing = Draw("x^2 + y^2 <= 1, 0 <= z <= 1", Bare);
        Assert.InRange(Lines(drawing, Palette.Edge).Sum(Length) / Lines(drawing, Palette.HiddenEdge).Sum(Length), 2.9, 3.5);
    }

    [Fact]
    public void Cavity_IsDashed_AndASolidBallHasNoDashes()
    {
        Assert.InRange(Lines(Draw("1 <= x^2 + y^2 + z^2 <= 4", Bare), Palette.HiddenEdge).Sum(Length) / (Math.Tau * 25), 0.95, 1.1);
        Assert.Empty(Lines(Draw(Ball, Bare), Palette.HiddenEdge));
    }

    [Fact]
    public void Labels_AreExactAndDoNotOverlap()
    {
        var labels = Draw("x >= 0, y >= 0, z >= 0, 2*x + y/sqrt(2) + z <= 1", new FigureOptions()).Marks.OfType<Label>().ToList();
        Assert.Equal(["(0, 0, 0)", "(0, 0, 1)", @"(0, \sqrt{2}, 0)", "(1/2, 0, 0)", "x", "y", "z"], labels.Select(label => label.Text.Latex).Order(StringComparer.Ordinal));
        Assert.All(labels, one => Assert.Single(labels, other => Vector2.LessThanAll(Vector2.Abs(one.Centre - other.Centre), (one.Text.Size + other.Text.Size) / 2)));
    }

    [Fact]
    public void Labels_ThatWouldDwarfTheSolid_AppearOnlyOnRequest()
    {
        int Count(VertexLabels wish) => Draw("hull((0,0,0), (1,0,0), (0,1,0), (1001/3000, 1001/3000, 1001/1000))", Bare with { Labels = wish }).Marks.OfType<Label>().Count();
        Assert.Equal((0, 4), (Count(VertexLabels.Auto), Count(VertexLabels.All)));
    }

    [Fact]
    public void PointOfContact_IsNotAVertex() => Assert.Empty(Draw($"{Ball} or (x - 2)^2 + y^2 + z^2 <= 1", Bare with { Labels = VertexLabels.All }).Marks.OfType<Label>());

    [Fact]
    public void Line_IsBrokenOffInsideABox() => Assert.Equal(
        [[new(0, 2), new(1, 2)], [new(2, 3), new(2, 4), new(0, 4)]],
        Polylines.Outside([new(0, 2), new(2, 2), new(2, 4), new(0, 4)], new(1, 1), new(3, 3)).ToArray<Vector2[]>());

    [Fact]
    public void Label_SaysWhenItIsRounded() => Assert.Equal(@"{\approx}{1.26}", Lettering.Exact(((Algebraic)2).Root(3)).Latex);

    [Theory]
    [InlineData("Pi1", @"\Pi _{1}")]
    [InlineData("S_12", "S_{12}")]
    [InlineData("unit_cube", @"\mathrm{unit\ cube}")]
    public void Name_IsSetAsMathematics(string name, string latex) => Assert.Equal(latex, Lettering.Name(name).Latex);

    [Theory]
    [InlineData("x^2 + y^2 - z^2 <= 1, -1 <= z <= 1", 2)]
    [InlineData("-2 <= z <= x*y, -1 <= x <= 1, -1 <= y <= 1", 2)]
    [InlineData("x^2 <= y <= 1, 0 <= z <= 1", 1)]
    [InlineData("x^2 + y^2 <= z^2, 0 <= z <= 1", 1)]
    [InlineData(Ball, 0)]
    public void Rulings_LieOnTheirSurface(string text, int families)
    {
        var mesh = Mesher.Build(Solid.Parse(text).Region, 0.05, Job.Plain);
        var lines = Rulings.Of(mesh).ToList();
        Assert.Equal(families, lines.CountBy(line => line.Family).Count(family => family.Value > 10));
        Assert.All(lines, line => Assert.All(new[] { line.From, line.To, (line.From + line.To) / 2 }, point =>
            Assert.Equal(0, mesh.Surfaces[line.Surface].Evaluate([.. new[] { point.X, point.Y, point.Z }.Select(value => Flint.Ball.FromDouble(value, 64))]).ToDouble(), 1e-9)));
    }

    [Fact]
    public void Explosion_UncoversAPiece()
    {
        FigurePiece[] pieces = [new(Solid.Parse(Cube).Region, "A"), new(Solid.Parse("0 <= x <= 1, 0 <= y <= 1, 1 <= z <= 2").Region, "B")];
        int Faces(double explosion) => SolidFigure.Draw(pieces, Bare with { Explosion = explosion }, Job.Plain).Marks.OfType<Fill>().Count();
        Assert.Equal((5, 6), (Faces(0), Faces(1)));
    }

    [Fact]
    public void TiltedSlice_OfACubeIsARegularHexagon()
    {
        var options = Bare with { Slice = (2 * (Polynomial.X + Polynomial.Y + Polynomial.Z)) - 3, Labels = VertexLabels.All };
        var drawing = SliceFigure.Draw([new FigurePiece(Solid.Parse(Cube).Region)], options, Job.Plain);
        Assert.Equal(1.5 * Math.Sqrt(3) * 50 * 50, Area(drawing.Marks.OfType<Fill>().Single()), 1.0);
        Assert.Equal(6, drawing.Marks.OfType<Label>().Count(label => label.Text.Latex.Trim('(', ')').Split(", ").Order().SequenceEqual(["0", "1", "1/2"])));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Profile_OfAHollowBallIsADifferenceOfParabolas(int axis)
    {
        var mesh = Mesher.Build(Solid.Parse("1 <= x^2 + y^2 + z^2 <= 4").Region, 0.01, Job.Plain);
        Assert.All(MeshCut.Profile(mesh, axis, 20), sample =>
            Assert.Equal(Math.PI * (4 - (sample.Height * sample.Height) - Math.Max(0, 1 - (sample.Height * sample.Height))), sample.Area, 0.2));
        var loops = MeshCut.Outline(mesh, axis, 0.5);
        Assert.Equal([true, true], loops.Select(loop => loop[0] == loop[^1]));
    }

    [Fact]
    public void Profile_JumpsAtAFlatFace()
    {
        var mesh = Mesher.Build(Solid.Parse($"({Cube}) or (0 <= x <= 3, 0 <= y <= 1, -1/3 <= z <= 0)").Region, 0.01, Job.Plain);
        Assert.Equal([3, 1], MeshCut.Profile(mesh, Axis.Z, 7).Where(sample => Math.Abs(sample.Height) < 1e-6).Select(sample => Math.Round(sample.Area, 6)));
    }

    private static Drawing Draw(string text, FigureOptions options) => SolidFigure.Draw([new FigurePiece(Solid.Parse(text).Region)], options, Job.Plain);

    private static List<Vector2[]> Lines(Drawing drawing, Pen pen) => [.. drawing.Marks.OfType<Stroke>().Where(stroke => stroke.Pen == pen).SelectMany(stroke => stroke.Lines)];

    private static double Length(Vector2[] line) => line.Zip(line.Skip(1), Vector2.Distance).Sum();

    private static double Area(Fill fill) => Math.Abs(fill.Rings.Sum(ring => ring.Zip([.. ring[1..], ring[0]], (a, b) => ((double)a.X * b.Y) - ((double)a.Y * b.X)).Sum())) / 2;
}
