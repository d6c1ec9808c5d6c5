using System.Runtime.InteropServices;
using Steinmetz.Algebra;
using Steinmetz.Boxes;
using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Sweeping;

/// <summary>
/// Which surfaces can meet one surface on the solid's boundary, and at which heights. It may say yes too often, and always
/// does so without a <see cref="BoxTree"/>, but never says no wrongly. Not thread-safe.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly Region region;
    private readonly BoxTree? tree;
    private readonly Dictionary<(int, int), List<(double Bottom, double Top)>> spans = [];
    private readonly Dictionary<int, List<BoxTree.Leaf>> shared = [];
    private Ball? lastHeight;
    private (double Low, double High) lastRange;

    public Neighbourhood(Region region, int surface, BoxTree? tree)
    {
        (this.region, this.tree, Surface) = (region, tree, surface);
        foreach (var leaf in (tree?.LeavesOf(surface) ?? []).OrderBy(leaf => leaf.Bottom))
        {
            for (var first = 0; first < leaf.Live.Length; first++)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(shared, leaf.Live[first], out _) ??= []).Add(leaf);
                foreach (var second in leaf.Live.AsSpan(first))
                {
                    AddSpan((leaf.Live[first], second), leaf);
                }
            }
        }

        Neighbours = [.. (tree is null ? Enumerable.Range(0, region.Surfaces.Count) : shared.Keys.Order())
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

        var (low, high) = LocalHeight(tree, height);
        return spans.TryGetValue(Ordered(first, second), out var list) && list.Exists(span => span.Bottom <= high && low <= span.Top);
    }

    /// <summary>Whether the surface can meet another over a point of the shadow.</summary>
    public bool CanMeetOver(int other, Ball x, Ball height)
    {
        if (tree is null)
        {
            return true;
        }

        var ((left, right), (low, high)) = (tree.ToLocal(Axis.X, x), LocalHeight(tree, height));
        foreach (var leaf in shared.GetValueOrDefault(other, []))
        {
            if (leaf.Bottom <= high && low <= leaf.Top && leaf.Left <= right && left <= leaf.Right)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A formula that is equivalent to the solid's near the point.</summary>
    public Formula FormulaNear(IReadOnlyList<Ball> point) => tree?.FormulaNear(point) ?? region.Formula;

    private static (int, int) Ordered(int first, int second) => (Math.Min(first, second), Math.Max(first, second));

    private (double Low, double High) LocalHeight(BoxTree boxes, Ball height)
    {
        if (!ReferenceEquals(height, lastHeight))
        {
            (lastHeight, lastRange) = (height, boxes.ToLocal(Axis.Z, height));
        }

        return lastRange;
    }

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
