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
    private readonly Dictionary<Cell, Conditions> conditions = [];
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
        if (ConditionsOf(small).Excluded.Any(ConditionsOf(large).Required.Contains) || ConditionsOf(small).Required.Contains(ConditionsOf(large).Excluded[0])
            || AreLayered(small, large))
        {
            return true;
        }

        return disjoint.TryGetValue((first, second), out var known)
            ? known
            : disjoint[(first, second)] = Holes.AreApart(table, first.Region, second.Region) || levels.Reduce(Logic.And(first.Region, second.Region)) == Formula.False;
    }

    /// <summary>Whether the larger cell's sides of the smaller's families rule it out, as the outside of a particle does its kernel.</summary>
    private bool AreLayered(Cell small, Cell large)
    {
        var related = small.Region.Surfaces().SelectMany(surface => ConditionsOf(large).SidesByFamily[table[surface].Family]);
        return levels.Reduce(Logic.And(related.Prepend(small.Region))) == Formula.False;
    }

    private Conditions ConditionsOf(Cell cell)
    {
        if (!conditions.TryGetValue(cell, out var known))
        {
            var parts = cell.Region.Conjuncts();
            conditions[cell] = known = new Conditions(
                [.. parts.Select(Logic.Key)],
                [.. parts.Prepend(cell.Region).Select(part => part.Not().Key())],
                parts.OfType<Formula.Literal>().ToLookup(side => table[side.Surface].Family, Formula (side) => side));
        }

        return known;
    }

    /// <param name="Required">What holds throughout a cell.</param>
    /// <param name="Excluded">What fails there: its complement first.</param>
    /// <param name="SidesByFamily">The sides of single surfaces among what holds.</param>
    private sealed record Conditions(HashSet<string> Required, string[] Excluded, ILookup<int, Formula> SidesByFamily);
}
