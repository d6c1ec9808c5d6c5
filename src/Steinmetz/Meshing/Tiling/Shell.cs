using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Meshing.Space;
using Steinmetz.RootFinding;

namespace Steinmetz.Meshing.Tiling;

/// <summary>
/// One connected part of the boundary, with coordinates of its own in which it is about as large as the unit cube in every
/// direction. A speck far from the origin or a long needle is then as easy to mesh in doubles as a ball.
/// </summary>
internal sealed class Shell
{
    /// <summary>Below this ratio of length to thickness, a shell keeps its proportions, and so do its triangles.</summary>
    private const double LeastStretch = 8;

    /// <summary>Stretching distorts a ring or a frame, which fills little of its box. It is done only if doubles need it.</summary>
    private const double LeastFill = 0.2;
    private const double NeededStretch = 1e4;

    private readonly View view;
    private readonly Dictionary<int, LocalSurface> localSurfaces;
    private readonly Ball[] origin;
    private readonly Point centre;
    private readonly Point[] axes;
    private readonly Point[] duals;

    private Shell(List<Rim> rims, View view, IReadOnlyList<Polynomial> surfaces, double volume)
    {
        (Rims, this.view) = (rims, view);
        Seams = [.. rims.SelectMany(rim => rim.Seams).Distinct()];
        Nodes = [.. Seams.SelectMany(seam => (Node[])[seam.From, seam.To]).Distinct()];
        origin = [.. view.ToUser(Nodes[0].Place).Select(coordinate => coordinate.Centre())];
        Point[] points = [.. Nodes.Select(node => node.Place).Concat(Seams.Select(seam => seam.Middle))
            .Concat(rims.Select(rim => rim.Tile.RowAt(0.5).At(0.5))).Select(FromOrigin)];
        if (points.Max(point => point.Reach) is not (> 1e-90 and < 1e90))
        {
            throw new MeshException("a part of the solid is too large or too small for a mesh: its size must be between 1e-90 and 1e90");
        }

        (centre, axes) = Fit(points, volume);
        duals = [.. Enumerable.Range(0, 3).Select(k => axes[(k + 1) % 3].Cross(axes[(k + 2) % 3]) / UnitVolume)];
        localSurfaces = rims.Select(rim => rim.Tile.Face.Number).Distinct().ToDictionary(number => number, number => Localise(surfaces[number]));
    }

    public IReadOnlyList<Rim> Rims { get; }

    public IReadOnlyList<Seam> Seams { get; }

    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>The volume, in the user's units, of the shell's unit cube. It is positive.</summary>
    public double UnitVolume => axes[0].Dot(axes[1].Cross(axes[2]));

    public int Handedness => view.Handedness;

    /// <summary>Sorts the tiles of a solid of the given volume into shells.</summary>
    public static List<Shell> Gather(List<Rim> rims, View view, IReadOnlyList<Polynomial> surfaces, double volume)
    {
        var unvisited = rims.ToDictionary(rim => rim.Tile);
        var shells = new List<Shell>();
        foreach (var first in rims.Where(rim => unvisited.Remove(rim.Tile)))
        {
            List<Rim> found = [first];
            for (var next = 0; next < found.Count; next++)
            {
                foreach (var tile in found[next].Seams.SelectMany(seam => seam.From.Seams.Concat(seam.To.Seams)).SelectMany(seam => seam.Tiles))
                {
                    if (unvisited.Remove(tile, out var rim))
                    {
                        found.Add(rim);
                    }
                }
            }

            shells.Add(new Shell(found, view, surfaces, volume));
        }

        return shells;
    }

    public LocalSurface Surface(int number) => localSurfaces[number];

    public Point ToLocal(Place place) => OffsetToLocal(FromOrigin(place) - centre);

    public Point ToLocal(Point user) => OffsetToLocal(user - Rounded(origin) - centre);

    /// <summary>The nearest doubles, so that a vertex with simple coordinates keeps them.</summary>
    public Point ToUser(Place place) => Rounded([.. view.ToUser(place).Select(coordinate => MultipleRoots.SignOf(coordinate) == 0 ? 0 : coordinate)]);

    public Point ToUser(Point local) => Rounded(origin) + (centre + (local.X * axes[0]) + (local.Y * axes[1]) + (local.Z * axes[2]));

    public Point NormalToUser(Point local) => ((local.X * duals[0]) + (local.Y * duals[1]) + (local.Z * duals[2])).Unit;

    private static Point Rounded(Ball[] point) => new(point[0].ToDouble(), point[1].ToDouble(), point[2].ToDouble());

    /// <summary>A centre and three axes at right angles, each about half as long as the points' extent along it.</summary>
    private static (Point Centre, Point[] Axes) Fit(Point[] points, double volume)
    {
        var far = points.MaxBy(point => point.Length);
        var first = points.Select(point => point - far).MaxBy(offset => offset.Length).Unit;
        var third = points.Select(point => first.Cross(point - far)).MaxBy(offset => offset.Length).Unit;
        var (middle, stretched) = Span(points, [first, third.Cross(first), third]);
        var fill = volume / (8 * stretched[0].Length * stretched[1].Length * stretched[2].Length);
        if (stretched[0].Length > (fill > LeastFill ? LeastStretch : NeededStretch) * stretched[2].Length)
        {
            return stretched[2].Length > 1e-14 * stretched[0].Length
                ? (middle, stretched)
                : throw new MeshException("the solid is too thin for a mesh: a part of it is over 1e14 times as long as it is thick");
        }

        var (low, high) = (points.Aggregate(Point.Min), points.Aggregate(Point.Max));
        var scale = (high - low).Reach / 2;
        return ((low + high) / 2, [new(scale, 0, 0), new(0, scale, 0), new(0, 0, scale)]);
    }

    private static (Point Centre, Point[] Axes) Span(Point[] points, Point[] directions)
    {
        var ranges = directions.Select(direction => (Direction: direction, Low: points.Min(direction.Dot), High: points.Max(direction.Dot))).ToList();
        return (
            ranges.Aggregate(default(Point), (sum, range) => sum + ((range.Low + range.High) / 2 * range.Direction)),
            [.. ranges.Select(range => (range.High - range.Low) / 2 * range.Direction)]);
    }

    private LocalSurface Localise(Polynomial surface)
    {
        Polynomial Image(int axis) => Enumerable.Range(0, 3).Aggregate(
            Polynomial.Constant(origin[axis].Midpoint + Rational.FromDouble(centre[axis])),
            (sum, k) => sum + (Rational.FromDouble(axes[k][axis]) * Polynomial.Variable(k)));
        return new LocalSurface(surface.Compose(Image(0), Image(1), Image(2)));
    }

    private Point OffsetToLocal(Point offset) => new(offset.Dot(duals[0]), offset.Dot(duals[1]), offset.Dot(duals[2]));

    private Point FromOrigin(Place place)
    {
        var user = view.ToUser(place);
        return Rounded([user[0] - origin[0], user[1] - origin[1], user[2] - origin[2]]);
    }
}
