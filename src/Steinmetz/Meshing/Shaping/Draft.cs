using Steinmetz.Meshing.Space;
using Steinmetz.Meshing.Tiling;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Shaping;

/// <summary>
/// The first mesh of a shell: points along each seam, shared by its tiles, and a grid inside each tile. It has the
/// boundary's topology and follows it closely, but many of its triangles are slivers.
/// </summary>
internal sealed class Draft
{
    private readonly Shell shell;
    private readonly Fabric fabric;
    private readonly Dictionary<Node, Vertex> nodes = [];
    private readonly Dictionary<Seam, List<(double S, Vertex Vertex)>> seams = [];
    private readonly Dictionary<(int, int), Sheet> sheets = [];

    private Draft(Shell shell) => (this.shell, fabric) = (shell, new Fabric(shell));

    public static Fabric Of(Shell shell, Job job)
    {
        var draft = new Draft(shell);
        var corners = shell.Nodes.Where(node => Chains.IsCorner(node, shell)).ToHashSet();
        foreach (var node in shell.Nodes)
        {
            draft.AddNode(node, corners.Contains(node));
        }

        foreach (var seam in shell.Seams)
        {
            job.ThrowIfCancelled();
            draft.AddSeam(seam);
        }

        Chains.Find(shell, corners).ForEach(draft.AddChain);
        var grids = job.Map("Drafting", shell.Rims, rim => new TileGrid(rim.Tile, shell, draft.OutlineOf(rim), job));
        foreach (var (rim, grid) in shell.Rims.Zip(grids))
        {
            draft.AddTile(rim, grid);
        }

        return draft.fabric;
    }

    private void AddNode(Node node, bool isCorner)
    {
        var freedom = isCorner ? Freedom.Fixed : node.Seams.Exists(seam => seam.IsEdge) ? Freedom.OnChain : Freedom.Free;
        var vertex = nodes[node] = fabric.Add(shell.ToLocal(node.Place), freedom);
        (vertex.IsCorner, vertex.Exact) = (isCorner, isCorner ? shell.ToUser(node.Place) : null);
    }

    private void AddSeam(Seam seam)
    {
        LocalSurface[] surfaces = [.. seam.Surfaces.Distinct().Select(shell.Surface)];
        var samples = Sampling.Along(s => shell.ToLocal(seam.At(s)), surfaces);
        var freedom = seam.IsEdge ? Freedom.OnChain : Freedom.Free;
        seams[seam] = [(0, nodes[seam.From]), .. samples.Select(sample => (sample.S, fabric.Add(sample.Point, freedom))), (1, nodes[seam.To])];
    }

    private void AddChain(Chain chain)
    {
        // A loop needs one vertex that stays, where its parameter starts again.
        nodes[chain.Start].Freedom = Freedom.Fixed;
        if (chain.Links[0].Seam is { Tiles.Count: > 2 } contact)
        {
            // The sides of a line of contact are told apart by their copies of a vertex, and its ends may have only one.
            seams[contact][seams[contact].Count / 2].Vertex.Freedom = Freedom.Fixed;
        }

        foreach (var (index, (seam, isForward)) in chain.Links.Index())
        {
            var samples = seams[seam].ConvertAll(sample => (T: index + (isForward ? sample.S : 1 - sample.S), sample.Vertex));
            samples.ForEach(sample => chain.Remember(sample.T, sample.Vertex.Position));
            foreach (var (first, second) in samples.Zip(samples.Skip(1)))
            {
                fabric.Add(new Stretch(chain, first.Vertex, first.T, second.Vertex, second.T));
            }
        }
    }

    private void AddTile(Rim rim, TileGrid grid)
    {
        var (tile, key) = (rim.Tile, (rim.Tile.Face.Number, rim.Tile.GradientSign));
        sheets.TryAdd(key, new Sheet(key.Number, shell.Surface(key.Number), key.GradientSign));
        var sheet = sheets[key];
        var (left, right, bottom, top) = OutlineOf(rim);
        Vertex[][] rows = [.. grid.Points.Select(row => row.Select(point => fabric.Add(point, Freedom.Free)).ToArray())];
        List<(double, Vertex)> Row(Index row) => [.. grid.Columns.Zip(rows[row])];
        List<(double, Vertex)> Column(Index column) => [.. grid.Rows.Zip(rows.Select(row => row[column]))];

        // Anticlockwise in (x, z) faces towards lower y.
        var turn = -tile.Outward * shell.Handedness;
        Zip(bottom, Row(0), sheet, turn);
        for (var row = 1; row < rows.Length; row++)
        {
            Zip(Row(row - 1), Row(row), sheet, turn);
        }

        Zip(Row(^1), top, sheet, turn);
        Zip(left, Column(0), sheet, -turn);
        Zip(Column(^1), right, sheet, -turn);
    }

    private Outline OutlineOf(Rim rim) => new(
        Run(rim.Sides[0], rim.Corners[0][0]), Run(rim.Sides[1], rim.Corners[0][1]), Run(rim.Ends[0], rim.Corners[0][0]), Run(rim.Ends[1], rim.Corners[1][0]));

    private List<(double At, Vertex Vertex)> Run(List<RimPart> parts, Node start) =>
        [(0, nodes[start]), .. parts.SelectMany(part => seams[part.Seam].Skip(1).Select(sample =>
            (Seam.Unease(Math.Clamp(part.Start + ((part.Stop - part.Start) * Seam.Ease(sample.S)), 0, 1)), sample.Vertex)))];

    /// <summary>Fills the strip between two runs. With a turn of 1, the triangles go along the first and back along the second.</summary>
    private void Zip(List<(double At, Vertex Vertex)> first, List<(double At, Vertex Vertex)> second, Sheet sheet, int turn)
    {
        for (int i = 0, j = 0; i < first.Count - 1 || j < second.Count - 1;)
        {
            var (a, c) = (first[i].Vertex, second[j].Vertex);
            var firstGoes = j == second.Count - 1 || (i < first.Count - 1 && first[i].At + first[i + 1].At <= second[j].At + second[j + 1].At);
            var b = firstGoes ? first[++i].Vertex : second[++j].Vertex;
            fabric.Add(turn > 0 ? new Triangle(a, b, c, sheet) : new Triangle(a, c, b, sheet));
        }
    }
}
