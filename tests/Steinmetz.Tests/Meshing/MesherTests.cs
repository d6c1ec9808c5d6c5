using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Tests.Engine;
using Steinmetz.Work;

namespace Steinmetz.Tests.Meshing;

public sealed class MesherTests
{
    private const double Coarse = 0.02;
    private const string Revenge = "x^2 + y^2 - z^2 <= 1, y^2 + z^2 - x^2 <= 1, z^2 + x^2 - y^2 <= 1";
    private const string Cube = "abs(x) <= 1 and abs(y) <= 1 and abs(z) <= 1";
    private const string Slab = "(abs(x) <= 2 and abs(y) <= 2 and -1 <= z <= 0)";

    /// <summary>All but the one that is too thin and the one whose algebra is slow.</summary>
    public static TheoryData<string> Catalogued => [.. Catalogue.All.Select(entry => entry.Name).Except(["thin-shell", "steinmetz-10"])];

    [Theory]
    [MemberData(nameof(Catalogued))]
    public void Build_MatchesTheCatalogue(string name)
    {
        var entry = Catalogue.Get(name);
        var mesh = Mesher.Build(entry.Region, Coarse, Job.Plain);
        if (entry.Value.IsZero)
        {
            Assert.Empty(mesh.Triangles);
            return;
        }

        MeshAssert.Sound(mesh);
        Assert.InRange(mesh.Volume() / entry.Value.ToDouble(), 1 - Coarse, 1 + Coarse);
    }

    [Fact]
    public void Build_IsSoundForRandomSolids() => RandomSolids.ForEach(RandomSolids.Solid, 5, text =>
    {
        if (Build(text) is { Triangles.Count: > 0 } mesh)
        {
            MeshAssert.Sound(mesh);
        }
    });

    [Fact]
    public void Build_GivesTheRevengeSolidItsExactVerticesAndStraightEdges()
    {
        var mesh = Build(Revenge, Mesher.DefaultTolerance);

        double[] signs = [-1, 1];
        var cube = from x in signs from y in signs from z in signs select new Point(x, y, z);
        var octahedron = signs.SelectMany(s => new Point[] { new(s, 0, 0), new(0, s, 0), new(0, 0, s) });
        Assert.Equal(cube.Concat(octahedron).ToHashSet(), mesh.Vertices.Select(index => mesh.Positions[index]).ToHashSet());
        Assert.Equal(24, mesh.Edges.Count);
        Assert.All(mesh.Edges, edge =>
            Assert.Equal(Math.Sqrt(2), edge.Path.Zip(edge.Path.Skip(1), (from, to) => mesh.Positions[from].DistanceTo(mesh.Positions[to])).Sum(), 12));
        Assert.InRange(mesh.Triangles.Count, 1000, 19_999);
        Assert.InRange(mesh.Volume() / (8 * Math.Log(2)), 0.999, 1.001);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.003)]
    public void Build_PutsVerticesAndNormalsOnTheTrueSurface(double tolerance)
    {
        var mesh = Build("(x - 5)^2 + y^2 + z^2 <= 4", tolerance);

        Assert.InRange(mesh.Volume() / (32 * Math.PI / 3), 1 - tolerance, 1);
        Assert.All(mesh.Triangles, triangle => Assert.InRange((mesh.Positions[triangle.A] - new Point(5, 0, 0)).DistanceTo(2 * triangle.NormalA), 0, 1e-12));
    }

    // The Euler characteristic is 2 for each separate skin, less 2 for each handle; where the solid touches itself, skins part.
    [Theory]
    [InlineData(Cube, 8, 12, 2)]
    [InlineData("x^2 + y^2 <= 1, y^2 + z^2 <= 1, z^2 + x^2 <= 1", 14, 24, 2)]
    [InlineData("(x^2 + y^2 + z^2 + 3)^2 <= 16*(x^2 + y^2)", 0, 0, 0)]
    [InlineData("x^20 + y^20 + z^20 <= 1", 0, 0, 2)]
    [InlineData(Cube + " and x^2 + y^2 + z^2 >= 1/4", 8, 12, 4)]
    [InlineData(Cube + " and x^2 + y^2 >= 1/1000000", 8, 14, 0)]
    [InlineData("x^2 + y^2 <= z^2, abs(z) <= 1", 1, 2, 4)]
    [InlineData("x^2 + y^2 <= z^2/400, 0 <= z <= 1", 1, 1, 2)]
    [InlineData("x^2 + y^2 + z^2 <= 1, (x - 0.1)^2 + y^2 + z^2 >= 0.81", 1, 0, 4)]
    [InlineData("x^2 + y^2 + z^2 <= 1 or (x - 2)^2 + y^2 + z^2 <= 1", 1, 0, 4)]
    [InlineData("x^2 + y^2 + (z - 1)^2 <= 1 or " + Slab, 9, 12, 4)]
    [InlineData("(x^2 + (z - 1)^2 <= 1 and abs(y) <= 1) or " + Slab, 10, 15, 4)]
    [InlineData("abs(x - 1/7) + abs(y) + abs(z - 1) <= 1 or " + Slab, 14, 24, 4)]
    [InlineData(Cube + " and x*y >= 0", 14, 23, 4)]
    [InlineData(Cube + " and (x*y >= 0 or abs(z) >= 1/2)", 22, 35, 0)]
    [InlineData("(x^2 + 9/4*y^2 + z^2 - 1)^3 <= x^2*z^3 + 9/80*y^2*z^3", 2, 0, 2)]
    public void Build_KeepsTheSolidsTopology(string text, int vertices, int edges, int characteristic)
    {
        var mesh = Build(text);

        MeshAssert.Sound(mesh);
        Assert.Equal((vertices, edges, characteristic), (mesh.Vertices.Count, mesh.Edges.Count, mesh.Positions.Count - (mesh.Triangles.Count / 2)));
    }

    [Fact]
    public void Build_GivesFlatFacesNoNeedlessTriangles() => Assert.Equal(12, Build(Cube).Triangles.Count);

    [Fact]
    public void Build_IsTheSameOnAnyThreadCount()
    {
        var region = Solid.Parse(Cube + " and x^2 + y^2 + z^2 >= 5/2").Region;
        var (one, many) = (Mesher.Build(region, Coarse, Job.Plain), Mesher.Build(region, Coarse, new Job(4, null, CancellationToken.None)));

        Assert.Equal(one.Positions, many.Positions);
        Assert.Equal(one.Triangles, many.Triangles);
    }

    [Fact]
    public void Build_CanBeCancelledWhileItRefines()
    {
        using var source = new CancellationTokenSource();
        void Watch(string stage, double fraction)
        {
            if (stage == "Meshing")
            {
                source.Cancel();
            }
        }

        Assert.Throws<OperationCanceledException>(() => Mesher.Build(Solid.Parse(Revenge).Region, 1e-4, new Job(1, Watch, source.Token)));
    }

    [Fact]
    public void Build_RefusesAShellThatIsTooThin() =>
        Assert.Contains("too thin", Assert.Throws<MeshException>(() => Build(Catalogue.Get("thin-shell").Solid)).Message, StringComparison.Ordinal);

    private static Mesh Build(string text, double tolerance = Coarse) => Mesher.Build(Solid.Parse(text).Region, tolerance, Job.Plain);
}
