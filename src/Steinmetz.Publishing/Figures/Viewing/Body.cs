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

    /// <summary>
    /// The curves along which a face turns away from the eye. One that is hollow bounds a cavity or a bore: for nine tenths
    /// of its length it is a valley, which the solid itself hides. On a saddle, ridges and valleys alternate.
    /// </summary>
    public List<(Point[] Curve, bool IsHollow)> Silhouettes()
    {
        var turned = mesh.Triangles.ToLookup(FacesEye);
        var behind = turned[false].SelectMany(Sides).DistinctBy(side => side.Key).ToDictionary();
        var folds = turned[true].SelectMany(Sides).Where(side => behind.ContainsKey((side.Key.To, side.Key.From, side.Key.Surface)))
            .DistinctBy(side => (side.Key.From, side.Key.To))
            .ToDictionary(side => (side.Key.From, side.Key.To), side => Bulge(side.Value, behind[(side.Key.To, side.Key.From, side.Key.Surface)]));
        double Weight(int from, int to) => folds[(from, to)] * double.Hypot(Positions[to].X - Positions[from].X, Positions[to].Y - Positions[from].Y);
        static bool IsHollow(List<double> weights) => weights.Sum() < -0.8 * weights.Sum(Math.Abs);
        return Chains.Join([.. folds.Keys]).ConvertAll(path => (path.Select(index => Positions[index]).ToArray(), IsHollow([.. path.Zip(path.Skip(1), Weight)])));
    }

    private static IEnumerable<KeyValuePair<(int From, int To, int Surface), MeshTriangle>> Sides(MeshTriangle triangle) =>
        Enumerable.Range(0, 3).Select(corner => KeyValuePair.Create((triangle[corner], triangle[(corner + 1) % 3], triangle.Surface), triangle));

    /// <summary>1 if two neighbours make a ridge, and −1 if they make a valley.</summary>
    private int Bulge(MeshTriangle front, MeshTriangle back) =>
        Facing(front).Dot(((Positions[back.A] + Positions[back.B] + Positions[back.C]) / 3) - Positions[front.A]) > 0 ? -1 : 1;
}
