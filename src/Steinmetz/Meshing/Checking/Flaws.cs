using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Checking;

/// <summary>Finds the triangles that have no area or cross another, exactly, with a tree of boxes to skip distant pairs.</summary>
internal sealed class Flaws
{
    private const int LeafSize = 8;

    private readonly IReadOnlyList<Facet> facets;
    private readonly int[] order;
    private readonly double[] keys;
    private readonly int most;
    private readonly Job job;
    private readonly List<(int, int)> found = [];

    private Flaws(IReadOnlyList<Facet> facets, int most, Job job)
    {
        (this.facets, this.most, this.job) = (facets, most, job);
        order = [.. Enumerable.Range(0, facets.Count).Where(index => !facets[index].IsDegenerate)];
        keys = new double[order.Length];
        found.AddRange(Enumerable.Range(0, facets.Count).Where(index => facets[index].IsDegenerate).Select(index => (index, index)));
    }

    /// <summary>Pairs of triangles that cross; one without area is paired with itself. The search stops once it has enough.</summary>
    public static List<(int First, int Second)> Find(IReadOnlyList<Facet> facets, int enough, Job job)
    {
        var flaws = new Flaws(facets, enough, job);
        if (flaws.order.Length > 0)
        {
            var root = flaws.Build(0, flaws.order.Length);
            flaws.Compare(root, root);
        }

        return flaws.found;
    }

    private static bool Overlap(Point low, Point high, Point otherLow, Point otherHigh) =>
        low.X <= otherHigh.X && otherLow.X <= high.X && low.Y <= otherHigh.Y && otherLow.Y <= high.Y && low.Z <= otherHigh.Z && otherLow.Z <= high.Z;

    private Bundle Build(int start, int stop)
    {
        var (low, high) = (facets[order[start]].Low, facets[order[start]].High);
        for (var index = start + 1; index < stop; index++)
        {
            (low, high) = (Point.Min(low, facets[order[index]].Low), Point.Max(high, facets[order[index]].High));
        }

        if (stop - start <= LeafSize)
        {
            return new Bundle(start, stop, low, high, null, null);
        }

        var size = high - low;
        var axis = size.X == size.Reach ? 0 : size.Y == size.Reach ? 1 : 2;
        for (var index = start; index < stop; index++)
        {
            keys[index] = facets[order[index]].Low[axis] + facets[order[index]].High[axis];
        }

        Array.Sort(keys, order, start, stop - start);
        var middle = (start + stop) / 2;
        return new Bundle(start, stop, low, high, Build(start, middle), Build(middle, stop));
    }

    private void Compare(Bundle first, Bundle second)
    {
        if (found.Count >= most || !Overlap(first.Low, first.High, second.Low, second.High))
        {
            return;
        }

        var (large, small) = first.Stop - first.Start >= second.Stop - second.Start ? (first, second) : (second, first);
        if (large is not { Left: { } left, Right: { } right })
        {
            CompareLeaves(first, second);
        }
        else if (first == second)
        {
            Compare(left, left);
            Compare(right, right);
            Compare(left, right);
        }
        else
        {
            Compare(left, small);
            Compare(right, small);
        }
    }

    private void CompareLeaves(Bundle first, Bundle second)
    {
        job.ThrowIfCancelled();
        for (var i = first.Start; i < first.Stop; i++)
        {
            var one = facets[order[i]];
            for (var j = first == second ? i + 1 : second.Start; j < second.Stop; j++)
            {
                var other = facets[order[j]];
                if (Overlap(one.Low, one.High, other.Low, other.High) && one.Crosses(other))
                {
                    found.Add((order[i], order[j]));
                }
            }
        }
    }

    private sealed class Bundle(int start, int stop, Point low, Point high, Bundle? left, Bundle? right)
    {
        public int Start => start;

        public int Stop => stop;

        public Point Low => low;

        public Point High => high;

        public Bundle? Left => left;

        public Bundle? Right => right;
    }
}
