using Steinmetz.Algebra;
using Steinmetz.Anatomy;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Work;
using static Steinmetz.Tests.Anatomy.Specimens;

namespace Steinmetz.Tests.Anatomy;

public class BoundaryTests
{
    [Theory]
    [InlineData("x^2 + y^2 + z^2 <= 1", 0, 0, 1, "")]
    [InlineData("x^2 + y^2 + z^2 <= 1, z >= 0, z <= 0", 0, 0, 0, "")]
    [InlineData("1 <= x^2 + y^2 + z^2 <= 1.000000001^2", 0, 0, 2, "")]
    [InlineData("x^2 + y^2 + z^2 <= 1, (x - 1.999999999999)^2 + y^2 + z^2 <= 1", 0, 1, 2, "Circle")]
    [InlineData(Cube, 8, 12, 6, "Segment")]
    [InlineData("x^2 <= 2, y^2 <= 3, z^2 <= 1", 8, 12, 6, "Segment")]
    [InlineData("abs(x) + abs(y) + abs(z) <= 1", 6, 12, 8, "Segment")]
    [InlineData(Bicylinder, 2, 4, 4, "Ellipse")]
    [InlineData(Bicylinder + ", z^2 + x^2 <= 1", 14, 24, 12, "Ellipse")]
    [InlineData(Revenge, 14, 24, 12, "Segment")]
    [InlineData(Viviani, 1, 2, 3, "SingularQuartic")]
    [InlineData(IceCream, 1, 1, 2, "Circle")]
    [InlineData("x^2 + y^2 <= z^2, abs(z) <= 1", 1, 2, 4, "Circle")]
    [InlineData("x^2 + y^2 <= 1, x^2 + y^2 + z^2 <= 4", 0, 2, 3, "Circle")]
    [InlineData("x^2 + y^2 <= 4, y^2 + z^2 <= 1", 0, 2, 3, "SmoothQuartic")]
    [InlineData("x^2 + y^2 <= 1, 0 <= z <= 2*x", 2, 3, 3, "Segment Circle Ellipse")]
    [InlineData("y >= x^2, z >= 0, y + z <= 1", 2, 3, 3, "Segment Parabola")]
    [InlineData("z >= 0, z^2 >= 1 + x^2 + y^2, z <= 2, x >= 0", 2, 3, 3, "Segment Circle Hyperbola")]
    [InlineData("x^2 <= y <= 1, 0 <= z <= x*y, x >= 0", 4, 6, 4, "Segment Parabola TwistedCubic")]
    [InlineData("(x^2 + y^2 <= 1 and 0 <= z <= 1) or x^2 + y^2 + z^2 <= 1/2 or x^2 + y^2 + (z - 1)^2 <= 1", 0, 3, 4, "Circle")]
    [InlineData("x*y*z >= 0, x^2 + y^2 + z^2 <= 1", 7, 18, 16, "Segment Circle")]
    [InlineData("x*(x^2 - y^2) <= 0, x^2 + y^2 + z^2 <= 1", 2, 7, 9, "Segment Circle")]
    [InlineData("x^3 <= 3*x*y^2, x^2 + y^2 + z^2 <= 1", 2, 7, 9, "Segment Circle")]
    [InlineData("x^2 + y^2 <= 1, abs(z) <= 1, x^2 + y^2 + z^2 >= 1", 0, 3, 6, "Circle")]
    [InlineData("x^2 + y^2 <= 1, abs(z) <= 1, (x - 1/2)^2 + y^2 >= 1/4", 2, 5, 4, "Segment Circle")]
    [InlineData(Torus, 0, 0, 1, "")]
    [InlineData(Torus + ", x >= 3/2", 0, 1, 2, "HigherCurve")]
    [InlineData("y^2 + z^2 <= x^3 - x^4", 1, 0, 1, "")]
    public void Of_KnownSolid_CountsAndNamesItsParts(string solid, int vertices, int edges, int faces, string kinds)
    {
        foreach (var region in (Region[])[RegionOf(solid), RegionOf(solid).Preimage(RigidMotion(solid.Length))])
        {
            var boundary = Boundary.Of(region, Job.Plain);
            Assert.Equal((vertices, edges, faces), (boundary.Vertices.Count, boundary.Edges.Count, boundary.Faces.Count));
            Assert.Equal(kinds, string.Join(' ', boundary.Edges.Select(edge => edge.Kind).Distinct().Order()));
            AssertConsistent(boundary);
        }
    }

    [Theory]
    [InlineData("x^10 + y^10 + z^10 <= 1", 0, 1)]
    [InlineData("x^6 + y^6 + z^6 <= 1, z >= 0", 1, 2)]
    public void Of_HighDegree_IsReadAlongItsOwnAxes(string solid, int edges, int faces)
    {
        var boundary = BoundaryOf(solid);
        Assert.Equal((0, edges, faces), (boundary.Vertices.Count, boundary.Edges.Count, boundary.Faces.Count));
    }

    [Fact]
    public void Of_Revenge_HasTheCornersOfACubeAndAnOctahedron()
    {
        var points = BoundaryOf(Revenge).Vertices.Select(vertex => ToDoubles(vertex.Point).Select(Math.Abs).Order());
        Assert.Equal([("0 0 1", 6), ("1 1 1", 8)], points.CountBy(point => string.Join(' ', point)).Select(found => (found.Key, found.Value)).Order());
    }

    [Fact]
    public void Of_Tricylinder_HasAnIrrationalVertex()
    {
        var half = ((Algebraic)2).Sqrt() / 2;
        Assert.Contains(BoundaryOf(Bicylinder + ", z^2 + x^2 <= 1").Vertices, vertex => vertex.Point.All(half.Equals));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Of_ConvexPolyhedron_ObeysEulersFormula(int seed)
    {
        var random = new Random(seed);
        var cuts = Enumerable.Range(0, 8).Select(_ => Region.Negative(Linear.Sum(Linear.Position.Select(variable => random.Next(-2, 3) * variable)) - 2));
        var boundary = Boundary.Of(Region.And([RegionOf(Cube), .. cuts]), Job.Plain);
        Assert.Equal(2, boundary.Vertices.Count - boundary.Edges.Count + boundary.Faces.Count);
        Assert.Equal(2 * boundary.Edges.Count, boundary.Faces.Sum(face => face.Edges.Length));
    }

    [Fact]
    public void Of_CornerRestingOnAnEdge_EndsTheEdgeThere()
    {
        var boundary = BoundaryOf($"({Cube.Replace(",", " and", StringComparison.Ordinal)}) or (x <= 2 and y >= 1 and z >= 0 and y - 1 + z <= x - 1)");
        Assert.Equal((8 + 4, 13 + 6, 6 + 4), (boundary.Vertices.Count, boundary.Edges.Count, boundary.Faces.Count));
    }

    [Fact]
    public void Of_Unbounded_IsRefused() => Assert.Throws<UnboundedRegionException>(() => BoundaryOf("x^2 + y^2 <= 1"));

    [Fact]
    public void Of_Cancelled_Stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Boundary.Of(RegionOf(Revenge), new Job(1, null, new CancellationToken(canceled: true))));

    private static void AssertConsistent(Boundary boundary)
    {
        foreach (var edge in boundary.Edges)
        {
            Assert.All(edge.Ends, end => Assert.Subset(boundary.Vertices[end].Surfaces.ToHashSet(), edge.Surfaces.ToHashSet()));
        }

        foreach (var vertex in boundary.Vertices)
        {
            Assert.All(vertex.Surfaces, surface => Assert.True(boundary.Surfaces[surface].Compose([.. vertex.Point.Select(Polynomial.Constant)]).IsZero));
        }

        Assert.All(boundary.Faces, face => Assert.All(face.Edges, edge => Assert.Contains(face.Surface, boundary.Edges[edge].Surfaces)));
    }
}
