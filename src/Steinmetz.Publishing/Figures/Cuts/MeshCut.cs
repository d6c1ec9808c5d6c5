using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Publishing.Figures.Cuts;

/// <summary>Slices of a mesh across an axis: quick, and as true as the mesh is. A face in the plane counts with the solid above it.</summary>
internal static class MeshCut
{
    /// <summary>Closed loops that end with their first point. Seen from above, the solid is on their left.</summary>
    public static List<Point[]> Outline(Mesh mesh, int axis, double height) =>
        [.. Chains.Join([.. Steps(mesh, axis, height)]).Select(loop => loop.Select(side => Crossing(mesh, side, axis, height)).ToArray())];

    /// <summary>The shoelace formula, about a point of the mesh so that a distant solid loses no digits.</summary>
    private static double Area(Mesh mesh, int axis, double height) => Steps(mesh, axis, height)
        .Sum(step => Point.Across(mesh.Positions[0], Crossing(mesh, step.From, axis, height), Crossing(mesh, step.To, axis, height))[axis]) / 2;

    /// <summary>
    /// The graph of the slices' area from the bottom to the top of a mesh that is not empty: at even steps, at the heights of
    /// the vertices, and on both sides of each flat face, where it jumps.
    /// </summary>
    public static List<(double Height, double Area)> Profile(Mesh mesh, int axis, int steps)
    {
        var (low, high) = mesh.Bounds();
        var (bottom, span) = (low[axis], high[axis] - low[axis]);
        var hair = Math.Max(1e-7 * span, 1e-15 * Math.Max(Math.Abs(bottom), Math.Abs(high[axis])));
        var levels = mesh.Triangles.Where(triangle => Math.Abs(mesh.Across(triangle).Unit[axis]) > 1 - 1e-12).Select(triangle => triangle.A);
        var corners = levels.Concat(mesh.Vertices).Select(index => mesh.Positions[index][axis]).Append(bottom).Append(high[axis]).Distinct();
        return
        [
            .. Enumerable.Range(1, steps - 1).Select(step => bottom + (span * step / steps))
                .Concat(corners.SelectMany(height => (double[])[height - hair, height + hair]))
                .Where(height => height > bottom && height < high[axis]).Distinct().Order()
                .Select(height => (height, Math.Max(0, Area(mesh, axis, height)))),
        ];
    }

    /// <summary>For each triangle that the plane cuts, the side on which the outline enters it and that on which it leaves.</summary>
    private static IEnumerable<((int Below, int Above) From, (int Below, int Above) To)> Steps(Mesh mesh, int axis, double height)
    {
        bool[] isAbove = [.. mesh.Positions.Select(position => position[axis] > height)];
        foreach (var triangle in mesh.Triangles.Where(triangle => isAbove[triangle.A] != isAbove[triangle.B] || isAbove[triangle.B] != isAbove[triangle.C]))
        {
            (int, int) falling = default, rising = default;
            for (var corner = 0; corner < 3; corner++)
            {
                var (from, to) = (triangle[corner], triangle[(corner + 1) % 3]);
                falling = isAbove[from] && !isAbove[to] ? (to, from) : falling;
                rising = !isAbove[from] && isAbove[to] ? (from, to) : rising;
            }

            yield return (falling, rising);
        }
    }

    private static Point Crossing(Mesh mesh, (int Below, int Above) side, int axis, double height)
    {
        var (below, above) = (mesh.Positions[side.Below], mesh.Positions[side.Above]);
        return below + ((height - below[axis]) / (above[axis] - below[axis]) * (above - below));
    }
}
