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

    /// <summary>The length, in the shell's units, that counts as much in a triangle's shape as a radian between its normals.</summary>
    private const double TurnLength = 0.4;

    /// <summary>
    /// The angle through which the normal turns along a chord. An S-shaped arc has equal normals at its ends, and a singular
    /// end has none, but the chord's angle to the tangent planes shows both.
    /// </summary>
    public static double Turn(Point chord, Point first, Point second)
    {
        var tilt = Bow(chord, first, second) / (chord.Length + double.Epsilon);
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

    /// <summary>
    /// 1 for an equilateral triangle and 0 for a flat one, in the six dimensions of position and normal together. That
    /// favours triangles that are long in the direction in which the surface is straight, as along a pipe.
    /// </summary>
    public static double Shape(Vertex a, Vertex b, Vertex c, Sheet sheet)
    {
        var (u, v) = (b.Position - a.Position, c.Position - a.Position);
        var (uu, uv, vv) = (u.Dot(u), u.Dot(v), v.Dot(v));
        if (!sheet.IsFlat && (a.Normal(sheet), b.Normal(sheet), c.Normal(sheet)) is ({ IsZero: false } first, { IsZero: false } second, { IsZero: false } third))
        {
            (u, v) = (TurnLength * (second - first), TurnLength * (third - first));
            (uu, uv, vv) = (uu + u.Dot(u), uv + u.Dot(v), vv + v.Dot(v));
        }

        return Math.Sqrt(3 * Math.Max(0, (uu * vv) - (uv * uv))) / (uu + vv - uv + double.Epsilon);
    }

    /// <summary>Above 1 if a side across a face is too long. It grows as the square of the length.</summary>
    public double Excess(Vertex from, Vertex to, Sheet sheet)
    {
        if (sheet.IsFlat)
        {
            return 0;
        }

        // A surface may twist about a chord that lies in it. A share of the whole turn keeps such sides from growing freely.
        var (chord, first, second) = (to.Position - from.Position, from.Normal(sheet), to.Normal(sheet));
        var turn = Turn(chord, first, second);
        return Excess(Math.Max(Bow(chord, first, second), 0.2 * turn * chord.Length) / 8, turn);
    }

    /// <summary>The same for the curve that a side follows.</summary>
    public double Excess(Stretch stretch)
    {
        var length = stretch.First.Position.DistanceTo(stretch.Second.Position);
        return Excess(stretch.Deviation, 8 * stretch.Deviation / (length + double.Epsilon));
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

    /// <summary>The length of an arc times the angle through which it bends, which is eight times its distance from its chord.</summary>
    private static double Bow(Point chord, Point first, Point second) => 2 * Math.Max(Math.Abs(chord.Dot(first)), Math.Abs(chord.Dot(second)));

    // The limit on the turn yields at a hundredth of the sag, or it would refine without end towards a singular point.
    private double Excess(double deviation, double turn)
    {
        var bend = deviation / sag;
        return Math.Max(bend, Math.Min(turn * turn / (MostTurn * MostTurn), 100 * bend));
    }
}
