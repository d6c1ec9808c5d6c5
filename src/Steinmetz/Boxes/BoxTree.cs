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

    private readonly Frame frame;
    private readonly Node root;
    private readonly List<Leaf>[] leavesOf;

    public BoxTree(Region region, Box box, Job job)
    {
        frame = new Frame(region, box);
        leavesOf = [.. region.Surfaces.Select(_ => new List<Leaf>())];
        root = new Node(Cell.Whole, frame.Restrict(region.Formula, Cell.Whole));
        var budget = 2000 + (1500L * region.Surfaces.Count);
        var pending = new Queue<(Node Node, int Depth, int Idle, int Stalls)>([(root, 0, 0, 0)]);
        while (pending.TryDequeue(out var next))
        {
            job.ThrowIfCancelled();
            var (node, depth, idle, stalls) = next;
            if (budget-- <= 0 || depth >= DeepestSplit || !IsWorthSplitting(node.Live.Length, idle, stalls))
            {
                AddLeaf(node);
                continue;
            }

            node.Halves = [Child(node, -1), Child(node, 1)];
            var stalled = node.Halves.All(half => half.Live.Length == node.Live.Length) ? 1 : 0;
            foreach (var half in node.Halves)
            {
                var gained = half.Live.Length < node.Live.Length;
                pending.Enqueue((half, depth + 1, gained ? 0 : idle + 1, gained ? 0 : stalls + stalled));
            }
        }
    }

    /// <summary>The cells in which a surface is live.</summary>
    public IReadOnlyList<Leaf> LeavesOf(int surface) => leavesOf[surface];

    /// <summary>An interval that holds a coordinate, in the units of <see cref="Leaf"/>.</summary>
    public (double Low, double High) ToLocal(int axis, Ball coordinate) => frame.ToLocal(axis, coordinate);

    /// <summary>A formula that is equivalent to the region's near the point.</summary>
    public Formula FormulaNear(IReadOnlyList<Ball> point)
    {
        Span<(double Low, double High)> local = stackalloc (double, double)[3];
        Cell around = default;
        var isInside = true;
        for (var axis = 0; axis < 3; axis++)
        {
            var (low, high) = local[axis] = frame.ToLocal(axis, point[axis]);
            if (low > 1 || high < -1)
            {
                return Formula.False;
            }

            isInside &= low >= -1 && high <= 1;
            (around.Centre[axis], around.Radius[axis]) = ((low + high) / 2, high - low);
        }

        if (!isInside)
        {
            return frame.Region.Formula;
        }

        var node = root;
        while (node.Halves is [var lower, var upper])
        {
            var (range, middle) = (local[node.Cell.LongestAxis], node.Cell.Centre[node.Cell.LongestAxis]);
            if (range.Low < middle && range.High > middle)
            {
                break;
            }

            node = range.High <= middle ? lower : upper;
        }

        return frame.Restrict(node.Formula, around);
    }

    // Splitting never parts surfaces that truly meet. Along their edge both halves stay as they were (a stall),
    // and at their vertex one half does, so both kinds of fruitless split are counted.
    private static bool IsWorthSplitting(int live, int idle, int stalls) => live switch
    {
        < 2 => false,
        2 => stalls < 3 && idle < 12,
        3 => stalls < 6 && idle < 15,
        _ => stalls < 10 && idle < 18 + live,
    };

    private Node Child(Node parent, int side)
    {
        var cell = parent.Cell.Half(parent.Cell.LongestAxis, side);
        var formula = frame.Restrict(parent.Formula, cell);
        return formula == parent.Formula ? new Node(cell, formula, parent.Live) : new Node(cell, formula);
    }

    private void AddLeaf(Node node)
    {
        var leaf = new Leaf(node.Live, node.Cell.Low(Axis.Z), node.Cell.High(Axis.Z), node.Cell.Low(Axis.X), node.Cell.High(Axis.X));
        foreach (var surface in node.Live)
        {
            leavesOf[surface].Add(leaf);
        }
    }

    /// <summary>The surfaces that are live in a cell, and its shadow along y.</summary>
    internal sealed record Leaf(int[] Live, double Bottom, double Top, double Left, double Right);

    private sealed class Node(Cell cell, Formula formula, int[]? live = null)
    {
        public Cell Cell => cell;

        public Formula Formula => formula;

        public int[] Live { get; } = live ?? formula.Surfaces();

        public Node[] Halves { get; set; } = [];
    }
}
