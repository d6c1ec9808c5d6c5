using Steinmetz.Boxes;
using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Sweeping;

/// <summary>
/// Which surfaces can meet one surface on the solid's boundary, and at which heights. It may say yes too often, and always
/// does so without a <see cref="BoxTree"/>, but never says no wrongly.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly Region region;
    private readonly BoxTree? tree;
    private readonly Dictionary<(int, int), List<(double Bottom, double Top)>> spans = [];

    public Neighbourhood(Region region, int surface, BoxTree? tree)
    {
        (this.region, this.tree, Surface) = (region, tree, surface);
        foreach (var leaf in (tree?.LeavesOf(surface) ?? []).OrderBy(leaf => leaf.Bottom))
        {
            for (var first = 0; first < leaf.Live.Length; first++)
            {
                foreach (var second in leaf.Live.AsSpan(first))
                {
                    AddSpan((leaf.Live[first], second), leaf);
                }
            }
        }

        Neighbours = [.. (tree is null ? Enumerable.Range(0, region.Surfaces.Count) : spans.Keys.Select(pair => pair.Item1).Distinct().Order())
            .Where(other => other != surface)];
    }

    public int Surface { get; }

    public IReadOnlyList<int> Neighbours { get; }

    /// <summary>Whether the surface can meet both others at one point. Either may be the surface itself, and they may be equal.</summary>
    public bool CanMeet(int first, int second) => tree is null || spans.ContainsKey(Ordered(first, second));

    /// <summary>Whether that can happen at the height.</summary>
    public bool CanMeet(int first, int second, Ball height)
    {
        if (tree is null)
        {
            return true;
        }

        var (low, high) = tree.LocalHeight(height);
        return spans.TryGetValue(Ordered(first, second), out var list) && list.Exists(span => span.Bottom <= high && low <= span.Top);
    }

    /// <summary>A formula that is equivalent to the solid's near the point.</summary>
    public Formula FormulaNear(IReadOnlyList<Ball> point) => tree?.FormulaNear(point) ?? region.Formula;

    private static (int, int) Ordered(int first, int second) => (Math.Min(first, second), Math.Max(first, second));

    private void AddSpan((int, int) pair, BoxTree.Leaf leaf)
    {
        if (!spans.TryGetValue(pair, out var list))
        {
            spans[pair] = [(leaf.Bottom, leaf.Top)];
        }
        else if (leaf.Bottom <= list[^1].Top)
        {
            list[^1] = (list[^1].Bottom, Math.Max(list[^1].Top, leaf.Top));
        }
        else
        {
            list.Add((leaf.Bottom, leaf.Top));
        }
    }
}
