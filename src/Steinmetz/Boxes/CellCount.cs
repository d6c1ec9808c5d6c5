using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Boxes;

/// <summary>
/// Crude but rigorous bounds on a volume, from the cells that interval signs put inside or leave undecided. They need no
/// algebra, so there is something to report when a sweep outlasts the time limit.
/// </summary>
internal static class CellCount
{
    private const int MostCells = 400_000;

    /// <summary>Ever tighter bounds; none if intervals cannot show the region to be bounded.</summary>
    /// <exception cref="UnboundedRegionException">The region holds an open cone.</exception>
    public static IEnumerable<(Rational Low, Rational High)> Refine(Region region, Job job)
    {
        if (Horizon.TryEnclose(region, job) is not { } cube || Shrinking.Shrink(region, cube, job) is not { } box)
        {
            yield break;
        }

        var frame = new Frame(region, box);
        var (inside, cellVolume) = (Rational.Zero, box.Width(0) * box.Width(1) * box.Width(2));
        List<(Cell Cell, Formula Formula)> undecided = [(Cell.Whole, region.Formula)];
        while (undecided.Count is > 0 and <= MostCells / 2)
        {
            var (finer, filled) = (new List<(Cell, Formula)>(), 0);
            foreach (var (cell, formula) in undecided)
            {
                job.ThrowIfCancelled();
                foreach (var half in (ReadOnlySpan<Cell>)[cell.Half(cell.LongestAxis, -1), cell.Half(cell.LongestAxis, 1)])
                {
                    var rest = frame.Restrict(formula, half);
                    filled += rest == Formula.True ? 1 : 0;
                    if (rest != Formula.True && rest != Formula.False)
                    {
                        finer.Add((half, rest));
                    }
                }
            }

            (undecided, cellVolume) = (finer, cellVolume.Scale(-1));
            inside += filled * cellVolume;
            yield return (inside, inside + (undecided.Count * cellVolume));
            if (undecided is [var first, ..] && first.Cell.Size < 1e-9)
            {
                yield break;
            }
        }
    }
}
