using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reduction;

/// <summary>
/// Numbers the instances of one cell as OpenMC does: depth first, through cells in the order of the file and listed elements
/// with i fastest, whether or not they are clipped away. What lies in a lattice's outer universe has no number.
/// </summary>
internal sealed class InstanceNumbers(Cell cell)
{
    /// <summary>For each cell or listed element of a container, and for its end, how many instances come before.</summary>
    private readonly Dictionary<Container, long[]> offsets = [];

    private readonly Dictionary<Cell, int> positions = [];

    /// <summary>How many instances a container holds.</summary>
    public long CountIn(Container container) => Offsets(container)[^1];

    public long? Of(Route? route) => route switch
    {
        null => 0,
        { Part: ElementsPart { Entry: null } } => null,
        { Part: CellPart part } => Of(route.Before) + Offsets(route.Node.Container)[positions[part.Cell]],
        _ => Of(route.Before) + Offsets(route.Node.Container)[((Lattice)route.Node.Container).Listed.Position(route.Element)],
    };

    private long[] Offsets(Container container)
    {
        if (offsets.TryGetValue(container, out var known))
        {
            return known;
        }

        var cells = (container as Universe)?.Cells ?? [];
        var fills = (container as Lattice)?.Entries ?? [.. cells.Select(each => each.Fill)];
        var sums = new long[fills.Length + 1];
        foreach (var (index, fill) in fills.Index())
        {
            sums[index + 1] = sums[index] + (fill is null ? 0 : CountIn(fill.Content));
        }

        foreach (var (index, each) in cells.Index().Where(each => each.Item.Fill is not null))
        {
            positions[each] = index;
        }

        sums[^1] += cells.Contains(cell) ? 1 : 0;
        return offsets[container] = sums;
    }
}
