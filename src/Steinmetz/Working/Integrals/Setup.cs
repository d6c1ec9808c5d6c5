using Steinmetz.Symbolic;

namespace Steinmetz.Working.Integrals;

internal enum CoordinateSystem
{
    Cartesian,
    Cylindrical,
    Spherical,
}

/// <summary>The volume as Portion.Copies times a sum of iterated integrals.</summary>
/// <param name="System">The kind of coordinates.</param>
/// <param name="Portion">The part of the solid that the pieces fill.</param>
/// <param name="Variables">From the outermost inwards.</param>
/// <param name="Point">The user's x, y and z in those variables.</param>
/// <param name="Jacobian">The integrand.</param>
/// <param name="Pieces">One for each integral.</param>
internal sealed record Setup(CoordinateSystem System, Portion Portion, Form[] Variables, Form[] Point, Form Jacobian, IReadOnlyList<Piece> Pieces)
{
    /// <summary>The characters that a term in a mirror's equation has to save.</summary>
    private const int WorthOfWall = 5;

    /// <summary>Whether all limits that vary have formulas.</summary>
    public bool IsExplicit => !Cost.HasRoots;

    /// <summary>The lower, the better to hand out: formulas first, then few pieces, then short limits.</summary>
    public (bool HasRoots, int Count, int Size) Cost { get; } = (
        Pieces.SelectMany(piece => piece.Limits).OfType<Limit.Root>().Any(),
        Pieces.Count,
        Pieces.SelectMany(piece => piece.Limits).Sum(limit => limit.Size) + (WorthOfWall * Portion.Walls.Sum(wall => wall.TermCount)));

    /// <summary>The better of two; the first if they are as good.</summary>
    public static Setup? Better(Setup? first, Setup? second) => first is null || (second is not null && second.Cost.CompareTo(first.Cost) < 0) ? second : first;
}
