using System.Numerics;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;
using Steinmetz.Work;

namespace Steinmetz.Transport.Reduction;

/// <summary>Sorts the elements of a lattice into blocks that a region clips alike, without visiting each element.</summary>
internal sealed class Tiling
{
    /// <summary>Doubles count exactly up to here.</summary>
    private const double LargestIndex = 1e15;

    /// <summary>The layers at the end of a block that a face of the clip may reach, since blocks are rounded outwards.</summary>
    private const int Rim = 3;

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
            var box = Background.Run(
                token => tries.Select(region => Enclosure.BySweep(region, new Job(1, null, token))).FirstOrDefault(box => box.IsBounded, Bounds.All), timeLimit, cancellation);
            return (box.IsBounded ? Around(box) ?? throw ModelException.At(lattice.Line, $"{lattice} is more than {LargestIndex:0e0} elements wide") : null, null);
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
            var (block, rest) = (next.Block, Restrict(next.Clip, next.Block, within));
            if (AxisToSplit(block, rest) is { } axis)
            {
                // Where the clip changes only near the ends, peeling those off leaves one block instead of a chain of halves.
                var inner = block.Slice(axis, block.Low[axis] + Rim, block.High[axis] - Rim);
                var (start, end) = inner.Count > 0 && !Changes(Restrict(rest, inner, within), axis)
                    ? (inner.Low[axis], inner.High[axis] + 1)
                    : (block.Low[axis], block.Low[axis] + (block.Length(axis) / 2));
                Block[] parts = [block.Slice(axis, end, block.High[axis]), block.Slice(axis, start, end - 1), block.Slice(axis, block.Low[axis], start - 1)];
                foreach (var part in parts.Where(part => part.Count > 0))
                {
                    pending.Push((part, rest));
                }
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

    private Formula Restrict(Formula clip, Block block, Bounds within)
    {
        var box = steps.Index().Aggregate(firstTile, (sum, step) => sum + (new Interval(block.Low[step.Index], block.High[step.Index]) * step.Item)).Meet(within);
        return box.IsEmpty ? Formula.False : table.Restrict(clip, box);
    }

    /// <summary>The longest side of the block along which the clip changes, if there is one.</summary>
    private int? AxisToSplit(Block block, Formula clip) =>
        Enumerable.Range(0, steps.Length).Where(axis => block.Length(axis) > 1 && Changes(clip, axis)).Select(axis => (int?)axis)
            .MaxBy(axis => block.Length(axis!.Value) * steps[axis.Value].Size);

    private bool Changes(Formula clip, int axis) => !Array.TrueForAll(clip.Surfaces(), surface =>
        invariance.TryGetValue((surface, axis), out var known) ? known : invariance[(surface, axis)] = table.IsInvariant(surface, lattice.Steps[axis]));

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
