using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Boxes;

/// <summary>Cuts a box down by the parts that interval arithmetic shows to be outside a region.</summary>
internal static class Shrinking
{
    private const int CellsPerSide = 400;
    private const int MostRounds = 200;
    private const double SmallestCell = 1.0 / 32;

    /// <summary>A box, usually within a few percent of tight, that holds all of the region that <paramref name="box"/> does. Null if that is nothing.</summary>
    public static Box? Shrink(Region region, Box box, Job job)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var frame = new Frame(region, box);
            var (low, high) = (new double[3], new double[3]);
            for (var axis = 0; axis < 3; axis++)
            {
                if (Reach(frame, axis, -1, job) is not { } down || Reach(frame, axis, 1, job) is not { } up || -down >= up)
                {
                    return null;
                }

                (low[axis], high[axis]) = (-down, up);
            }

            box = new Box([.. low.Select((local, axis) => frame.ToWorld(axis, local))], [.. high.Select((local, axis) => frame.ToWorld(axis, local))]);
            if (Enumerable.Range(0, 3).All(axis => high[axis] - low[axis] > 1))
            {
                break;
            }
        }

        return box;
    }

    /// <summary>How far out towards one side the region may go: best-first search for the outermost cell that is not ruled out.</summary>
    private static double? Reach(Frame frame, int axis, int side, Job job)
    {
        double Outer(Cell cell) => (side * cell.Centre[axis]) + cell.Radius[axis];

        var pending = new PriorityQueue<(Cell Cell, Formula Formula), (double, double)>();
        pending.Enqueue((Cell.Whole, frame.Region.Formula), (0, 0));
        for (var budget = CellsPerSide; pending.TryDequeue(out var next, out _); budget--)
        {
            job.ThrowIfCancelled();
            var formula = frame.Restrict(next.Formula, next.Cell);
            if (formula == Formula.False)
            {
                continue;
            }

            if (formula == Formula.True || budget <= 0 || next.Cell.Size <= SmallestCell)
            {
                return Outer(next.Cell);
            }

            foreach (var half in (ReadOnlySpan<Cell>)[next.Cell.Half(next.Cell.LongestAxis, -1), next.Cell.Half(next.Cell.LongestAxis, 1)])
            {
                pending.Enqueue((half, formula), (-Outer(half), half.Size));
            }
        }

        return null;
    }
}
