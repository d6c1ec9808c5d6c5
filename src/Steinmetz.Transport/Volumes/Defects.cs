using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Reduction;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Volumes;

/// <summary>Where two cells of a universe overlap, or where a container has no cell.</summary>
/// <param name="Container">The universe, or the lattice whose elements hold nothing.</param>
/// <param name="Cells">The two cells; none for a gap.</param>
/// <param name="Volume">The total over all instances.</param>
/// <param name="Point">A point inside, in the root's frame, in decimal; null if none was found.</param>
internal sealed record Defect(Container Container, Cell[] Cells, Amount Volume, string[]? Point);

/// <summary>Finds the overlaps and gaps in the parts of universes that the model uses.</summary>
internal sealed class Defects(Plan plan, Neighbours neighbours, PieceMeter meter, InnerPoints points, CancellationToken cancellation)
{
    /// <summary>Most pairs of cells are disjoint, and a box costs a thousandth of a sweep.</summary>
    private const int BoxesPerProof = 200;

    private readonly SurfaceTable table = plan.Model.Surfaces;

    public List<Defect> Find()
    {
        var multiplicities = new Multiplicities(plan);
        var catalogue = new PieceCatalogue(table, plan.Simplifier);
        var suspects = plan.Nodes.Reverse().Where(node => node.Container is not Lattice)
            .SelectMany(node => Suspects(node).Select(suspect => (Node: node, suspect.Cells, suspect.Shape, Piece: catalogue.Add(suspect.Shape)))).ToList();
        var volumes = meter.Measure("Looking for overlaps and gaps", catalogue.Pieces);
        return
        [
            .. from suspect in suspects
               where !volumes[suspect.Piece].IsNothing
               group suspect by (suspect.Node.Container, suspect.Cells.FirstOrDefault(), suspect.Cells.LastOrDefault()) into places
               let shown = places.OrderBy(place => multiplicities.Count(place.Node).IsZero).ThenByDescending(place => volumes[place.Piece].Value).First()
               let canShow = volumes[shown.Piece].Status == Status.Ok && !multiplicities.Count(shown.Node).IsZero
               orderby shown.Cells.Length descending, shown.Node.Container.Id, shown.Cells.FirstOrDefault()?.Id, shown.Cells.LastOrDefault()?.Id
               select new Defect(
                   shown.Node.Container,
                   shown.Cells,
                   Amount.Sum(places.Select(place => multiplicities.Weight(place.Node) * volumes[place.Piece])),
                   canShow ? points.Find(shown.Shape.Formula, multiplicities.FirstRoute(shown.Node)?.ToRoot ?? Affine.Identity) : null),
        ];
    }

    private IEnumerable<(Cell[] Cells, Shape Shape)> Suspects(Node node)
    {
        List<CellPart> parts = [.. node.Parts.Cast<CellPart>()];
        var world = node == plan.Root ? World(parts) : Formula.True;
        var overlaps = neighbours.In(node).Select(pair => ((Cell[])[pair.First.Cell, pair.Second.Cell], pair.Overlap, pair.Common));
        foreach (var (cells, region, within) in overlaps.Append(([], Logic.And([node.Clip, world, .. parts.Select(part => part.Cell.Region.Not())]), Bounds.All)))
        {
            cancellation.ThrowIfCancellationRequested();
            if (plan.Simplifier.Simplify(region) is { IsEmpty: false } shape && !plan.Simplifier.IsEmpty(shape.Formula, within, BoxesPerProof)
                && plan.Close(shape with { Bounds = shape.Bounds.Meet(within) }) is { IsEmpty: false } suspect)
            {
                yield return (cells, suspect);
            }
        }
    }

    /// <summary>The side of each boundary surface that the root's cells use, if they use only one. No particle gets to the other.</summary>
    private Formula World(List<CellPart> parts)
    {
        var used = new HashSet<(int Surface, int Sign)>();
        parts.ForEach(part => part.Cell.Region.Map(side =>
        {
            used.Add((side.Surface, side.Sign));
            return side;
        }));
        return Logic.And(plan.Model.Boundaries.OfType<Formula.Literal>().Select(boundary => (used.Contains((boundary.Surface, -1)), used.Contains((boundary.Surface, 1))) switch
        {
            (var below, var above) when below != above => new Formula.Literal(boundary.Surface, below ? -1 : 1),
            _ => Formula.True,
        }));
    }
}
