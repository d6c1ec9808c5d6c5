using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>
/// Gives an overlap to the earlier of two cells, as OpenMC does. Only overlaps that a probe hits are treated so: proving
/// that all other neighbours are disjoint costs more than the volumes, and is left to the search for defects.
/// </summary>
internal static class Precedence
{
    /// <summary>The plan with those overlaps taken from the later cells, and the pairs of cells concerned.</summary>
    public static (Plan Plan, List<(Cell Earlier, Cell Later)> Overlaps) Settle(Plan plan, Neighbours neighbours)
    {
        List<(Cell Earlier, Cell Later)> overlaps = [.. plan.Nodes.SelectMany(neighbours.In).Where(neighbours.PlainlyOverlap)
            .Select(pair => (pair.First.Cell, pair.Second.Cell)).Distinct().OrderBy(pair => (pair.Item2.Id, pair.Item1.Id))];
        var regions = overlaps.GroupBy(pair => pair.Later, pair => pair.Earlier.Region.Not()).ToDictionary(cell => cell.Key, Formula (cell) => Logic.And(cell.Prepend(cell.Key.Region)));
        return (overlaps.Count > 0 ? plan.With(regions) : plan, overlaps);
    }
}
