using System.Numerics;
using Steinmetz.Geometry;
using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reduction;

/// <summary>A container as one region clips it, in the container's own frame. All instances that are clipped alike share one node.</summary>
internal sealed class Node(Container container, Formula clip)
{
    public Container Container => container;

    public Formula Clip => clip;

    /// <summary>What the clip is not known to miss.</summary>
    public List<Part> Parts { get; } = [];
}

/// <summary>A cell, or some elements of a lattice. It holds a child, placed by a fill, unless it is a cell of material.</summary>
internal abstract record Part(Fill? Fill, Node? Child);

/// <summary>A clipped cell.</summary>
internal sealed record CellPart(Cell Cell, Shape Shape, Node? Child) : Part(Cell.Fill, Child);

/// <summary>The elements of a block that have one entry, all clipped alike.</summary>
/// <param name="Block">Null for the elements beyond the listed ones, if no block holds all that the clip reaches.</param>
/// <param name="Entry">Null for elements that are not listed.</param>
/// <param name="Count">How many there are, if there is a block.</param>
/// <param name="Fill">What each holds.</param>
/// <param name="Child">The same, clipped.</param>
internal sealed record ElementsPart(Block? Block, Fill? Entry, BigInteger Count, Fill Fill, Node Child) : Part(Fill, Child)
{
    /// <summary>With no block: null if there are infinitely many, or else why they could not be counted.</summary>
    public Exception? Failure { get; init; }
}

/// <summary>Stands in the elements of a lattice that hold nothing.</summary>
internal sealed class Vacancy(Lattice lattice) : Container(lattice.Id, lattice.Line)
{
    public override string Kind => lattice.Kind;

    public override IEnumerable<Fill> Fills => [];
}
