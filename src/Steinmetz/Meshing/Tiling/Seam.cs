using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Meshing.Tiling;

/// <summary>A point at which seams end.</summary>
internal sealed class Node(RealAlgebraic height, Place place)
{
    public RealAlgebraic Height => height;

    public Place Place => place;

    public List<Seam> Seams { get; } = [];
}

/// <summary>A curve along which tiles meet. It either rises, or is level and runs towards higher x.</summary>
internal sealed class Seam(Node from, Node to, Place middle, Func<Ball, Place> placeAt)
{
    public Node From => from;

    public Node To => to;

    public Place Middle => middle;

    /// <summary>The tiles that it bounds: two, or a larger even number where the boundary meets itself.</summary>
    public List<Tile> Tiles { get; } = [];

    /// <summary>Whether a surface has no normal along it.</summary>
    public bool IsSingular { get; set; }

    /// <summary>Whether it belongs to the solid and not just to the way in which the boundary was cut up.</summary>
    public bool IsEdge => IsSingular || Tiles.Count > 2 || Tiles[0].Face.Number != Tiles[1].Face.Number;

    public int[] Surfaces => [.. Tiles.Select(tile => tile.Face.Number).Order()];

    /// <summary>Slows a parameter down at 0 and 1, where a curve may move like a square root.</summary>
    public static double Ease(double s) => s * s * (3 - (2 * s));

    public static double Unease(double fraction) => 0.5 - Math.Sin(Math.Asin(1 - (2 * fraction)) / 3);

    /// <summary>The point that is <c>Ease(s)</c> of the way along in z, or in x if the seam is level.</summary>
    public Place At(double s)
    {
        if (s is <= 0 or 0.5 or >= 1)
        {
            return s == 0.5 ? middle : s <= 0 ? from.Place : to.Place;
        }

        var ball = Ball.FromDouble(s, middle.X.Bits);
        return placeAt(ball * ball * (3 - ball.Scale(1)));
    }

    public Node Other(Node end) => end == from ? to : from;
}

/// <summary>A seam as part of one of a tile's four rims, of which it covers the fractions from Start to Stop.</summary>
internal sealed record RimPart(Seam Seam, double Start, double Stop);

/// <summary>A tile's rims. The bottom and the top have no parts where they are single points.</summary>
/// <param name="Tile">The tile.</param>
/// <param name="Corners">By end, then by side.</param>
/// <param name="Sides">Left and right, each from the bottom up.</param>
/// <param name="Ends">Bottom and top, each from left to right.</param>
internal sealed record Rim(Tile Tile, Node[][] Corners, List<RimPart>[] Sides, List<RimPart>[] Ends)
{
    public IEnumerable<Seam> Seams => Sides.Concat(Ends).SelectMany(parts => parts).Select(part => part.Seam);
}
