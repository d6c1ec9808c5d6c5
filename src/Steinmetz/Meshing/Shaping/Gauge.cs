using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing.Shaping;

/// <summary>Judges sides and triangles from the true normals at their vertices.</summary>
/// <param name="sag">How far a side may lie from the boundary, in the shell's units.</param>
internal readonly struct Gauge(double sag)
{
    /// <summary>The angle, in radians, through which a normal or an edge may turn along one side, however small the feature.</summary>
    private const double MostTurn = 0.45;

    /// <summary>The cosine of the angle between a triangle and the true surface past which it counts as askew.</summary>
    private const double LeastFacing = 0.9;

    /// <summary>
    /// The angle through which the normal turns along a chord. An S-shaped arc has equal normals at its ends, and a singular
    /// end has none, but the chord's angle to the tangent planes shows both.
    /// </summary>
    public static double Turn(Point chord, Point first, Point second)
    {
        var tilt = 2 * Math.Max(Math.Abs(chord.Dot(first)), Math.Abs(chord.Dot(second))) / (chord.Length + double.Epsilon);
        return first.IsZero || second.IsZero ? tilt : Math.Max(tilt, first.DistanceTo(second));
    }

    /// <summary>Zero for a triangle that faces as the surface does; otherwise it grows with the angle and the size.</summary>
    public static double Skew(Vertex a, Vertex b, Vertex c, Sheet sheet)
    {
        var across = Point.Across(a.Position, b.Position, c.Position);
        var (area, squares) = (across.Length, Squares(a, b, c));
        var facing = area > 1e-10 * squares ? Facing(a, b, c, sheet, across / area) : -1;
        return facing >= LeastFacing ? 0 : (LeastFacing - facing) * (area + (0.01 * squares));
    }

    public static double Skew(Triangle triangle) => Skew(triangle.A, triangle.B, triangle.C, triangle.Sheet);

    /// <summary>The least cosine of the angle between a triangle and the surface at its corners.</summary>
    public static double Facing(Triangle triangle) => Facing(triangle.A, triangle.B, triangle.C, triangle.Sheet, triangle.Across.Unit);

    /// <summary>1 for an equilateral triangle, 0 for a flat one.</summary>
    public static double Shape(Vertex a, Vertex b, Vertex c) =>
        2 * Math.Sqrt(3) * Point.Across(a.Position, b.Position, c.Position).Length / (Squares(a, b, c) + double.Epsilon);

    /// <summary>Above 1 if a side across a face is too long. It grows as the square of the length.</summary>
    public double Excess(Vertex from, Vertex to, Sheet sheet)
    {
        if (sheet.IsFlat)
        {
            return 0;
        }

        var chord = to.Position - from.Position;
        return Excess(Turn(chord, from.Normal(sheet), to.Normal(sheet)), chord.Length);
    }

    /// <summary>The same for the curve that a side follows.</summary>
    public double Excess(Stretch stretch)
    {
        var length = stretch.First.Position.DistanceTo(stretch.Second.Position);
        return Excess(8 * stretch.Deviation / (length + double.Epsilon), length);
    }

    private static double Squares(Vertex a, Vertex b, Vertex c)
    {
        var (ab, bc, ca) = (b.Position - a.Position, c.Position - b.Position, a.Position - c.Position);
        return ab.Dot(ab) + bc.Dot(bc) + ca.Dot(ca);
    }

    private static double Facing(Vertex a, Vertex b, Vertex c, Sheet sheet, Point direction)
    {
        double At(Vertex corner) => corner.Normal(sheet) is { IsZero: false } normal ? normal.Dot(direction) : 2;

        // A triangle whose corners are all singular could lie anywhere.
        return Math.Min(At(a), Math.Min(At(b), At(c))) is < 2 and var least ? least : 0;
    }

    // An arc of length l that turns through θ lies θ l / 8 from its chord. The limit on the turn alone yields at a
    // hundredth of the sag, or it would refine without end towards a singular point.
    private double Excess(double turn, double length)
    {
        var bend = turn * length / (8 * sag);
        return Math.Max(bend, Math.Min(turn * turn / (MostTurn * MostTurn), 100 * bend));
    }
}
