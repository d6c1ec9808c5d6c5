using Steinmetz.Algebra;
using Steinmetz.Flint;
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

    /// <summary>
    /// A cell with so few live surfaces is split only to find its leaves. Its formula is short enough to use as it is,
    /// and keeping the nodes below it, which are most of them, would cost more than they save.
    /// </summary>
    private const int FewLive = 6;

    /// <summary>The nodes down to such cells, by depth.</summary>
    private readonly List<Node[]> levels = [];
    private readonly List<Leaf>[] leavesOf;

    /// <summary>log₂ of the box's true width along each axis.</summary>
    private readonly Triple log2Widths;

    public BoxTree(Region region, Box box, Job job)
    {
        // Surfaces that nearly coincide fill the trunk with cells that no splitting settles, so each must then get little.
        const int LeastBudgetEach = 8;
        Frame = new Frame(region, box);
        double Log2Width(int axis) => Ball.From(box.Width(axis), 64).Log2Size;
        log2Widths = new Triple(Log2Width(Axis.X), Log2Width(Axis.Y), Log2Width(Axis.Z));
        var budget = 2000 + (1500L * region.Surfaces.Count);
        var ends = GrowTrunk(budget, job);
        var budgetEach = Math.Max(LeastBudgetEach, 2 * budget / Math.Max(1, ends.Count));
        var leaves = new Leaf[ends.Count][];
        job.For(ends.Count, index => leaves[index] = LeavesBelow(ends[index], ends[index].Live.Length <= FewLive ? budgetEach : 0, job));

        leavesOf = [.. region.Surfaces.Select(_ => new List<Leaf>())];
        foreach (var leaf in leaves.SelectMany(group => group))
        {
            foreach (var surface in leaf.Live)
            {
                leavesOf[surface].Add(leaf);
            }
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
            var (range, middle) = (local[node.Axis], cell.Centre[node.Axis]);
            if (range.Low < middle && range.High > middle)
            {
                break;
            }

            var isLower = range.High <= middle;
            (node, cell) = (levels[depth][node.LowerHalf + (isLower ? 0 : 1)], cell.Half(node.Axis, isLower ? -1 : 1));
        }

        return Frame.Restrict(node.Formula, around);
    }

    /// <summary>Fills <see cref="levels"/>, and returns the cells at which they end that still have a live surface.</summary>
    private List<Bud> GrowTrunk(long budget, Job job)
    {
        var (whole, ends) = (Frame.Restrict(Frame.Region.Formula, Cell.Whole), new List<Bud>());
        for (Bud[] buds = [new Bud(Cell.Whole, whole, whole.Surfaces(), 0, 0, 0)]; buds.Length > 0; budget -= buds.Length)
        {
            var (nodes, split) = (new Node[buds.Length], new List<int>());
            foreach (var (index, bud) in buds.Index())
            {
                var splits = 2L * split.Count < budget && bud.Live.Length > FewLive && bud.IsWorthSplitting;
                nodes[index] = new Node(bud.Formula, splits ? 2 * split.Count : -1);
                if (splits)
                {
                    split.Add(index);
                }
                else if (bud.Live.Length > 0)
                {
                    ends.Add(bud);
                }
            }

            levels.Add(nodes);
            var (parents, halves) = (buds, new Bud[2 * split.Count]);
            job.For(split.Count, index =>
            {
                (halves[2 * index], halves[(2 * index) + 1], var axis) = Halve(parents[split[index]]);
                nodes[split[index]] = nodes[split[index]] with { Axis = axis };
            });
            buds = halves;
        }

        return ends;
    }

    private Leaf[] LeavesBelow(Bud top, long budget, Job job)
    {
        var leaves = new List<Leaf>();
        for (var pending = new Queue<Bud>([top]); pending.TryDequeue(out var bud); budget--)
        {
            job.ThrowIfCancelled();
            if (budget > 0 && bud.IsWorthSplitting)
            {
                var (lower, upper, _) = Halve(bud);
                pending.Enqueue(lower);
                pending.Enqueue(upper);
            }
            else if (bud.Live.Length > 0)
            {
                leaves.Add(new Leaf(bud.Live, bud.Cell.Low(Axis.Z), bud.Cell.High(Axis.Z), bud.Cell.Low(Axis.X), bud.Cell.High(Axis.X)));
            }
        }

        return [.. leaves];
    }

    /// <summary>
    /// Cells keep the shape of the box, which suits a bundle of rods. For a string of beads they should be cubes instead,
    /// so a long cell is cut across its length if that settles more.
    /// </summary>
    private (Bud Lower, Bud Upper, int Axis) Halve(in Bud parent)
    {
        const double Log2Long = 2;
        var (cell, axis) = (parent.Cell, parent.Cell.LongestAxis);
        var (lower, upper) = (Half(parent, axis, -1), Half(parent, axis, 1));
        var sizes = new Triple(log2Widths[0] + Math.ILogB(cell.Radius[0]), log2Widths[1] + Math.ILogB(cell.Radius[1]), log2Widths[2] + Math.ILogB(cell.Radius[2]));
        var across = sizes.LargestAxis;
        if (sizes[across] > sizes[axis] + Log2Long && cell.Radius[across] > Math.ScaleB(1, -DeepestSplit / 3)
            && (Half(parent, across, -1), Half(parent, across, 1)) is var (first, second) && first.Live.Length + second.Live.Length < lower.Live.Length + upper.Live.Length)
        {
            (lower, upper, axis) = (first, second, across);
        }

        var stalled = lower.Idle > 0 && upper.Idle > 0 ? 1 : 0;
        return (lower with { Stalls = lower.Stalls + stalled }, upper with { Stalls = upper.Stalls + stalled }, axis);
    }

    private Bud Half(in Bud parent, int axis, int side)
    {
        var cell = parent.Cell.Half(axis, side);
        var formula = Frame.Restrict(parent.Formula, cell);
        var live = formula == parent.Formula ? parent.Live : formula.Surfaces();
        var gained = live.Length < parent.Live.Length;
        return new Bud(cell, formula, live, parent.Depth + 1, gained ? 0 : parent.Idle + 1, gained ? 0 : parent.Stalls);
    }

    /// <summary>The surfaces that are live in a cell, and its shadow along y.</summary>
    internal sealed record Leaf(int[] Live, double Bottom, double Top, double Left, double Right);

    /// <summary>What is left of the formula in a cell, where its halves are on the next level, or −1, and the axis that parts them.</summary>
    private readonly record struct Node(Formula Formula, int LowerHalf, int Axis = 0);

    /// <summary>A cell that may yet be split, with the counts of its fruitless splits since a surface last dropped out.</summary>
    private readonly record struct Bud(Cell Cell, Formula Formula, int[] Live, int Depth, int Idle, int Stalls)
    {
        // Splitting never parts surfaces that truly meet. Along their edge both halves stay as they were (a stall),
        // and at their vertex one half does, so both kinds of fruitless split are counted.
        public bool IsWorthSplitting => Depth < DeepestSplit && Live.Length switch
        {
            < 2 => false,
            2 => Stalls < 2 && Idle < 8,
            3 => Stalls < 4 && Idle < 10,
            _ => Stalls < 6 && Idle < 12 + Live.Length,
        };
    }
}
