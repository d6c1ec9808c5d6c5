using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Cuts;

namespace Steinmetz.Publishing.Figures.Viewing;

/// <summary>A mesh, moved by an offset, as a camera sees it. Its points and curves are in pixels.</summary>
internal sealed class Body(Mesh mesh, Point offset, Camera camera)
{
    public Mesh Mesh => mesh;

    public Point[] Positions { get; } = [.. mesh.Positions.Select(position => camera.Project(position + offset))];

    public IEnumerable<Point[]> Edges => mesh.Edges.Select(edge => edge.Path.Select(index => Positions[index]).ToArray());

    public Point Project(Point point) => camera.Project(point + offset);

    /// <summary>The unit normal in the camera's axes.</summary>
    public Point Facing(MeshTriangle triangle) => Point.Across(Positions[triangle.A], Positions[triangle.B], Positions[triangle.C]).Unit;

    public bool FacesEye(MeshTriangle triangle) => Facing(triangle).Z > 1e-6;

    /// <summary>The curves along which a face turns away from the eye.</summary>
    public IEnumerable<Point[]> Silhouettes()
    {
        static IEnumerable<(int From, int To, int Surface)> Sides(MeshTriangle t) => [(t.A, t.B, t.Surface), (t.B, t.C, t.Surface), (t.C, t.A, t.Surface)];
        var turned = mesh.Triangles.ToLookup(FacesEye);
        var behind = turned[false].SelectMany(Sides).ToHashSet();
        return Chains.Join([.. turned[true].SelectMany(Sides).Where(side => behind.Contains((side.To, side.From, side.Surface))).Select(side => (side.From, side.To))])
            .Select(path => path.Select(index => Positions[index]).ToArray());
    }
}
