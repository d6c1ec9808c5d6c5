using Steinmetz.Meshing.Space;
using Steinmetz.Meshing.Tiling;

namespace Steinmetz.Meshing.Shaping;

/// <summary>Finds the solid's own vertices and edges among the nodes and seams of a shell.</summary>
internal static class Chains
{
    /// <summary>Whether edges end, branch, change surfaces or kink at a node, or a face comes to a point there.</summary>
    public static bool IsCorner(Node node, Shell shell)
    {
        var point = shell.ToLocal(node.Place);
        Point[] Normals(IEnumerable<Seam> seams) =>
            [.. seams.SelectMany(seam => seam.Surfaces).Distinct().Select(surface => shell.Surface(surface).Normal(point))];

        var edges = node.Seams.FindAll(seam => seam.IsEdge);
        if (edges is not [var first, var second])
        {
            return edges.Count > 0 || Normals(node.Seams).Any(normal => normal.IsZero) || Cycles(node) > 1;
        }

        if (!first.Surfaces.SequenceEqual(second.Surfaces) || Cycles(node) > 1)
        {
            return true;
        }

        // Surfaces that cross at an angle meet in a smooth curve.
        if (Normals(edges) is [var one, var other] && one.Cross(other).Length > 1e-6)
        {
            return false;
        }

        Point Leaving(Seam seam) => (shell.ToLocal(seam.At(seam.From == node ? 1e-3 : 1 - 1e-3)) - point).Unit;
        return Leaving(first).Dot(Leaving(second)) > -0.99;
    }

    /// <summary>The chains between the corners, then the loops that have none.</summary>
    public static List<Chain> Find(Shell shell, IReadOnlySet<Node> corners)
    {
        var unused = shell.Seams.Where(seam => seam.IsEdge).ToHashSet();
        var chains = new List<Chain>();
        foreach (var start in shell.Nodes.OrderByDescending(corners.Contains))
        {
            while (start.Seams.Exists(unused.Contains))
            {
                var links = new List<(Seam, bool)>();
                var node = start;
                do
                {
                    var seam = node.Seams.First(unused.Remove);
                    links.Add((seam, seam.From == node));
                    node = seam.Other(node);
                }
                while (node != start && !corners.Contains(node));

                chains.Add(new Chain(links, shell));
            }
        }

        return chains;
    }

    /// <summary>The number of separate rings of tiles round a node; more than one where the boundary touches itself in that point.</summary>
    private static int Cycles(Node node)
    {
        var rings = new List<HashSet<Tile>>();
        foreach (var seam in node.Seams)
        {
            HashSet<Tile> joined = [.. seam.Tiles, .. rings.Where(ring => ring.Overlaps(seam.Tiles)).SelectMany(ring => ring)];
            rings.RemoveAll(joined.Overlaps);
            rings.Add(joined);
        }

        return rings.Count;
    }
}
