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
        if (!ReferenceEquals(height, lastHeight))
        {
            (lastHeight, lastRange) = (height, Locate(Axis.Z, height));
        }

        return CanMeet(first, second, lastRange);
    }

    /// <summary>The same for a height that has been located.</summary>
    public bool CanMeet(int first, int second, (double Low, double High) height)
    {
        if (tree is null)
        {
            return true;
        }

        foreach (var (bottom, top) in CollectionsMarshal.AsSpan(spans.GetValueOrDefault(Ordered(first, second))))
        {
            if (bottom <= height.High && height.Low <= top)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the surface can meet any of the others at a height, and over an x if one is given.</summary>
    public bool CanMeetAny(IReadOnlyList<int> others, (double Low, double High) height, (double Low, double High)? x)
    {
        for (var index = 0; index < others.Count; index++)
        {
            if (CanMeet(others[index], others[index], height) && (tree is null || x is null || CanMeetOver(others[index], height, x.Value)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An interval that holds a coordinate, in the units of the tree; anything if there is none.</summary>
    public (double Low, double High) Locate(int axis, Ball coordinate) => tree?.Frame.ToLocal(axis, coordinate) ?? default;

    public (double Low, double High) Locate(int axis, Interval coordinate) => tree?.Frame.ToLocal(axis, coordinate) ?? default;

    /// <summary>A formula that is equivalent to the solid's near the point.</summary>
    public Formula FormulaNear(IReadOnlyList<Ball> point) => FormulaNear([.. point.Select((coordinate, axis) => Locate(axis, coordinate))]);

    /// <summary>The same for a point that has been located.</summary>
    public Formula FormulaNear(ReadOnlySpan<(double Low, double High)> point) => tree?.FormulaNear(point) ?? region.Formula;

    private static (int, int) Ordered(int first, int second) => (Math.Min(first, second), Math.Max(first, second));

    private bool CanMeetOver(int other, (double Low, double High) height, (double Low, double High) x)
    {
        foreach (var leaf in shared[other])
        {
            if (leaf.Bottom > height.High)
            {
                break;
            }

            if (height.Low <= leaf.Top && leaf.Left <= x.High && x.Low <= leaf.Right)
            {
                return true;
            }
        }

        return false;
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
