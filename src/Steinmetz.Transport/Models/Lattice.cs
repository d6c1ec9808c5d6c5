using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Models;

/// <summary>Copies of one tile that fill space. Element (i, j, k) has its own frame, at Origin + i·Steps[0] + j·Steps[1] + k·Steps[2].</summary>
internal sealed class Lattice(int id, int line) : Container(id, line)
{
    public required Vector Origin { get; init; }

    /// <summary>One to three. The tile is infinite in the remaining directions, where the index is 0.</summary>
    public required Vector[] Steps { get; init; }

    /// <summary>An element in its own frame.</summary>
    public required Formula Tile { get; init; }

    /// <summary>The middle of the tile. No point of the tile is more than one step from it along any of the steps.</summary>
    public Vector Centre { get; init; } = Vector.Zero;

    /// <summary>The indices that <see cref="Entries"/> covers.</summary>
    public required Block Listed { get; init; }

    /// <summary>In the order of <see cref="Block.Indices"/>. Null where <see cref="Outer"/> applies.</summary>
    public Fill?[] Entries { get; set; } = [];

    /// <summary>What the other elements hold, if anything.</summary>
    public Fill? Outer { get; set; }

    public override string Kind => "lattice";

    public override IEnumerable<Fill> Fills => Entries.Append(Outer).OfType<Fill>().Distinct();

    public Fill? EntryAt(Element index) => Listed.Contains(index) ? Entries[Listed.Position(index)] : null;

    public Vector PositionOf(Element index) => Steps.Index().Aggregate(Origin, (sum, step) => sum + (index[step.Index] * step.Item));
}
