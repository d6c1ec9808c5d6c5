using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Boxes;

/// <summary>
/// Splits a box around a region into cells in which interval signs settle most of the formula. A surface is live in a cell
/// if what is left there still mentions it. Only surfaces that are live together can meet on the region's boundary.
/// </summary>
internal sealed class BoxTree
{
    private const int DeepestSplit = 90;

    /// <summary>One thread splits so many cells at a time.</summary>
    private const int CellsPerBatch = 512;

    /// <summary>By depth. Plain arrays, since a large union has a million nodes, which the collector would otherwise trace and move.</summary>
    private readonly List<Node[]> levels = [];
    private readonly List<Leaf>[] leavesOf;

    public BoxTree(Region region, Box box, Job job)
    {
        Frame = new Frame(region, box);
        leavesOf = [.. region.Surfaces.Select(_ => new List<Leaf>())];
        var budget = 2000 + (1500L * region.Surfaces.Count);
        var whole = Frame.Restrict(region.Formula, Cell.Whole);
        for (Bud[] buds = [new Bud(Cell.Whole, whole, whole.Surfaces(), 0, 0)]; buds.Length > 0; budget -= buds.Length)
        {
            var (nodes, split) = (new Node[buds.Length], new List<int>());
            for (var index = 0; index < buds.Length; index++)
            {
                ref var bud = ref buds[index];
                var splits = 2L * split.Count < budget && levels.Count < DeepestSplit && IsWorthSplitting(bud.Live.Length, bud.Idle, bud.Stalls);
                nodes[index] = new Node(bud.Formula, splits ? 2 * split.Count : -1);
                if (splits)
                {
                    split.Add(index);
                }
                else
                {
                    AddLeaf(bud);
                }
            }

            levels.Add(nodes);
            buds = Halve(buds, split, job);
        }
    }

    /// <summary>The units of the leaves.</summary>
    public Frame Frame { get; }

    /// <summary>The cells in which a surface is live.</summary>
    public IReadOnlyList<Leaf> LeavesOf(int surface) => leavesOf[surface];

    /// <summary>A formula that is equivalent to the region's near a point, given as intervals in the frame's units.</summary>
    public Formula FormulaNear(ReadOnlySpan<(double Low, double High)> local)
    {
        Cell around = default;
        var isInside = true;
        for (var axis = 0; axis < 3; axis++)
        {
            var (low, high) = local[axis];
            if (low > 1 || high < -1)
            {
                return Formula.False;
            }

            isInside &= low >= -1 && high <= 1;
            (around.Centre[axis], around.Radius[axis]) = ((low + high) / 2, high - low);
        }

        if (!isInside)
        {
            return Frame.Region.Formula;
        }

        var (node, cell) = (levels[0][0], Cell.Whole);
        for (var depth = 1; node.LowerHalf >= 0; depth++)
        {
            var (range, middle) = (local[cell.LongestAxis], cell.Centre[cell.LongestAxis]);
            if (range.Low < middle && range.High > middle)
            {
                break;
            }

            var isLower = range.High <= middle;
            (node, cell) = (levels[depth][node.LowerHalf + (isLower ? 0 : 1)], cell.Half(cell.LongestAxis, isLower ? -1 : 1));
        }

        return Frame.Restrict(node.Formula, around);
    }

    // Splitting never parts surfaces that truly meet. Along their edge both halves stay as they were (a stall),
    // and at their vertex one half does, so both kinds of fruitless split are counted.
    private static bool IsWorthSplitting(int live, int idle, int stalls) => live switch
    {
        < 2 => false,
        2 => stalls < 2 && idle < 8,
        3 => stalls < 4 && idle < 10,
        _ => stalls < 6 && idle < 12 + live,
    };

    private Bud[] Halve(Bud[] buds, List<int> split, Job job)
    {
        var halves = new Bud[2 * split.Count];
        job.For((split.Count + CellsPerBatch - 1) / CellsPerBatch, batch =>
        {
            Cell cell = default;
            Func<int, int> signOf = number => Frame.Surface(number).Sign(cell);
            Bud Half(in Bud parent, int side)
            {
                cell = parent.Cell.Half(parent.Cell.LongestAxis, side);
                var formula = parent.Formula.Given(signOf);
                var live = formula == parent.Formula ? parent.Live : formula.Surfaces();
                return live.Length < parent.Live.Length ? new Bud(cell, formula, live, 0, 0) : new Bud(cell, formula, live, parent.Idle + 1, parent.Stalls);
            }

            for (var index = batch * CellsPerBatch; index < Math.Min(split.Count, (batch + 1) * CellsPerBatch); index++)
            {
                var (lower, upper) = (Half(buds[split[index]], -1), Half(buds[split[index]], 1));
                var stalled = lower.Idle > 0 && upper.Idle > 0 ? 1 : 0;
                halves[2 * index] = lower with { Stalls = lower.Stalls + stalled };
                halves[(2 * index) + 1] = upper with { Stalls = upper.Stalls + stalled };
            }
        });
        return halves;
    }

    private void AddLeaf(in Bud bud)
    {
        var leaf = bud.Live.Length == 0 ? null : new Leaf(bud.Live, bud.Cell.Low(Axis.Z), bud.Cell.High(Axis.Z), bud.Cell.Low(Axis.X), bud.Cell.High(Axis.X));
        foreach (var surface in bud.Live)
        {
            leavesOf[surface].Add(leaf!);
        }
    }

    /// <summary>The surfaces that are live in a cell, and its shadow along y.</summary>
    internal sealed record Leaf(int[] Live, double Bottom, double Top, double Left, double Right);

    /// <summary>What is left of the formula in a cell, and where its halves are on the next level, or −1.</summary>
    private readonly record struct Node(Formula Formula, int LowerHalf);

    /// <summary>A cell that may yet be split, with the counts of its fruitless splits since a surface last dropped out.</summary>
    private readonly record struct Bud(Cell Cell, Formula Formula, int[] Live, int Idle, int Stalls);
}
