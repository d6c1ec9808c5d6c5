using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing.Checking;

/// <summary>A triangle as three positions, for exact tests. Corners at equal positions count as shared.</summary>
internal sealed class Facet
{
    private readonly Point[] corners;

    /// <summary>An axis along which the triangle is seen with an area, and how its corners then turn.</summary>
    private readonly int axis;
    private readonly int turn;

    public Facet(Point a, Point b, Point c)
    {
        (corners, Low, High) = ([a, b, c], Point.Min(a, Point.Min(b, c)), Point.Max(a, Point.Max(b, c)));
        var across = Point.Across(a, b, c);
        axis = Math.Abs(across.X) == across.Reach ? 0 : Math.Abs(across.Y) == across.Reach ? 1 : 2;
        turn = Orientation.Along(axis, a, b, c);
    }

    public Point Low { get; }

    public Point High { get; }

    public bool IsDegenerate => turn == 0;

    /// <summary>Whether two triangles with an area have any point in common besides their shared corners and side.</summary>
    public bool Crosses(Facet other)
    {
        if (LooksApartFrom(other) || other.LooksApartFrom(this))
        {
            return false;
        }

        Point[] own = [.. corners.Except(other.corners)], others = [.. other.corners.Except(corners)];
        return own.Length switch
        {
            0 => true,
            1 => Orientation.Of(corners[0], corners[1], corners[2], others[0]) == 0,
            2 => IsHitBy(others[0], others[1]) || other.IsHitBy(own[0], own[1]),
            _ => Enumerable.Range(0, 3).Any(k => IsHitBy(others[k], others[(k + 1) % 3]) || other.IsHitBy(own[k], own[(k + 1) % 3])),
        };
    }

    /// <summary>Whether, seen along the axis, all of the other's corners are beyond one side or are ends of that side.</summary>
    private bool LooksApartFrom(Facet other)
    {
        for (var side = 0; side < 3; side++)
        {
            var (from, to) = (corners[side], corners[(side + 1) % 3]);
            var beyond = 0;
            while (beyond < 3 && other.corners[beyond] is var corner && (corner == from || corner == to || Orientation.Along(axis, from, to, corner) == -turn))
            {
                beyond++;
            }

            if (beyond == 3)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsHitBy(Point p, Point q)
    {
        var (a, b, c) = (corners[0], corners[1], corners[2]);
        var (first, second) = (Orientation.Of(a, b, c, p), Orientation.Of(a, b, c, q));
        if (first == second)
        {
            return first == 0 && IsHitInPlane(p, q);
        }

        int[] passes = [Orientation.Of(p, q, a, b), Orientation.Of(p, q, b, c), Orientation.Of(p, q, c, a)];
        return passes.Min() >= 0 || passes.Max() <= 0;
    }

    // Convex sets in a plane are disjoint exactly if the line through a side of one separates them.
    private bool IsHitInPlane(Point p, Point q)
    {
        bool IsBeyond(int side, Point point) => Orientation.Along(axis, corners[side], corners[(side + 1) % 3], point) == -turn;
        return !Enumerable.Range(0, 3).Any(side => IsBeyond(side, p) && IsBeyond(side, q))
            && Math.Abs(corners.Sum(corner => Orientation.Along(axis, p, q, corner))) < 3;
    }
}
