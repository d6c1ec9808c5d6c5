using System.Numerics;
using Steinmetz.Boxes;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Sweeping;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;
using Steinmetz.Work;

namespace Steinmetz.Transport.Reduction;

/// <summary>Sorts the elements of a lattice into blocks that a region clips alike, without visiting each element.</summary>
internal sealed class Tiling
{
    /// <summary>Doubles count exactly up to here.</summary>
    private const double LargestIndex = 1e15;

    private readonly Lattice lattice;
    private readonly SurfaceTable table;
    private readonly Simplifier simplifier;
    private readonly Bounds[] steps;
    private readonly Bounds firstTile;

    /// <summary>From a point to its place in steps, and in the directions in which tiles are infinite, from the middle of element (0, 0, 0).</summary>
    private readonly Affine toIndices;

    /// <summary>The steps, then the directions in which tiles are infinite.</summary>
    private readonly Matrix directions;

    private readonly Dictionary<(int Surface, int Axis), bool> invariance = [];
    private readonly Dictionary<string, Formula> clippedTiles = [];

    public Tiling(Lattice lattice, SurfaceTable table, Simplifier simplifier)
    {
        (this.lattice, this.table, this.simplifier) = (lattice, table, simplifier);
        Outer = lattice.Outer ?? new Fill(new Vacancy(lattice), Affine.Identity);
        steps = Array.ConvertAll(lattice.Steps, Bounds.Of);
        var second = lattice.Steps.ElementAtOrDefault(1) ?? lattice.Steps[0].Perpendicular();
        directions = new Matrix(lattice.Steps[0], second, lattice.Steps.ElementAtOrDefault(2) ?? lattice.Steps[0].Cross(second));
        toIndices = new Affine(directions.Transpose(), lattice.Origin + lattice.Centre).Inverse();
        var loose = Bounds.Of(axis => axis < steps.Length ? new Interval(-1, 1) : Interval.All).Under(new Affine(directions.Transpose(), lattice.Centre));
        firstTile = simplifier.Tighten(lattice.Tile, loose).Bounds + Bounds.Of(lattice.Origin);
    }

    /// <summary>What stands in an element that is not listed.</summary>
    public Fill Outer { get; }

    /// <summary>A block that holds every element that the region reaches. Null if there is none, or with the failure to find one.</summary>
    public (Block? Block, Exception? Failure) Reach(Formula clip, TimeSpan? timeLimit, CancellationToken cancellation)
    {
        if (Around(simplifier.Tighten(clip, Bounds.All).Bounds) is { } block)
        {
            return (block, null);
        }

        try
        {
            Region[] tries = [table.ToRegion(clip), table.ToRegion(CrossSection(clip))];
            var box = Background.Run(token => tries.Select(region => Enclose(region, new Job(1, null, token))).FirstOrDefault(box => box is not null), timeLimit, cancellation);
            return box is null ? (null, null) : (Around(box.Value) ?? throw new InvalidOperationException($"{lattice} has too many elements to count"), null);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return (null, failure);
        }
    }

    /// <summary>Splits a block into blocks whose elements the region clips alike, each with what is left of its tile.</summary>
    public IEnumerable<(Block Block, Formula Region)> Cut(Block whole, Formula clip)
    {
        // Planes along the axes stay in the formula wherever they narrow a box, so the box may be narrowed by them.
        var within = simplifier.Tighten(Logic.And(clip.Conjuncts().Where(part => part is Formula.Literal side && table[side.Surface].NormalAxis is not null)), Bounds.All).Bounds;
        var pending = new Stack<(Block Block, Formula Clip)>(whole.Count > 0 ? [(whole, clip)] : []);
        while (pending.TryPop(out var next))
        {
            var (block, box) = (next.Block, BoundsOf(next.Block).Meet(within));
            var rest = box.IsEmpty ? Formula.False : table.Restrict(next.Clip, box);
            if (AxisToSplit(block, rest) is { } axis)
            {
                var (lower, upper) = block.Split(axis);
                pending.Push((upper, rest));
                pending.Push((lower, rest));
            }
            else if (rest != Formula.False && ClipTile(block.Low, rest) is var region && region != Formula.False)
            {
                yield return (block, region);
            }
        }
    }

    /// <summary>How many elements of a block have each entry; null stands for those that are not listed.</summary>
    public IEnumerable<(Fill? Entry, BigInteger Count)> Census(Block block)
    {
        List<(Fill? Entry, BigInteger Count)> counts =
            [.. block.Meet(lattice.Listed).Indices().Select(lattice.EntryAt).OfType<Fill>().CountBy(entry => entry).Select(pair => (pair.Key, pair.Value))];
        counts.Add((null, counts.Aggregate(block.Count, (rest, listed) => rest - listed.Count)));
        return counts.Where(entry => entry.Count > 0);
    }

    private static Bounds? Enclose(Region region, Job job)
    {
        try
        {
            var sweep = Sweep.Of(region, job);
            var box = sweep.Patches.Count == 0 ? null : Shrinking.Shrink(sweep.Region, sweep.Box, job);
            return box is null ? Bounds.Empty : Bounds.Of(axis => Array.IndexOf(sweep.Axes, axis) is var k ? Interval.Of(box.Low[k]).Hull(Interval.Of(box.High[k])) : 0);
        }
        catch (UnboundedRegionException)
        {
            return null;
        }
    }

    /// <summary>A region that reaches every element that the clip does, but is cut short where tiles are infinite.</summary>
    private Formula CrossSection(Formula clip)
    {
        var free = Enumerable.Range(steps.Length, 3 - steps.Length).ToList();
        var prism = clip.Map(side => free.TrueForAll(axis => table.IsInvariant(side.Surface, directions[axis])) ? side : Formula.True);
        return Logic.And(prism, table.AllNegative(free.SelectMany(axis => (Quadric[])[Quadric.Plane(directions[axis], 1), Quadric.Plane(-directions[axis], 1)])));
    }

    private Block? Around(Bounds box)
    {
        if (box.IsEmpty)
        {
            return Block.None;
        }

        var places = box.Under(toIndices);
        var indices = Bounds.Of(axis => axis < steps.Length ? places[axis] + new Interval(-1, 1) : 0);
        return indices.Size <= LargestIndex
            ? new Block(Element.Of(axis => (long)Math.Ceiling(indices[axis].Low)), Element.Of(axis => (long)Math.Floor(indices[axis].High)))
            : null;
    }

    private Bounds BoundsOf(Block block) =>
        steps.Index().Aggregate(firstTile, (box, step) => box + (new Interval(block.Low[step.Index], block.High[step.Index]) * step.Item));

    /// <summary>The longest side of the block along which the clip changes, if there is one.</summary>
    private int? AxisToSplit(Block block, Formula clip)
    {
        var surfaces = clip.Surfaces();
        bool Changes(int axis) => !Array.TrueForAll(surfaces, surface =>
            invariance.TryGetValue((surface, axis), out var known) ? known : invariance[(surface, axis)] = table.IsInvariant(surface, lattice.Steps[axis]));

        return Enumerable.Range(0, steps.Length).Where(axis => block.Length(axis) > 1 && Changes(axis)).Select(axis => (int?)axis)
            .MaxBy(axis => block.Length(axis!.Value) * steps[axis.Value].Size);
    }

    private Formula ClipTile(Element element, Formula clip)
    {
        if (clip == Formula.True)
        {
            return lattice.Tile;
        }

        var local = table.Preimage(clip, Affine.Translation(lattice.PositionOf(element)));
        var key = local.Key();
        return clippedTiles.GetValueOrDefault(key) ?? (clippedTiles[key] = simplifier.Simplify(Logic.And(lattice.Tile, local)).Formula);
    }
}
