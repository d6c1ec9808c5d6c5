using Steinmetz.Meshing;
using Steinmetz.Work;

namespace Steinmetz.Tests.Meshing;

public sealed class MesherTests
{
    [Fact]
    public void Build_GivesTheTricylinderItsVerticesEdgesAndVolume()
    {
        var mesh = Mesher.Build(Solid.Parse("x^2 + y^2 <= 1, y^2 + z^2 <= 1, z^2 + x^2 <= 1").Region, 0.01, Job.Plain);

        Assert.Equal((14, 24), (mesh.Vertices.Count, mesh.Edges.Count));
        Assert.InRange(mesh.Volume() / (16 - (8 * Math.Sqrt(2))), 0.99, 1.01);
    }
}
