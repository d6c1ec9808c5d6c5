using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Proof;

/// <summary>
/// A range of a span's parameter u. The point is Origin + Width · u on an ordinary span. On one at a singular end it is
/// Origin + Width · e⁻ᵘ, which turns the punctured disc round the end into a half-plane with no singularity of any kind.
/// </summary>
/// <param name="Span">The span.</param>
/// <param name="Centre">The middle of the range. It and <paramref name="Half"/> are short dyadic numbers, so ranges tile exactly.</param>
/// <param name="Half">Half its length.</param>
/// <param name="Room">The radius of a disc round the centre that stays clear of all singularities.</param>
internal sealed record Piece(ClearSpan Span, double Centre, double Half, double Room)
{
    /// <summary>The part of the way to the nearest singularity that discs may cover.</summary>
    private const double Margin = 0.9;

    public bool IsAtEnd => Span.IsAtEnd;

    /// <summary>Covers an ordinary span.</summary>
    public static IEnumerable<Piece> Cover(ClearSpan span, double wantedRoom, double centre = 0.5, double half = 0.5)
    {
        var room = Margin * ((span.Clearance / 2) - Math.Abs(centre - 0.5));
        return room >= wantedRoom * half
            ? [new Piece(span, centre, half, room)]
            : Cover(span, wantedRoom, centre - (half / 2), half / 2).Concat(Cover(span, wantedRoom, centre + (half / 2), half / 2));
    }

    /// <summary>Covers 0 ≤ u ≤ depth on a span at an end, with pieces that grow geometrically.</summary>
    public static IEnumerable<Piece> CoverEnd(ClearSpan span, double wantedRoom, double depth)
    {
        // Rounding to a coarse grid lets many spans share their nodes.
        var behind = Math.Floor(4 * Math.Log(Margin * span.Clearance)) / 4;
        Invariant.Require(behind > 0, "the first piece at an end has room");
        for (double low = 0, half; low < depth; low += 2 * half)
        {
            half = Math.Min(Math.Ceiling(16 * (low + behind) / (wantedRoom - 1)) / 16, (depth - low) / 2);
            yield return new Piece(span, low + half, half, low + half + behind);
        }
    }

    /// <summary>log₂ of a bound on the derivative of the point by u, within a radius of the centre.</summary>
    public double Log2Speed(double radius) => Span.Width.Log2Size + (IsAtEnd ? (radius - Centre) / Math.Log(2) : 0);

    public Disc ToDisc()
    {
        var centre = Ball.FromDouble(Centre, Span.Width.Bits);
        if (!IsAtEnd)
        {
            var point = Span.Origin + (Span.Width * centre);
            var clear = (Span.Clearance / 2) - Math.Abs(Centre - 0.5);
            return new Disc(point, Log2.Sum(point.Log2Size, Log2Speed(Room) + Math.Log2(Room)), Math.Log2(1 - (Room / clear)), null, 0);
        }

        var approach = (Span.Clearance - Math.Exp(Room - Centre)) / (Span.Clearance + Math.Exp(-Centre));
        return new Disc(
            Span.Origin + (Span.Width * (-centre).Exp()),
            Log2.Sum(Span.Origin.Log2Size, Log2Speed(Room)),
            Math.Log2(approach),
            Span.Origin,
            -Room / Math.Log(2));
    }
}
