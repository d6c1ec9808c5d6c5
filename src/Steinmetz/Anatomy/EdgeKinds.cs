using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>Names the curve that an edge lies on. In general position its shadow has the same degree, and a conic's is of the same kind.</summary>
internal static class EdgeKinds
{
    public static (EdgeKind Kind, int Degree) Of(Seam seam, Levels levels, Components components)
    {
        var z = levels.RationalAbove(seam.Bottom);
        var height = Ball.From(z, levels[0].Z.Bits);
        var shadow = components.OfCurve(seam.Curve, z, [new Slice(height, height).X(seam.Hems[0].Branch, 0), height, height]);
        Ball[][] points = [.. ((double[])[0.11, 0.29, 0.47, 0.71, 0.89]).Select(fraction => seam.Point(levels.Between(seam.Bottom, seam.Top, fraction), 0))];
        Ball[][] chords = [.. points.Skip(1).Select(point => Balls.Subtract(point, points[0]))];
        var normal = Balls.Cross(chords[0], chords[1]);
        var isFlat = chords.Skip(2).All(chord => Balls.Dot(normal, chord).Sign == 0);
        var degree = shadow.TotalDegree;
        UnclearViewException.Unless(degree > 2 || (degree == 2 ? isFlat : Balls.IsZero(normal)), "an edge's shadow has the edge's degree");
        var kind = degree switch
        {
            1 => EdgeKind.Segment,
            2 => OfConic(shadow, chords, normal),
            3 when !isFlat => EdgeKind.TwistedCubic,
            4 when seam.Surfaces.Where(surface => surface.TotalDegree == 2).ToList() is [var first, var second, ..] =>
                MeetSmoothly(first, second) ? EdgeKind.SmoothQuartic : EdgeKind.SingularQuartic,
            _ => EdgeKind.HigherCurve,
        };
        return (kind, degree);
    }

    private static EdgeKind OfConic(Polynomial shadow, Ball[][] chords, Ball[] normal) =>
        Elimination.Discriminant(Exact.HomogeneousPart(shadow, 2).At(Axis.Z, 1), Axis.X).Sign switch
        {
            > 0 => EdgeKind.Hyperbola,
            0 => EdgeKind.Parabola,
            _ => AreOnACircle(chords, normal) ? EdgeKind.Circle : EdgeKind.Ellipse,
        };

    // Five points fix a conic. The circle through 0, a and b has its centre at (|a|² b − |b|² a) × n / (2 |n|²), where n = a × b.
    private static bool AreOnACircle(Ball[][] chords, Ball[] normal)
    {
        var (a, b) = (chords[0], chords[1]);
        var diameter = Balls.Scale(1 / Balls.Dot(normal, normal), Balls.Cross(Balls.Subtract(Balls.Scale(Balls.Dot(a, a), b), Balls.Scale(Balls.Dot(b, b), a)), normal));
        return chords.All(chord => Balls.Dot(chord, Balls.Subtract(chord, diameter)).Sign == 0);
    }

    /// <summary>Whether the pencil of two quadrics has four distinct singular members, one of which may be at infinity.</summary>
    private static bool MeetSmoothly(Polynomial first, Polynomial second)
    {
        var pencil = Linear.Determinant([.. Quadric.Matrix(first).Zip(Quadric.Matrix(second), (a, b) => Linear.Add(Linear.Scale(Polynomial.X, a), b))]);
        return pencil.Degree(Axis.X) >= 3 && !Elimination.Discriminant(pencil, Axis.X).IsZero;
    }
}
