namespace Steinmetz.Transport.Reduction;

/// <summary>A region whose volume is needed, standing for all that are congruent to it.</summary>
/// <param name="shape">The region, moved to a standard place.</param>
/// <param name="core">If not null, the region is this piece without the holes.</param>
/// <param name="holes">Disjoint parts of the core.</param>
internal sealed class Piece(Shape shape, Piece? core, IReadOnlyList<Piece> holes)
{
    public Shape Shape => shape;

    public Piece? Core => core;

    public IReadOnlyList<Piece> Holes => holes;
}
