using Steinmetz.Algebra;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>Iterated integrals in x, y and z. The shadows of a sweep's patches, laid over each other, give the pieces.</summary>
internal static class CartesianSetups
{
    /// <summary>A larger portion is not tried once it has this many patches for each piece of the best so far.</summary>
    private const int HopelessPatches = 6;

    /// <summary>As a sweep's axes, which are the middle, inner and outer variables. The customary dz dy dx comes first.</summary>
    private static readonly int[][] Orders = [[1, 2, 0], [0, 2, 1], [0, 1, 2], [1, 0, 2], [2, 1, 0], [2, 0, 1]];

    /// <summary>Ever better setups, so that there is one to show if time runs out.</summary>
    /// <param name="portions">Of a bounded solid with a positive volume.</param>
    /// <param name="order">The axes from the innermost outwards, or null to try them all.</param>
    /// <param name="job">For cancellation and progress.</param>
    public static IEnumerable<Setup> Search(Portions portions, int[]? order, Job job)
    {
        Setup? best = null;
        foreach (var portion in new[] { portions.Smallest, portions.Orthant, portions.Whole }.Distinct())
        {
            foreach (var axes in order is null ? Promising(portion) : [[order[1], order[0], order[2]]])
            {
                if (best is not null && portion != portions.Smallest && portion.Along(axes, job).Patches.Count > HopelessPatches * (best.Pieces.Count + 1))
                {
                    break;
                }

                var setup = Along(portion, axes, job);
                if (ReferenceEquals(best = Setup.Better(best, setup), setup))
                {
                    yield return setup;
                }
            }
        }
    }

    /// <summary>The curves in which the patches' shadows end, but for the level ones.</summary>
    public static IEnumerable<Polynomial> Sides(Sweep sweep) =>
        sweep.Patches.SelectMany(patch => new[] { patch.Left.Polynomial, patch.Right.Polynomial }).Distinct();

    // An inner variable that cannot be solved for gives no formulas, and its algebra can be very dear.
    private static int[][] Promising(Portion portion)
    {
        int[][] solvable = [.. Orders.Where(axes => portion.Region.Surfaces.All(surface => RootFormulas.Exist(surface, axes[Axis.Y])))];
        return solvable.Length > 0 ? solvable : [AxisChoice.Ranked(portion.Region).First()];
    }

    private static Setup Along(Portion portion, int[] axes, Job job)
    {
        var sweep = portion.Along(axes, job);
        Polynomial[] curves = [.. Sides(sweep)];
        RealAlgebraic[] ends = [.. sweep.Patches.SelectMany(patch => new[] { patch.Bottom, patch.Top }).Distinct().Order()];
        var between = Strips.CriticalHeights(curves, new Projector(sweep.Field), job)
            .Where(height => height.CompareTo(ends[0]) > 0 && height.CompareTo(ends[^1]) < 0);
        var spelling = Spelling.Along(axes);
        var pieces = Strips.Cut(curves, ends.Concat(between), Line.Columns(sweep.Region, new LimitBook(spelling, p => p)), new LimitBook(spelling, p => p), job);
        Form[] variables = [spelling.Variable(Axis.Z), spelling.Variable(Axis.X), spelling.Variable(Axis.Y)];
        return new Setup(CoordinateSystem.Cartesian, portion, variables, Spelling.Coordinates, Form.One, pieces);
    }
}
