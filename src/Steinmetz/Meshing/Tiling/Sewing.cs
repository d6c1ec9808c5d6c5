using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Tiling;

/// <summary>
/// Finds which tiles share which parts of their rims. Heights and curves are compared exactly, and the points on them to
/// the working precision. The result is accepted only if the tiles close up.
/// </summary>
internal sealed class Sewing(Sections sections, Job job)
{
    private readonly Dictionary<RealAlgebraic, List<Node>> nodes = [];
    private readonly Dictionary<(Branch? Side, Node From, Node To), List<Seam>> seams = [];
    private readonly Dictionary<Seam, int> windings = [];

    /// <exception cref="PrecisionException">The tiles do not close up.</exception>
    public List<Rim> Sew(IReadOnlyList<Tile> tiles)
    {
        var ends = job.Map("Sewing", tiles, tile => (TileEnd[])[Examine(tile, 0), Examine(tile, 1)]);
        var rims = tiles.Select((tile, index) => new Rim(tile, [.. ends[index].Select(Register)], [[], []], [[], []])).ToList();
        var touches = tiles.SelectMany(tile => tile.Touches.Select(place => NodeAt(tile.Bottom, place))).ToHashSet();
        foreach (var group in (from rim in rims from side in (int[])[0, 1] select (Rim: rim, Side: side)).GroupBy(use => use.Rim.Tile.Side(use.Side)))
        {
            Node[] stops = [.. group.SelectMany(use => use.Rim.Corners.Select(corners => corners[use.Side])).Union(touches).OrderBy(node => node.Height)];
            foreach (var (rim, side) in group)
            {
                SewSide(rim, side, stops);
            }
        }

        foreach (var (index, rim) in rims.Index())
        {
            SewEnd(rim, 0, ends[index][0].Row);
            SewEnd(rim, 1, ends[index][1].Row);
        }

        foreach (var (seam, winding) in windings)
        {
            seam.IsSingular = winding == 0
                ? seam.Tiles.Exists(tile => sections.IsSingular(tile.Face.Surface, seam.Middle))
                : throw new PrecisionException("close the boundary up");
        }

        return rims;
    }

    /// <summary>The corners of one end, then its contacts and singular points, such as the apex of a cone seen along its axis.</summary>
    private TileEnd Examine(Tile tile, int end)
    {
        var row = tile.RowAtEnd(end);
        var (left, right) = (row.At(0), row.At(1));
        var singular = Place.Agree(left.X, right.X) ? [] : tile.Face.Silhouettes
            .SelectMany(curve => sections.RootsAt(curve.Polynomial, tile.End(end)))
            .Where(root => row.Spans(root.Value))
            .Select(root => row.OnEnd(root.Value))
            .Where(place => sections.IsSingular(tile.Face.Surface, place));
        return new TileEnd(tile.End(end), row, [left, right, .. singular, .. end == 0 ? tile.Touches : []]);
    }

    /// <summary>Makes nodes of an end's places, and returns its two corners.</summary>
    private Node[] Register(TileEnd end) => end.Places.Select(place => NodeAt(end.Height, place)).ToArray()[..2];

    private Node NodeAt(RealAlgebraic height, Place place)
    {
        nodes.TryAdd(height, []);
        if (nodes[height].Find(node => Place.Agree(node.Place.X, place.X) && Place.Agree(node.Place.Y, place.Y)) is not { } found)
        {
            nodes[height].Add(found = new Node(height, place));
        }

        return found;
    }

    private void SewSide(Rim rim, int side, Node[] stops)
    {
        job.ThrowIfCancelled();
        var tile = rim.Tile;
        var passed = stops.Where(node => node.Height.CompareTo(tile.Bottom) > 0 && node.Height.CompareTo(tile.Top) < 0
            && tile.OnSide(side, node.Place.Z) is var place && Place.Agree(place.X, node.Place.X) && Place.Agree(place.Y, node.Place.Y));
        Node[] path = [rim.Corners[0][side], .. passed, rim.Corners[1][side]];
        rim.Sides[side].AddRange(Parts(tile, tile.Side(side), path, side == 0 ? -1 : 1, z => tile.OnSide(side, z)));
    }

    private void SewEnd(Rim rim, int end, Tile.Row row)
    {
        job.ThrowIfCancelled();
        var (left, right) = (rim.Corners[end][0], rim.Corners[end][1]);
        if (left != right)
        {
            var passed = nodes[left.Height]
                .Where(node => row.Spans(node.Place.X) && Place.Agree(row.OnEnd(node.Place.X).Y, node.Place.Y))
                .Order(Comparer<Node>.Create((first, second) => first.Place.X.CompareMidpoint(second.Place.X)));
            rim.Ends[end].AddRange(Parts(rim.Tile, null, [left, .. passed, right], end == 0 ? 1 : -1, row.OnEnd));
        }
    }

    /// <summary>The seams between the nodes of one rim, which runs with or against the way round the tile's shadow.</summary>
    private IEnumerable<RimPart> Parts(Tile tile, Branch? side, Node[] path, int direction, Func<Ball, Place> placeAt)
    {
        Ball Along(Node node) => side is null ? node.Place.X : node.Place.Z;
        double Fraction(Node node) => ((Along(node) - Along(path[0])) / (Along(path[^1]) - Along(path[0]))).ToDouble();

        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            var (start, length) = (Along(from), Along(to) - Along(from));
            var middle = placeAt(start + length.Scale(-1));
            seams.TryAdd((side, from, to), []);
            if (seams[(side, from, to)].Find(other => Place.Agree(other.Middle.Y, middle.Y)) is not { } seam)
            {
                seam = new Seam(from, to, middle, fraction => placeAt(start + (fraction * length)));
                seams[(side, from, to)].Add(seam);
                from.Seams.Add(seam);
                to.Seams.Add(seam);
            }

            seam.Tiles.Add(tile);
            windings[seam] = windings.GetValueOrDefault(seam) + (direction * tile.Outward);
            yield return new RimPart(seam, Fraction(from), Fraction(to));
        }
    }

    private sealed record TileEnd(RealAlgebraic Height, Tile.Row Row, Place[] Places);
}
