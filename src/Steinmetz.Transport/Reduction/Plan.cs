using System.Numerics;
using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>A model reduced to the distinct ways in which its containers are clipped.</summary>
internal sealed class Plan
{
    private readonly Dictionary<(Container, string), Node> known = [];
    private readonly Dictionary<Lattice, Tiling> tilings = [];
    private readonly List<Node> nodes = [];
    private readonly IReadOnlyDictionary<Cell, Formula>? regions;
    private readonly TimeSpan? timeLimit;
    private readonly CancellationToken cancellation;
    private int cutElements;

    /// <param name="model">What to reduce.</param>
    /// <param name="clip">The part of space that counts.</param>
    /// <param name="timeLimit">For finding the extent of one cell or lattice.</param>
    /// <param name="cancellation">Checked for each cell and element.</param>
    /// <param name="regions">For some cells, a region to use instead of their own.</param>
    public Plan(Model model, Formula clip, TimeSpan? timeLimit, CancellationToken cancellation, IReadOnlyDictionary<Cell, Formula>? regions = null)
    {
        (Model, Simplifier, this.regions, this.timeLimit, this.cancellation) = (model, new Simplifier(model.Surfaces), regions, timeLimit, cancellation);
        Root = Enter(new Fill(model.Root, Affine.Identity), clip);
    }

    public Model Model { get; }

    public Simplifier Simplifier { get; }

    public Node Root { get; }

    /// <summary>Each node comes after all that it holds.</summary>
    public IReadOnlyList<Node> Nodes => nodes;

    /// <summary>The same plan with other regions for some cells.</summary>
    public Plan With(IReadOnlyDictionary<Cell, Formula> changed) => new(Model, Root.Clip, timeLimit, cancellation, changed);

    /// <summary>See <see cref="Enclosure.Close"/>.</summary>
    public Shape Close(Shape shape) => Enclosure.Close(Model.Surfaces, shape, timeLimit, cancellation);

    private Node Enter(Fill fill, Formula outerClip)
    {
        var clip = Model.Surfaces.Preimage(outerClip, fill.ToParent);
        var key = (fill.Content, clip.Key());
        if (known.TryGetValue(key, out var node))
        {
            return node;
        }

        known[key] = node = new Node(fill.Content, clip);
        node.Parts.AddRange(fill.Content switch
        {
            Universe universe => Cells(universe, clip),
            Lattice lattice => Elements(lattice, clip),
            _ => [],
        });
        nodes.Add(node);
        return node;
    }

    private IEnumerable<Part> Cells(Universe universe, Formula clip)
    {
        foreach (var cell in universe.Cells)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Close(Simplifier.Simplify(Logic.And(regions?.GetValueOrDefault(cell) ?? cell.Region, clip))) is { IsEmpty: false } shape)
            {
                yield return new CellPart(cell, shape, cell.Fill is null ? null : Enter(cell.Fill, shape.Formula));
            }
        }
    }

    private IEnumerable<Part> Elements(Lattice lattice, Formula clip)
    {
        var tiling = tilings.GetValueOrDefault(lattice) ?? (tilings[lattice] = new Tiling(lattice, Model.Surfaces, Simplifier));
        var (reached, failure) = tiling.Reach(clip, timeLimit, cancellation);
        if (reached is null)
        {
            yield return new ElementsPart(null, null, BigInteger.Zero, tiling.Outer, Enter(tiling.Outer, lattice.Tile)) { Failure = failure };
        }

        foreach (var (block, region) in tiling.Cut(reached ?? lattice.Listed, clip))
        {
            cancellation.ThrowIfCancellationRequested();
            if (++cutElements > ModelLimits.CutElements)
            {
                throw ModelException.At(lattice.Line, $"{lattice}: too many elements are cut by what holds them: the limit is {ModelLimits.CutElements:N0}");
            }

            foreach (var (entry, count) in tiling.Census(block))
            {
                var fill = entry ?? tiling.Outer;
                yield return new ElementsPart(block, entry, count, fill, Enter(fill, region));
            }
        }
    }
}
