using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>Two cells of a node, the earlier first.</summary>
internal sealed record Neighbour(CellPart First, CellPart Second)
{
    public Bounds Common => First.Shape.Bounds.Meet(Second.Shape.Bounds);

    public Formula Overlap => Logic.And(First.Shape.Formula, Second.Shape.Formula);
}

/// <summary>Finds the pairs of cells that may overlap.</summary>
internal sealed class Neighbours(SurfaceTable table, CancellationToken cancellation)
{
    /// <summary>How many points are tried in the common box of two cells.</summary>
    private const int Probes = 128;

    private readonly Levels levels = new(table);
    private readonly Dictionary<Cell, (HashSet<string> Required, string[] Excluded)> conditions = [];
    private readonly Dictionary<(Cell, Cell), bool> disjoint = [];

    public IEnumerable<Neighbour> In(Node node)
    {
        List<CellPart> parts = [.. node.Parts.OfType<CellPart>()];
        foreach (var (first, second) in BoxPairs.Touching(parts.ConvertAll(part => part.Shape.Bounds)).Select(pair => (parts[pair.First], parts[pair.Second])))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!AreDisjoint(first.Cell, second.Cell))
            {
                yield return new Neighbour(first, second);
            }
        }
    }

    /// <summary>Whether one of a few points, evenly spread and always the same, is in both cells.</summary>
    public bool PlainlyOverlap(Neighbour pair) => Probe.Points(pair.Common, Probes)
        .Any(point => table.Restrict(pair.First.Shape.Formula, point) == Formula.True && table.Restrict(pair.Second.Shape.Formula, point) == Formula.True);

    /// <summary>Looking up the conditions of the smaller cell keeps a matrix around many particles linear.</summary>
    private bool AreDisjoint(Cell first, Cell second)
    {
        var (small, large) = ConditionsOf(first).Excluded.Length < ConditionsOf(second).Excluded.Length ? (first, second) : (second, first);
        if (ConditionsOf(small).Excluded.Any(ConditionsOf(large).Required.Contains) || ConditionsOf(small).Required.Contains(ConditionsOf(large).Excluded[0]))
        {
            return true;
        }

        return disjoint.TryGetValue((first, second), out var known)
            ? known
            : disjoint[(first, second)] = Holes.AreApart(table, first.Region, second.Region) || levels.Reduce(Logic.And(first.Region, second.Region)) == Formula.False;
    }

    /// <summary>What holds throughout the cell, and what fails there: its complement first.</summary>
    private (HashSet<string> Required, string[] Excluded) ConditionsOf(Cell cell) => conditions.TryGetValue(cell, out var known)
        ? known
        : conditions[cell] = ([.. cell.Region.Conjuncts().Select(Logic.Key)], [.. cell.Region.Conjuncts().Prepend(cell.Region).Select(part => part.Not().Key())]);
}
